import { evaluate } from '../../formula/evaluate.kernel.ts';
import type { Expression } from '../../formula/expression.ts';
import { InputError } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { type Curve, polyline } from '../blocks/curves.ts';
import { monotoneCubic } from '../blocks/interpolation.ts';
import { formatNumber } from '../vectors.ts';

/** A table of offsets [m]. The highest waterline becomes the plane z = 0, unless `draught` names another height. */
export interface Offsets {
  /** Rising, from the bow. */
  readonly stations: readonly number[];
  /** Rising, from the keel. */
  readonly waterlines: readonly number[];
  /** A row for each station, with an entry for each waterline. */
  readonly halfBreadths: readonly (readonly number[])[];
  readonly draught?: number;
}

/** A body of revolution about the x axis, from x = 0. */
export interface Revolved {
  readonly length: number;
  /** A formula of x, which is 0 at both ends. */
  readonly radius: Expression;
}

export interface HullShape {
  readonly bow: number;
  readonly stern: number;
  /** Half a section, from the keel to the waterline, as (half-breadth, depth). At either end it has no breadth. */
  section(x: number): Curve;
}

export function hullShape(body: Offsets | Revolved): HullShape {
  return 'radius' in body ? revolvedShape(body) : loftedShape(body);
}

function revolvedShape({ length, radius }: Revolved): HullShape {
  const section = (x: number): Curve => {
    const isEnd = x <= 0 || x >= length;
    const r = isEnd ? 0 : evaluate(radius, { x });
    if (!isEnd && !(r > 0 && r < Infinity)) {
      throw new InputError({
        message: `The radius must be above 0 between the ends, and is not at x = ${formatNumber(x)} m.`,
      });
    }
    const quarter = Math.PI / 2;
    return {
      length: quarter * r,
      at: (share) => [r * Math.sin(quarter * share), r * Math.sin(quarter * (1 - share)), 0],
    };
  };
  return { bow: 0, stern: length, section };
}

const SECTION_POINTS = 200;

/** Monotone cubics along the waterlines, and then up each section in √height, which leaves the bottom level. */
function loftedShape(offsets: Offsets): HullShape {
  checkOffsets(offsets);
  const { stations, halfBreadths, waterlines } = withClosedEnds(offsets);
  const depth = (offsets.draught ?? waterlines.at(-1)!) - waterlines[0];
  const along = waterlines.map((_, line) =>
    monotoneCubic(
      stations,
      halfBreadths.map((row) => row[line]),
    ),
  );
  const roots = waterlines.map((z) => Math.sqrt((z - waterlines[0]) / depth));
  const section = (x: number): Curve => {
    const breadth = monotoneCubic(
      roots,
      along.map((line) => line(x)),
    );
    const side = Array.from({ length: SECTION_POINTS + 1 }, (_, at): Vector3 => {
      const root = at / SECTION_POINTS;
      return [Math.max(breadth(root), 0), depth * (1 - root * root), 0];
    });
    return polyline([[0, depth, 0], ...side]);
  };
  return { bow: stations[0], stern: stations.at(-1)!, section };
}

/** An end station that has breadth under water, such as a transom, is faired to a line three half-breadths further on. */
function withClosedEnds(offsets: Offsets): Offsets {
  const { stations, waterlines, halfBreadths, draught = Infinity } = offsets;
  const wetted = waterlines.findLastIndex((z) => z < draught * (1 - 1e-9)) + 2;
  const overhang = (row: readonly number[]): number => 3 * Math.max(...row.slice(0, wetted));
  const [fore, aft] = [overhang(halfBreadths[0]), overhang(halfBreadths.at(-1)!)];
  const closed = waterlines.map(() => 0);
  return {
    waterlines,
    stations: [...(fore ? [stations[0] - fore] : []), ...stations, ...(aft ? [stations.at(-1)! + aft] : [])],
    halfBreadths: [...(fore ? [closed] : []), ...halfBreadths, ...(aft ? [closed] : [])],
  };
}

function checkOffsets({ stations, waterlines, halfBreadths, draught }: Offsets): void {
  const refuse = (message: string): never => {
    throw new InputError({ message, hint: 'Give a row of half-breadths for each station, from the keel upwards.' });
  };
  const rises = (values: readonly number[]): boolean => values.every((value, at) => at === 0 || value > values[at - 1]);
  if (stations.length < 3 || !rises(stations)) refuse('There must be three or more stations, in rising order.');
  if (waterlines.length < 2 || !rises(waterlines)) refuse('There must be two or more waterlines, in rising order.');
  if (halfBreadths.length !== stations.length) {
    refuse(`There are ${stations.length} stations, but ${halfBreadths.length} rows of half-breadths.`);
  }
  halfBreadths.forEach((row, at) => {
    if (row.length !== waterlines.length) {
      refuse(`Row ${at + 1} has ${row.length} half-breadths for ${waterlines.length} waterlines.`);
    }
    if (row.some((breadth) => breadth < 0)) refuse(`Row ${at + 1} has a negative half-breadth.`);
  });
  if (draught !== undefined && !(draught > waterlines[0] && draught <= waterlines.at(-1)! * (1 + 1e-9))) {
    throw new InputError({ message: 'The draught must lie above the lowest waterline, and not above the highest.' });
  }
}
