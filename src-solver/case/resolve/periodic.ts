import { matchPeriodic, type PeriodicMotion } from '../../mesh/periodic.ts';
import type { PeriodicPair } from '../../solve/problem.ts';
import { mapAll } from '../faults.ts';
import type { EntryOfType } from '../sections/boundaries.ts';
import type { Entries } from './boundaries.ts';
import type { Context } from './context.ts';
import { angleOf, axisOf } from './motion.ts';

type Entry = EntryOfType<'periodic'>;

const saysMore = (entry: Entry): boolean =>
  Boolean(entry.translation ?? entry.rotation ?? entry.pressureDrop ?? entry.massFlow);

function motionOf({ translation, rotation }: Entry, context: Context): PeriodicMotion | undefined {
  if (translation) return { translation: context.resolver.vector(translation, context.mesh.dimension) };
  return rotation && { ...axisOf(rotation, context), angle: angleOf(rotation.angle, context) as number };
}

function resolvePair(from: string, entry: Entry, context: Context): PeriodicPair {
  const { resolver, mesh, geometry } = context;
  const { partner: to, pressureDrop, massFlow } = entry;
  const match = resolver.within(entry, () => matchPeriodic(mesh, geometry, from, to, motionOf(entry, context)));
  if (match.rotation && (pressureDrop ?? massFlow)) {
    resolver.fail(
      entry,
      'Flow can be driven only between sides that are shifted, not turned.',
      'Use a force under "sources".',
    );
  }
  const drive = pressureDrop
    ? { pressureDrop: resolver.number(pressureDrop) }
    : massFlow && { massFlow: resolver.number(massFlow) };
  return { from, to, ...match, drive };
}

/** A pair may be written from one side or from both. */
export function resolvePeriodic(entries: Entries, context: Context): PeriodicPair[] {
  const { resolver } = context;
  const periodic = Object.entries(entries).filter((pair): pair is [string, Entry] => pair[1].type === 'periodic');
  const leads = periodic.filter(([name, entry], index) => {
    const back = periodic.findIndex(([other]) => other === entry.partner);
    const isShared = periodic.some(([other, { partner }]) => other !== name && partner === entry.partner);
    if (isShared || (Object.hasOwn(entries, entry.partner) && periodic[back]?.[1].partner !== name)) {
      resolver.fail(
        entry,
        `"${entry.partner}" has another condition already.`,
        'A periodic partner needs no entry of its own.',
      );
    }
    if (back < 0 || back === index) return true;
    if (saysMore(entry) && saysMore(periodic[back][1]))
      resolver.fail(entry, 'Give the motion and the drive on one side only.');
    return saysMore(entry) || (index < back && !saysMore(periodic[back][1]));
  });
  return mapAll(leads, ([name, entry]) => resolvePair(name, entry, context));
}
