import type { Member, Shape } from './shape.ts';
import type { Slot } from './slot.ts';
import { groupOf } from './values.ts';

const THERMAL = ['temperature', 'inverseTemperature', 'heatFlux', 'conductivity', 'specificHeat'];

function isThermal(shape: Shape): boolean {
  if (shape.kind === 'group') return shape.members.some((member) => member.required && isThermal(member.shape));
  return shape.kind === 'quantity' && THERMAL.includes(shape.measures);
}

/** Whether a form shows a member at once, and not under "More settings". That follows the physics of the case. */
export function isProminent({ key, shape, required }: Member, parent: Slot): boolean {
  const at = parent.at(key);
  if (required || at.value !== undefined || at.problems.length > 0 || at.isTarget) return true;
  const physics = groupOf(at.project.chosen.physics);
  if (key === 'turbulence') return physics.flow === 'spalart-allmaras';
  if (key.endsWith('Fractions') && parent.path[0] !== 'fluid')
    return groupOf(at.project.chosen.fluid).model === 'mixture';
  if (physics.energy === false && (isThermal(shape) || key === 'prandtl')) return false;
  return !shape.advanced;
}
