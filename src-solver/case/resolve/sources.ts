import { times } from '../../formula/build.ts';
import { describeDimension, QUANTITIES, sameDimension, type Dimension } from '../../formula/units.ts';
import type { Source } from '../../solve/problem.ts';
import type { SourceEntry } from '../sections/sources.ts';
import type { Context } from './context.ts';
import { regionShares } from './region.ts';

async function cloudOf(
  points: NonNullable<SourceEntry['points']>,
  context: Context,
): Promise<{ values: Float64Array; dimension?: Dimension }> {
  const { resolver, mesh, geometry } = context;
  const { cloudOnCells, readPointCloud } = await import('./point-cloud.ts');
  const bytes = await resolver.readFile(points.file, resolver.pathOf(points, 'file'));
  const cloud = resolver.within(points, () => readPointCloud(bytes, { ...points, dimension: mesh.dimension }));
  const values = cloudOnCells(cloud, mesh, geometry);
  if (values.some((value) => value !== 0)) return { values, dimension: cloud.dimension };
  return resolver.fail(points, 'The points give no cell a value.', 'Check their unit of length.');
}

/** A cloud alone is heat, per volume unless its header says per mass. */
function cloudAsHeat(entry: SourceEntry, dimension: Dimension | undefined, { resolver }: Context): Source {
  const isIn = (kind: 'powerPerVolume' | 'powerPerMass'): boolean =>
    !dimension || sameDimension(dimension, QUANTITIES[kind].dimension);
  if (isIn('powerPerVolume') || isIn('powerPerMass'))
    return { kind: 'heat', per: isIn('powerPerVolume') ? 'volume' : 'mass', value: [1] };
  const hint = 'Give "heat" as the factor that turns it into W/m^3, or "power" as the total.';
  return resolver.fail(
    entry,
    `The points hold ${describeDimension(dimension!)}, which is not heat per volume or mass.`,
    hint,
  );
}

export async function resolveSource(entry: SourceEntry, context: Context): Promise<Source> {
  const { resolver, mesh, geometry } = context;
  const shares = entry.region && regionShares(entry.region, context);
  const cloud = entry.points && (await cloudOf(entry.points, context));
  const factor = shares && cloud ? shares.map((share, cell) => share * cloud.values[cell]) : (shares ?? cloud?.values);

  const force = entry.force ?? entry.acceleration;
  if (force)
    return {
      kind: 'force',
      per: entry.force ? 'volume' : 'mass',
      value: resolver.vectorExpression(force, mesh.dimension),
      factor,
    };
  const heat = entry.heat ?? entry.heatPerMass;
  if (heat) return { kind: 'heat', per: entry.heat ? 'volume' : 'mass', value: [resolver.expression(heat)], factor };
  if (!entry.power) return { ...cloudAsHeat(entry, cloud?.dimension, context), factor };

  const volume = geometry.cellVolume.reduce((sum, size, cell) => sum + size * (factor?.[cell] ?? 1), 0);
  if (volume === 0) resolver.fail(entry.power, 'There is no volume to spread the power over.');
  return { kind: 'heat', per: 'volume', value: [times(resolver.expression(entry.power), 1 / volume)], factor };
}
