import { resolveCase } from '../../../src-solver/case/resolve-case.ts';
import { applySettings } from '../../../src-solver/case/settings.ts';

export const CHANNEL = `format: 1
parameters: { U: 2, H: 1 }
mesh:
  box: { size: [4, H], cells: [8, 4] }
fluid: { model: liquid, density: 1000, viscosity: 1e-3, cp: 4000, conductivity: 0.6 }
boundaries:
  xmin: { type: velocity-inlet, speed: U }
  xmax: { type: pressure-outlet }
  default: { type: wall }
`;

/** The channel with some changes, and perhaps some files. */
export function channel(set = {}, files: Record<string, string | Uint8Array> = {}) {
  const read = async (name) => (typeof files[name] === 'string' ? new TextEncoder().encode(files[name]) : files[name]);
  return resolveCase(applySettings(CHANNEL, set), { files: { read, list: async () => undefined } });
}
