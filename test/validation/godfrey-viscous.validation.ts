import { saveCaseText } from '../../src-solver/project/node/project.ts';
import { PRECONDITIONERS, showCounts, stepsAgainst, stepsOf, withAndWithout } from '../support/preconditioning.ts';
import { compare, report, type Validation } from '../support/validation.ts';

/**
 * A disturbance of pressure in the middle of a stream at Mach 0.1. The paper gives no mesh; this has 21 cells of 1 m,
 * which are very tall, since the time step counts all faces. Its ends are open, so what diffusion spreads evenly can leave
 * only with the stream, and the steps grow as 1/Re.
 */
const PULSE = `
format: 1
parameters: { Re: 1, rho: 1e5 / (287.05 * 300), U: 0.1 * sqrt(1.4 * 287.05 * 300) }
mesh:
  box: { size: [21, 1e6], cells: [21, 1], sides: { xmin: ends, xmax: ends, ymin: sides, ymax: sides } }
fluid: { model: ideal-gas, gamma: 1.4, gasConstant: 287.05, viscosity: rho * U / Re, prandtl: 0.72 }
physics: { flow: laminar, referencePressure: 1e5, referenceTemperature: 300 }
boundaries:
  ends: { type: far-field, mach: 0.1, temperature: 300 }
  sides: { type: symmetry }
initial:
  pressure: if(abs(x - 10.5) < 0.5, 0.05 * 1e5, 0)
`;

/** In one dimension P = |A|⁻¹, so the paper's §7 keeps Roe's flux as it is. */
const EXPLICIT = {
  'solver.method': 'explicit',
  'solver.flux': 'unmodified-roe',
  'solver.limiter': 'none',
  'solver.maxSteps': 150000,
};
const REYNOLDS_NUMBERS = [100, 10, 1, 0.1, 0.01];
const INVISCID = 'pulse in the inviscid limit';
const SHOCK = 'shock at cell Re 1.5';
const labelOf = (Re: number) => `pulse at cell Re ${Re}`;

const pulse = (label: string, set: Record<string, string | number>) =>
  withAndWithout({ label, set: { ...EXPLICIT, ...set }, prepare: (directory) => saveCaseText(directory, PULSE) });

const inviscidPulse = pulse(INVISCID, { Re: 1e12 });

export default {
  example: 'shock-structure',
  title: 'Godfrey et al.: the pulse and the shock',
  coarse: inviscidPulse,
  full: [
    ...inviscidPulse,
    ...REYNOLDS_NUMBERS.flatMap((Re) => pulse(labelOf(Re), { Re })),
    ...withAndWithout({ label: SHOCK, set: { ...EXPLICIT, n: 180, 'mesh.box.size': '[90 * path, 1e6 * path]' } }),
  ],
  inspect(runs, size) {
    const counts = (label: string) => PRECONDITIONERS.map((name) => stepsOf(runs, label, name));
    const beside = (label: string, paper: string) =>
      report(`${label}: steps with and without preconditioning`, showCounts(counts(label)), `the paper: ${paper}`);
    const [fast, slow] = counts(INVISCID);
    const gain = compare(`${INVISCID}: gain`, slow / fast, { min: 1, source: 'the condition number is 11' });
    if (size === 'coarse') return { findings: [gain] };
    return {
      findings: [
        gain,
        beside(INVISCID, '30 against 195'),
        beside(labelOf(0.01), '572 against 5767'),
        beside(SHOCK, '2536 against 5091'),
      ],
      charts: [
        {
          title: 'Damping a pressure pulse with the three-stage scheme',
          x: { label: 'Cell Reynolds number', log: true },
          y: { label: 'Steps to ten orders', log: true },
          series: stepsAgainst(runs, REYNOLDS_NUMBERS, labelOf),
        },
      ],
    };
  },
} satisfies Validation;
