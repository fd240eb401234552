import { facesOf } from '../../mesh/lookup.ts';
import type { Patch } from '../../mesh/mesh.ts';
import type { Boundary, WallHeat } from '../../solve/problem.ts';
import { didYouMean, listOf } from '../../support/suggest.ts';
import { mapAll } from '../faults.ts';
import type { BoundaryEntry, EntryOfType } from '../sections/boundaries.ts';
import type { Context } from './context.ts';
import { soundSpeedOf, streamVelocity, unitDirection, wallVelocity } from './motion.ts';
import { gaugePressure, resolveInflow } from './state.ts';

export type Entries = Readonly<Record<string, BoundaryEntry>>;

const AXIS: BoundaryEntry = { type: 'axis' };

export const isOnAxis = (patch: Patch, { geometry }: Context): boolean =>
  geometry.axisymmetric && facesOf(patch).every((face) => geometry.faceArea[face] === 0);

function checkNames(entries: Entries, { mesh, resolver }: Context): void {
  const names = mesh.patches.map((patch) => patch.name);
  mapAll(Object.entries(entries), ([name, entry]) => {
    const refuse = (where: object, unknown: string): never =>
      resolver.fail(where, `The mesh has no boundary "${unknown}".`, didYouMean(unknown, names));
    if (name !== 'default' && !names.includes(name)) refuse(entry, name);
    if (entry.type !== 'periodic') return;
    if (!names.includes(name)) resolver.fail(entry, 'The default cannot be periodic.', 'Name each pair.');
    if (!names.includes(entry.partner)) refuse(resolver.pathOf(entry, 'partner'), entry.partner);
  });
}

/** The entry that serves each patch: its own, its periodic partner's, the axis where it lies on that, or the default. */
export function entriesOfPatches(entries: Entries, context: Context): BoundaryEntry[] {
  checkNames(entries, context);
  const { mesh, resolver } = context;
  const found = mesh.patches.map((patch): BoundaryEntry | undefined => {
    if (Object.hasOwn(entries, patch.name)) return entries[patch.name];
    const partner = Object.values(entries).find((entry) => entry.type === 'periodic' && entry.partner === patch.name);
    return partner ?? (isOnAxis(patch, context) ? AXIS : entries.default);
  });
  const missing = mesh.patches.filter((_, index) => !found[index]).map((patch) => patch.name);
  if (missing.length === 0) return found as BoundaryEntry[];
  return resolver.fail(
    ['boundaries'],
    `No condition is given for the ${missing.length > 1 ? 'boundaries' : 'boundary'} ${listOf(missing, 'and')}.`,
    `Add a line such as "${missing[0]}: { type: wall }", or "default: { type: wall }" for all the rest.`,
  );
}

function wallHeat(
  { temperature, heatFlux, heatTransfer }: EntryOfType<'wall'>,
  { resolver, physics }: Context,
): WallHeat {
  const conducting = temperature ?? heatTransfer;
  if (conducting && physics.flow === 'inviscid')
    resolver.warn(conducting, 'Inviscid flow conducts no heat from a wall.');
  if (temperature) return { kind: 'temperature', temperature: resolver.expression(temperature) };
  if (!heatTransfer) return { kind: 'flux', flux: resolver.expression(heatFlux) ?? 0 };
  const { coefficient, ambient } = heatTransfer;
  return { kind: 'transfer', coefficient: resolver.expression(coefficient), ambient: resolver.expression(ambient) };
}

function resolveStream(entry: EntryOfType<'far-field' | 'supersonic-inlet'>, context: Context): Boundary {
  const inflow = resolveInflow(entry, context);
  const state = {
    ...inflow,
    // The Mach number holds at this temperature, so it must not follow the starting state.
    temperature: inflow.temperature ?? (entry.mach && context.referenceTemperature),
    pressure: gaugePressure(entry.pressure, entry.absolutePressure, context) ?? 0,
  };
  const velocity = streamVelocity(entry, state, context);
  if (entry.type === 'supersonic-inlet' && state.temperature && velocity.every((part) => typeof part === 'number')) {
    const mach = Math.hypot(...velocity) / (soundSpeedOf(state, context) ?? NaN);
    const message = `The flow here is at Mach ${Number(mach.toPrecision(3))}, which is not supersonic.`;
    if (mach < 0.999) context.resolver.fail(entry, message, 'Use a far-field, a velocity-inlet or a total-inlet.');
  }
  return { type: entry.type, ...state, velocity };
}

export function resolveBoundary(entry: BoundaryEntry, context: Context): Boundary {
  const { resolver, mesh, physics } = context;
  const { type } = entry;
  switch (type) {
    case 'wall':
      return {
        type,
        slip: entry.slip || physics.flow === 'inviscid',
        velocity: wallVelocity(entry, context),
        heat: wallHeat(entry, context),
        emissivity: resolver.number(entry.emissivity),
        curvatureCorrected: entry.curvatureCorrected,
      };
    case 'velocity-inlet': {
      const { velocity, speed } = entry;
      const motion = velocity
        ? { velocity: resolver.vectorExpression(velocity, mesh.dimension) }
        : { speed: resolver.expression(speed!) };
      return { type, ...motion, ...resolveInflow(entry, context) };
    }
    case 'mass-flow-inlet':
      return { type, massFlow: resolver.expression(entry.massFlow), ...resolveInflow(entry, context) };
    case 'total-inlet':
      return {
        type,
        pressure: gaugePressure(entry.totalPressure, entry.absoluteTotalPressure, context)!,
        direction: entry.direction && unitDirection(entry.direction, context, mesh.dimension),
        ...resolveInflow(entry, context, entry.totalTemperature),
      };
    case 'far-field':
    case 'supersonic-inlet':
      return resolveStream(entry, context);
    case 'pressure-outlet': {
      const pressure = gaugePressure(entry.pressure, entry.absolutePressure, context) ?? 0;
      return { type, pressure, ...resolveInflow(entry, context) };
    }
    case 'supersonic-outlet':
    case 'symmetry':
    case 'axis':
    case 'periodic':
      return { type };
  }
}
