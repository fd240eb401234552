import * as z from 'zod';
import {
  choice,
  count,
  labelled,
  projectFile,
  quantity,
  type Quantity,
  section,
  text,
  vector,
} from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import { decodeText } from '../../support/text.ts';
import { type AerofoilSpec, isBlunt } from '../bodies/aerofoil.ts';
import type { Offsets } from '../bodies/hull-shape.ts';
import type { HullSpec } from '../bodies/hull.ts';
import { nacaOutline, orderOutline, type Outline } from '../bodies/outline.ts';
import { readOffsets, readPoints } from '../bodies/read-points.ts';
import { scale } from '../vectors.ts';
import { cellCount, resolveCount, size } from './spacing.ts';

const first = size('First cell', 'The height of the cells on the wall. Left out, it suits inviscid flow.');

export const aerofoilSchema = section(
  {
    naca: text({ title: 'NACA section', description: 'Four digits, such as 2412.' }).optional(),
    file: projectFile({
      title: 'Coordinate file',
      description: 'Selig, Lednicer or CSV.',
      folder: 'mesh',
      extensions: ['dat', 'csv', 'txt'],
    }).optional(),
    coordinates: labelled(z.array(vector('number')), {
      title: 'Coordinates',
      description: 'From the trailing edge round the nose and back.',
    }).optional(),
    chord: quantity('length', {
      title: 'Chord',
      description: 'The coordinates are scaled to this length along x.',
      positive: true,
      default: 1,
    }),
    topology: choice(['O', 'C'], { title: 'Topology', description: 'A C grid resolves the wake.', default: 'O' }),
    cells: labelled(z.array(cellCount({}, 4)).length(2), {
      title: 'Cells',
      description: 'Round the aerofoil, and away from it.',
    }),
    wakeCells: cellCount({ title: 'Wake cells', description: 'Along the wake of a C grid.' }, 2).optional(),
    farField: size('Far field', 'The distance to the outer boundary; about 50 chords if left out.'),
    first,
    nose: size('Nose cell', 'The length of the cells at the leading edge.'),
    tail: size('Tail cell', 'The length of the cells at the trailing edge.'),
  },
  { title: 'Aerofoil' },
);

export async function resolveAerofoil(aerofoil: z.output<typeof aerofoilSchema>, r: Resolver): Promise<AerofoilSpec> {
  const outline = await outlineOf(aerofoil, r);
  const xs = outline.map(([x]) => x).sort((a, b) => a - b);
  // Tables of unit chord often miss the very nose, and must not be stretched for that.
  const extent = Math.abs(xs.at(-1)! - xs[0] - 1) < 0.01 ? 1 : xs.at(-1)! - xs[0];
  const chord = r.number(aerofoil.chord);
  if (aerofoil.topology === 'C' && isBlunt(outline)) {
    r.warn(aerofoil, 'The blunt trailing edge is closed for the C grid.', 'An O grid keeps it.');
  }
  return {
    outline: outline.map((point) => scale(point, chord / extent)),
    topology: aerofoil.topology,
    cells: [resolveCount(aerofoil.cells[0], r), resolveCount(aerofoil.cells[1], r)],
    wakeCells: aerofoil.wakeCells && resolveCount(aerofoil.wakeCells, r),
    farField: r.number(aerofoil.farField),
    first: r.number(aerofoil.first),
    nose: r.number(aerofoil.nose),
    tail: r.number(aerofoil.tail),
  };
}

async function outlineOf(aerofoil: z.output<typeof aerofoilSchema>, r: Resolver): Promise<Outline> {
  const { naca, file, coordinates } = aerofoil;
  if ([naca, file, coordinates].filter((source) => source !== undefined).length !== 1) {
    r.fail(aerofoil, 'An aerofoil takes its shape from one source.', 'Give one of `naca`, `file` and `coordinates`.');
  }
  // YAML reads 0012 as the number 12.
  if (naca !== undefined) return r.within(r.pathOf(aerofoil, 'naca'), () => nacaOutline(naca.padStart(4, '0')));
  if (coordinates) return r.within(coordinates, () => orderOutline(coordinates.map((point) => r.vector(point, 2))));
  const where = r.pathOf(aerofoil, 'file');
  const content = decodeText(await r.readFile(file!, where));
  return r.within(where, () => orderOutline(readPoints(content, file!)));
}

const numbers = z.array(quantity('number'));

const scaling = {
  scale: labelled(z.array(quantity('length', { positive: true })).length(3), {
    title: 'Scale',
    description: 'What 1 in the table stands for along x, in breadth and in height; metres if left out.',
  }).optional(),
  draught: size('Draught', 'The height of the plane of symmetry; the highest waterline if left out.'),
};

const offsetsSchema = labelled(
  z.union([
    section(
      {
        stations: labelled(numbers, { title: 'Stations', description: 'x of each station, from the bow.' }),
        waterlines: labelled(numbers, { title: 'Waterlines', description: 'Their heights, from the keel.' }),
        halfBreadths: labelled(z.array(numbers), { title: 'Half-breadths', description: 'A row for each station.' }),
        ...scaling,
      },
      { title: 'Table' },
    ),
    section(
      {
        file: projectFile({ title: 'File', folder: 'mesh', extensions: ['csv', 'tsv', 'txt'] }),
        columns: labelled(z.array(count()).length(3), {
          title: 'Columns',
          description: 'In a list of offsets, the columns of x, z and the half-breadth, counted from 1.',
        }).optional(),
        ...scaling,
      },
      { title: 'File' },
    ),
  ]),
  { title: 'Offsets' },
);

export const hullSchema = section(
  {
    offsets: offsetsSchema.optional(),
    length: size('Length', 'Of a body of revolution, which starts at x = 0.'),
    radius: quantity('length', {
      title: 'Radius',
      description: 'Of a body of revolution, as a formula of x.',
      variables: ['x'],
    }).optional(),
    cells: labelled(z.array(cellCount({}, 3)).length(3), {
      title: 'Cells',
      description: 'Along the hull, round one side from keel to waterline, and away from it.',
    }),
    endCells: cellCount({ title: 'End cells', description: 'Ahead of the bow, and behind the stern.' }, 2).optional(),
    farField: size('Far field', 'The distance to the outer boundaries; 1.5 lengths if left out.'),
    first,
    ends: size('Bow and stern cells', 'The length of the cells at the ends of the hull.'),
  },
  { title: 'Hull' },
);

export async function resolveHull(hull: z.output<typeof hullSchema>, r: Resolver): Promise<HullSpec> {
  const { offsets, length, radius } = hull;
  if (offsets ? length || radius : !length || !radius) {
    r.fail(hull, 'A hull takes its shape from one source.', 'Give `offsets`, or else `length` and `radius`.');
  }
  const [along, around, out] = hull.cells.map((cells) => resolveCount(cells, r));
  return {
    body: offsets ? await resolveOffsets(offsets, r) : { length: r.number(length!), radius: r.expression(radius!) },
    cells: [along, around, out],
    endCells: hull.endCells && resolveCount(hull.endCells, r),
    farField: r.number(hull.farField),
    first: r.number(hull.first),
    ends: r.number(hull.ends),
  };
}

async function resolveOffsets(offsets: z.output<typeof offsetsSchema>, r: Resolver): Promise<Offsets> {
  const values = (list: readonly Quantity[]): number[] => list.map((entry) => r.number(entry));
  const table =
    'file' in offsets
      ? readOffsets(
          decodeText(await r.readFile(offsets.file, r.pathOf(offsets, 'file'))),
          offsets.file,
          offsets.columns && values(offsets.columns),
        )
      : {
          stations: values(offsets.stations),
          waterlines: values(offsets.waterlines),
          halfBreadths: offsets.halfBreadths.map(values),
        };
  const [length, breadth, height] = offsets.scale ? values(offsets.scale) : [1, 1, 1];
  return {
    stations: table.stations.map((x) => x * length),
    waterlines: table.waterlines.map((z) => z * height),
    halfBreadths: table.halfBreadths.map((row) => row.map((y) => y * breadth)),
    draught: r.number(offsets.draught),
  };
}
