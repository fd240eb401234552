/** A source given as values at scattered points, as a deposition code writes them. */
import Papa from 'papaparse';
import { parseUnit } from '../../formula/parse-unit.ts';
import { describeDimension, QUANTITIES, sameDimension, type Dimension, type Unit } from '../../formula/units.ts';
import type { Geometry, Mesh } from '../../mesh/mesh.ts';
import { distance, vectorAt } from '../../mesh/vectors.ts';
import { boundsOf, siteAcross } from '../../post/domain.ts';
import { CellFinder } from '../../post/sampling/cell-finder.ts';
import { InputError } from '../../support/errors.ts';
import { didYouMean, listOf } from '../../support/suggest.ts';
import { decodeText } from '../../support/text.ts';

export interface PointCloud {
  /** x, y, z of each point [m]. */
  readonly points: Float64Array;
  /** In SI units. */
  readonly values: Float64Array;
  /** What the values measure, if the header says. */
  readonly dimension?: Dimension;
}

export interface CloudOptions {
  readonly file: string;
  readonly dimension: 2 | 3;
  readonly column?: string;
  readonly unit?: string;
}

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** A spreadsheet's `#N/A` is no comment. */
const isComment = ([first]: string[]): boolean => first.startsWith('#') && !/^#[A-Z][A-Z/\d]*[!?]?$/.test(first);

/** `q [W/cm3]` or `x (mm)`. */
function headingOf(cell: string): { name: string; unit?: string } {
  const [, name, unit] = /^#?\s*(.*?)\s*(?:[[(](.*)[\])])?$/s.exec(cell.trim())!;
  return { name: name.toLowerCase(), unit };
}

/** The header is the first line that some separator cuts into cells x and y; titles may stand above it. */
function tableOf(
  text: string,
  file: string,
): { header: string[]; rows: string[][]; firstLine: number; hasDecimalComma: boolean } {
  const lines = text.split('\n');
  for (const [index, line] of lines.slice(0, 100).entries()) {
    for (const delimiter of [';', '\t', ',', '|', ' ']) {
      const cut = (some: string[]): string[][] =>
        delimiter === ' '
          ? some.map((row) =>
              row
                .trim()
                .replace(/^#\s*/, '')
                .split(/\s+(?![[(])/),
            )
          : Papa.parse<string[]>(some.join('\n'), { delimiter }).data;
      const [header = []] = cut([line]);
      if (!['x', 'y'].every((axis) => header.some((cell) => headingOf(cell).name === axis))) continue;
      return { header, rows: cut(lines.slice(index + 1)), firstLine: index + 2, hasDecimalComma: delimiter === ';' };
    }
  }
  throw new InputError({
    file,
    message: 'No line names the columns x and y.',
    hint: 'Start with a line such as "x,y,z,heat".',
  });
}

export function readPointCloud(bytes: Uint8Array, { file, dimension, column, unit }: CloudOptions): PointCloud {
  const { header, rows, firstLine, hasDecimalComma } = tableOf(decodeText(bytes), file);
  const fail = (line: number, message: string, hint?: string): never => {
    throw new InputError({ file, line, message, hint });
  };
  const headings = header.map(headingOf);
  const names = headings.map(({ name }) => name);
  const holdsNumbers = (index: number): boolean => rows.some((row) => /^\s*[-+−]?[.,]?\d/.test(row[index] ?? ''));
  const others = names.filter((name, index) => !/^[xyz]?$/.test(name) && holdsNumbers(index));
  if (!column && others.length === 0) fail(firstLine - 1, 'No column beside x, y and z holds numbers.');
  if (!column && others.length > 1)
    fail(firstLine - 1, 'It is not clear which column holds the value.', `Set "column" to ${listOf(others)}.`);
  const wanted = [...'xyz'.slice(0, dimension), column ? headingOf(column).name : others[0]].map((name) =>
    names.includes(name)
      ? names.indexOf(name)
      : fail(firstLine - 1, `There is no column "${name}".`, didYouMean(name, others)),
  );
  const units = wanted.map((index, k): Unit | undefined => {
    const written = headings[index].unit ?? (k < dimension ? unit : undefined);
    const found =
      written && written !== '-'
        ? parseUnit(
            k < dimension
              ? written.toLowerCase()
              : written.replace(/\/C?M(?=\W|\d|$)/, (length) => length.toLowerCase()),
          )
        : undefined;
    if (k === dimension || !found || sameDimension(found.dimension, QUANTITIES.length.dimension)) return found;
    return fail(firstLine - 1, `"${written}" measures ${describeDimension(found.dimension)}, not a length.`);
  });

  const [points, values]: number[][] = [[], []];
  rows.forEach((row, offset) => {
    if (row.every((cell) => cell.trim() === '') || isComment(row)) return;
    const hint = 'Write decimals with a point, or part the columns with semicolons.';
    if (row.slice(header.length).some((cell) => cell.trim()))
      fail(firstLine + offset, 'The row has more values than the header.', hint);
    const numbers = wanted.map((index, k) => {
      const cell = (row[index] ?? '').trim().replaceAll('−', '-');
      const written = hasDecimalComma ? cell.replace(',', '.') : cell;
      if (NUMBER.test(written) && Number.isFinite(Number(written))) return Number(written) * (units[k]?.scale ?? 1);
      return fail(
        firstLine + offset,
        `"${cell}" under "${names[index]}" is not a number.`,
        cell.includes(',') ? hint : undefined,
      );
    });
    values.push(numbers.pop()!);
    points.push(numbers[0], numbers[1], numbers[2] ?? 0);
  });
  if (values.length === 0) fail(firstLine, 'The file holds no points.');
  return {
    points: Float64Array.from(points),
    values: Float64Array.from(values),
    dimension: units[dimension]?.dimension,
  };
}

/** Whether a place is in the cloud's bounding box, grown by half a spacing because points stand for voxels round them. */
function coverageOf(points: Float64Array, dimension: number): (place: readonly number[]) => boolean {
  const { min, max } = boundsOf(points);
  const margins = min.map((low, axis) => {
    const levels = new Set(points.filter((_, at) => at % 3 === axis)).size;
    const perSide = levels === points.length / 3 ? levels ** (1 / dimension) : levels;
    return levels === 1 ? Infinity : (0.5001 * (max[axis] - low)) / (perSide - 1);
  });
  return (place) =>
    place.every((value, axis) => value >= min[axis] - margins[axis] && value <= max[axis] + margins[axis]);
}

/** Passes each cell's nearest point on to its neighbours, until none finds a nearer one. */
function spreadNearest(finder: CellFinder, points: Float64Array, homes: Int32Array): Int32Array {
  const { mesh, geometry } = finder.grid;
  const { start, faces } = finder.cellFaces;
  const nearest = new Int32Array(mesh.cellCount).fill(-1);
  const gaps = new Float64Array(mesh.cellCount).fill(Infinity);
  const queue: number[] = [];
  const offer = (cell: number, point: number): void => {
    const gap = distance(vectorAt(points, point), vectorAt(geometry.cellCentre, cell));
    if (gap >= gaps[cell]) return;
    [nearest[cell], gaps[cell]] = [point, gap];
    queue.push(cell);
  };
  homes.forEach(offer);
  for (const cell of queue) {
    for (let at = start[cell]; at < start[cell + 1]; at++) {
      if (faces[at] < mesh.right.length) offer(siteAcross(mesh, faces[at], cell), nearest[cell]);
    }
  }
  return nearest;
}

/** A cell takes the mean of the points in it or, if it holds none, the value of its nearest point. */
export function cloudOnCells({ points, values }: PointCloud, mesh: Mesh, geometry: Geometry): Float64Array {
  const finder = new CellFinder({ mesh, geometry });
  const homes = new Int32Array(values.length).map((_, point) => finder.nearest(vectorAt(points, point)));
  const [sums, counts] = [new Float64Array(mesh.cellCount), new Int32Array(mesh.cellCount)];
  homes.forEach((cell, point) => {
    // A point in the solid beside the fluid belongs to no cell.
    if (finder.walk(cell, vectorAt(points, point)) < 0) return;
    sums[cell] += values[point];
    counts[cell]++;
  });
  const [nearest, isCovered] = [spreadNearest(finder, points, homes), coverageOf(points, mesh.dimension)];
  return sums.map((sum, cell) => {
    if (counts[cell] > 0) return sum / counts[cell];
    return nearest[cell] >= 0 && isCovered(vectorAt(geometry.cellCentre, cell)) ? values[nearest[cell]] : 0;
  });
}
