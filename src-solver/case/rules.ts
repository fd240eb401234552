/** Rules between the keys of a case, which need no mesh. */
import { listOf } from '../support/suggest.ts';
import { mapAll } from './faults.ts';
import type { Path, Resolver } from './resolver.ts';
import type { Case } from './schema.ts';
import type { BoundaryEntry } from './sections/boundaries.ts';

const ALTERNATIVES = [
  ['pressure', 'absolutePressure'],
  ['totalPressure', 'absoluteTotalPressure'],
  ['massFractions', 'moleFractions'],
  ['velocity', 'speed', 'mach'],
  ['velocity', 'direction', 'angleOfAttack'],
  ['velocity', 'direction', 'sideslip'],
  ['temperature', 'heatFlux', 'heatTransfer'],
  ['pressureDrop', 'massFlow'],
  ['translation', 'rotation'],
  ['heat', 'heatPerMass', 'power', 'force', 'acceleration'],
];

const NEEDED: Partial<Record<BoundaryEntry['type'] | 'source', string[]>> = {
  'velocity-inlet': ['velocity', 'speed'],
  'total-inlet': ['totalPressure', 'absoluteTotalPressure'],
  'supersonic-inlet': ['mach', 'speed', 'velocity'],
  source: ['heat', 'heatPerMass', 'power', 'force', 'acceleration'],
};

const keysGiven = (entry: object, keys: readonly string[]): string[] =>
  keys.filter((key) => (entry as Record<string, unknown>)[key] !== undefined);

function checkAlternatives(entry: object, needed: string[] | undefined, resolver: Resolver): void {
  for (const keys of ALTERNATIVES) {
    const [first, second] = keysGiven(entry, keys);
    if (second)
      resolver.fail(resolver.pathOf(entry, second), `"${first}" and "${second}" cannot both be given.`, 'Remove one.');
  }
  if (needed && keysGiven(entry, needed).length === 0) resolver.fail(entry, `This needs ${listOf(needed)}.`);
}

/** The places that put heat into the fluid or take it out. */
export function heatedPlaces({ boundaries, sources = {}, physics }: Case, resolver: Resolver): Path[] {
  const within = (entries: object[], keys: string[]): Path[] =>
    entries.flatMap((entry) => keysGiven(entry, keys).map((key) => resolver.pathOf(entry, key)));
  const walls = Object.values(boundaries).filter((entry) => entry.type === 'wall');
  return [
    ...within(walls, ['temperature', 'heatFlux', 'heatTransfer']),
    ...within(Object.values(sources), ['heat', 'heatPerMass', 'power']),
    ...within([physics], ['radiation']),
    ...within(
      Object.values(sources).filter((entry) => keysGiven(entry, NEEDED.source!).length === 0),
      ['points'],
    ),
  ];
}

function checkEnergy(value: Case, resolver: Resolver): void {
  if (value.physics.energy !== false) return;
  mapAll(heatedPlaces(value, resolver), (path) =>
    resolver.fail(
      path,
      'This adds or takes heat, but the energy equation is off.',
      'Set physics.energy to true, or remove this.',
    ),
  );
}

function checkTime({ time }: Case, resolver: Resolver): void {
  if (!time) return;
  const end = resolver.number(time.end);
  if (time.averageFrom && resolver.number(time.averageFrom) >= end) {
    resolver.fail(time.averageFrom, 'Averaging would begin after the run has ended.');
  }
  if (time.saveEvery && end / resolver.number(time.saveEvery) > 1e5) {
    resolver.fail(time.saveEvery, 'This would save the fields more than 100,000 times.');
  }
}

export function checkRules(value: Case, resolver: Resolver): void {
  const { boundaries, sources = {}, initial } = value;
  const checks = [
    ...Object.values(boundaries).map((entry) => () => checkAlternatives(entry, NEEDED[entry.type], resolver)),
    ...Object.values(sources).map(
      (entry) => () => checkAlternatives(entry, entry.points ? undefined : NEEDED.source, resolver),
    ),
    () => checkAlternatives(initial, undefined, resolver),
    () => checkEnergy(value, resolver),
    () => checkTime(value, resolver),
  ];
  mapAll(checks, (check) => check());
}
