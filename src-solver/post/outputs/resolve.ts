import type { Quantity } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import { norm } from '../../mesh/vectors.ts';
import { didYouMean } from '../../support/suggest.ts';
import type { Vector3 } from '../../support/vector.ts';
import { describeField, variablesOf } from '../fields/catalogue.ts';
import { variablesIn } from '../fields/flow.ts';
import type { WrittenOutput } from './schema.ts';
import type { LoadOutput, OutputSpec, OutputSpecs, ReductionOutput } from './spec.ts';

export interface OutputSetting {
  /** Left out, points are not checked against it. */
  readonly dimension?: 2 | 3;
  readonly isTimeAccurate: boolean;
  /** The names of a mixture's carried quantities. */
  readonly carried?: readonly string[];
}

interface Context extends OutputSetting {
  readonly resolver: Resolver;
  /** What a field's formula may use beside the standard fields. */
  readonly fields: readonly string[];
}

type Written<Key extends string> = Extract<WrittenOutput, Record<Key, unknown>>;

const AVERAGED = ['pressure', 'velocity', 'density', 'temperature'];

function directionOf(written: Quantity[], resolver: Resolver, dimension?: 2 | 3): Vector3 {
  const direction = resolver.vector(written, dimension);
  return norm(direction) > 0 ? direction : resolver.fail(written, 'A direction cannot be zero.');
}

function resolveLoad(written: Written<'force'> | Written<'moment'>, { resolver, dimension }: Context): LoadOutput {
  const area = resolver.number(written.referenceArea);
  const load = { kind: 'load', part: written.part } as const;
  if ('force' in written) {
    const direction = directionOf(written.direction, resolver, dimension);
    return { ...load, boundaries: [written.force].flat(), direction, referenceSize: area };
  }
  const length = resolver.number(written.referenceLength);
  if ((area === undefined) !== (length === undefined)) {
    resolver.fail(written, 'A moment coefficient needs both referenceArea and referenceLength.');
  }
  return {
    ...load,
    boundaries: [written.moment].flat(),
    direction: directionOf(written.axis, resolver),
    about: resolver.vector(written.about, dimension),
    referenceSize: area && area * length!,
  };
}

function resolveReduction(written: Written<'field' | 'reduce'>, context: Context): ReductionOutput {
  const { resolver, dimension, fields } = context;
  const { line, boundary, plane, region } = written;
  if ([line, boundary, plane, region].filter((place) => place !== undefined).length > 1) {
    resolver.fail(written, 'An output takes only one of line, boundary, plane and region.', 'Narrow it with "where".');
  }
  return {
    kind: 'reduction',
    field: resolver.expression(written.field, fields),
    reduce: written.reduce,
    line: line && [resolver.vector(line[0], dimension), resolver.vector(line[1], dimension)],
    boundaries: boundary === undefined ? undefined : [boundary].flat(),
    plane: plane && {
      point: resolver.vector(plane.point, dimension),
      normal: directionOf(plane.normal, resolver, dimension),
    },
    region,
    where: resolver.expression(written.where, fields),
    along: written.along,
  };
}

function resolveOutput(written: WrittenOutput, others: readonly string[], context: Context): OutputSpec {
  const { resolver, dimension, fields } = context;
  if ('force' in written || 'moment' in written) return resolveLoad(written, context);
  if ('massFlow' in written) return { kind: 'massFlow', boundaries: [written.massFlow].flat() };
  if ('volumeFlow' in written) return { kind: 'volumeFlow', boundaries: [written.volumeFlow].flat() };
  if ('heatRate' in written) return { kind: 'heatRate', boundaries: [written.heatRate].flat() };
  if ('formula' in written) {
    const time = context.isTimeAccurate ? ['t'] : [];
    return { kind: 'formula', formula: resolver.expression(written.formula, [...others, ...time]) };
  }
  if ('point' in written) {
    const boundaries = written.boundary === undefined ? undefined : [written.boundary].flat();
    const point = resolver.vector(written.point, dimension);
    return { kind: 'probe', field: resolver.expression(written.field, fields), point, boundaries };
  }
  if ('field' in written) return resolveReduction(written, context);
  const place = resolver.pathOf(written, 'history');
  if (!context.isTimeAccurate) resolver.fail(place, 'A steady case has no history in time.', 'Add a "time" section.');
  if (!others.includes(written.history)) {
    resolver.fail(place, `There is no other output named "${written.history}".`, didYouMean(written.history, others));
  }
  return { kind: 'history', of: written.history, reduce: written.reduce, from: resolver.number(written.from) };
}

/** Refuses an output that leads back to itself, and the history of what is known only at the end. */
function checkDependencies(specs: OutputSpecs, fail: (name: string, message: string) => never): void {
  const needsHistory = new Map<string, boolean | 'pending'>();
  const visit = (name: string): boolean => {
    if (!Object.hasOwn(specs, name)) return false;
    const known = needsHistory.get(name);
    if (known !== undefined) return known === 'pending' ? fail(name, `"${name}" depends on itself.`) : known;
    needsHistory.set(name, 'pending');
    const spec = specs[name];
    if (spec.kind === 'history' && visit(spec.of)) fail(name, `"${spec.of}" has only a final value, and no history.`);
    const used = spec.kind === 'formula' ? variablesIn(spec.formula).map(visit) : [];
    needsHistory.set(name, spec.kind === 'history' || used.includes(true));
    return needsHistory.get(name) === true;
  };
  Object.keys(specs).forEach(visit);
}

export function resolveOutputs(
  written: Readonly<Record<string, WrittenOutput>>,
  resolver: Resolver,
  setting: OutputSetting,
): OutputSpecs {
  const carried = setting.carried ?? [];
  const averages = setting.isTimeAccurate ? [...AVERAGED, ...carried].map((name) => describeField(`mean_${name}`)) : [];
  const context = { ...setting, resolver, fields: [...carried, ...variablesOf(averages)] };
  const names = Object.keys(written);
  const othersOf = (name: string): string[] => names.filter((other) => other !== name);
  const specs = Object.fromEntries(names.map((name) => [name, resolveOutput(written[name], othersOf(name), context)]));
  checkDependencies(specs, (name, message) => resolver.fail(written[name], message));
  return specs;
}
