import * as z from 'zod';
import { choice, flag, labelled, quantity, type Quantity, section, SPACE, text, vector } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import { didYouMean } from '../../support/suggest.ts';
import type { Vector3 } from '../../support/vector.ts';
import { type BlockSpec, edgeSlots, type EdgeSpec } from '../blocks/block.ts';
import type { Shape } from '../blocks/curves.ts';
import { SIDES } from '../grid/grid.ts';
import { cellCounts, checkLength, gradings, gradingSchema, resolveCount, resolveGrading } from './spacing.ts';

export const pointsSchema = labelled(z.record(z.string(), vector('length')), {
  title: 'Points',
  description: 'Named points, which blocks and edges may use.',
});

const point = z.union([vector('length', { title: 'Coordinates' }), text({ title: 'Named point' })]);

const coordinate = (name: string): z.ZodOptional<ReturnType<typeof quantity>> =>
  quantity('length', {
    title: `Formula for ${name}`,
    description: 'Of s, from 0 to 1 along the edge, and of x, y, z on the straight line between the corners.',
    variables: ['s', ...SPACE],
  }).optional();

const edgeSchema = section({
  arc: labelled(point, { title: 'Arc through', description: 'A point on a circular arc.' }).optional(),
  centre: labelled(point, { title: 'Arc about', description: 'The centre of an arc of less than 180°.' }).optional(),
  spline: labelled(z.array(point).min(1), { title: 'Spline through' }).optional(),
  polyline: labelled(z.array(point).min(1), { title: 'Polyline through' }).optional(),
  x: coordinate('x'),
  y: coordinate('y'),
  z: coordinate('z'),
  straight: flag({
    title: 'Straight',
    description: 'Keeps the edge straight though another block curves between the same corners.',
    advanced: true,
  }).optional(),
  grading: gradingSchema.optional(),
});

const blockSchema = section({
  corners: labelled(z.array(point).min(4).max(8), {
    title: 'Corners',
    description:
      'Four in order round the block, i running from the first to the second; in 3-D, then the four at kmax.',
  }),
  cells: cellCounts,
  grading: gradings,
  edges: labelled(z.record(z.string(), edgeSchema), {
    title: 'Edges',
    description: 'Shapes and gradings, by side: jmin in 2-D, jmin-kmax in 3-D. Blocks that share an edge share these.',
  }).optional(),
  sides: labelled(z.strictObject(Object.fromEntries(SIDES.map((side) => [side, text({ title: side }).optional()]))), {
    title: 'Names of the sides',
    description: 'Sides with the same name form one boundary. Faces that meet another block are joined to it.',
  }).optional(),
  baffles: labelled(z.array(choice(SIDES)), {
    title: 'Baffles',
    description: 'Named sides that stay boundaries where they meet another block.',
    advanced: true,
  }).optional(),
});

export const blocksSchema = labelled(z.record(z.string(), blockSchema), { title: 'Blocks' });

type Point = z.output<typeof point>;

/** Gives the coordinates of a point, which stands at `owner[key]`. */
type Locate = (point: Point, owner: object, key: string | number) => Vector3;

export function resolveBlocks(
  blocks: z.output<typeof blocksSchema>,
  points: Readonly<Record<string, Quantity[]>>,
  r: Resolver,
): BlockSpec[] {
  const [first] = Object.values(blocks);
  if (!first) r.fail(blocks, 'There are no blocks.', 'Give each block a name, with its `corners` and `cells`.');
  const dimension = first.corners.length > 4 ? 3 : 2;
  const locate: Locate = (given, owner, key) => {
    if (typeof given !== 'string') return r.vector(given, dimension);
    if (Object.hasOwn(points, given)) return r.vector(points[given], dimension);
    return r.fail(r.pathOf(owner, key), `There is no point "${given}".`, didYouMean(given, Object.keys(points)));
  };
  return Object.entries(blocks).map(([name, block]) => {
    if (block.corners.length !== 2 ** dimension) {
      r.fail(block.corners, `A ${dimension}-D block has ${2 ** dimension} corners, not ${block.corners.length}.`);
    }
    for (const list of [block.cells, block.grading]) checkLength(list, dimension, r);
    checkSides(block, dimension, r);
    const edges = Object.entries(block.edges ?? {});
    return {
      name,
      corners: block.corners.map((corner, at) => locate(corner, block.corners, at)),
      cells: block.cells.map((count) => resolveCount(count, r)),
      grading: block.grading?.map((grading) => resolveGrading(grading, r)),
      edges: Object.fromEntries(edges.map(([key, edge]) => resolveEdge(key, edge, dimension, locate, r))),
      sides: block.sides,
      baffles: block.baffles,
    };
  });
}

function checkSides(block: z.output<typeof blockSchema>, dimension: number, r: Resolver): void {
  const stray = SIDES.slice(2 * dimension).find((side) => block.sides?.[side] !== undefined);
  if (stray) r.fail(r.pathOf(block, 'sides', stray), `A 2-D block has no side ${stray}.`);
  const nameless = block.baffles?.find((side) => block.sides?.[side] === undefined);
  if (nameless) r.fail(block.baffles!, `The baffle ${nameless} has no name.`, 'Name it under `sides`.');
}

function resolveEdge(
  key: string,
  edge: z.output<typeof edgeSchema>,
  dimension: number,
  locate: Locate,
  r: Resolver,
): [string, EdgeSpec] {
  const names = edgeSlots(dimension).map((slot) => slot.name);
  const name = key.split('-').sort().join('-');
  if (!names.includes(name)) r.fail(edge, `A ${dimension}-D block has no edge "${key}".`, didYouMean(key, names));
  if (edge.z && dimension === 2) r.fail(edge.z, 'A 2-D edge has no z.');
  const shapes: Shape[] = [];
  if (edge.straight) shapes.push({ kind: 'line' });
  if (edge.arc) shapes.push({ kind: 'arc', through: locate(edge.arc, edge, 'arc') });
  if (edge.centre) shapes.push({ kind: 'arc-about', centre: locate(edge.centre, edge, 'centre') });
  for (const kind of ['spline', 'polyline'] as const) {
    const list = edge[kind];
    if (list) shapes.push({ kind, points: list.map((given, at) => locate(given, list, at)) });
  }
  const coordinates = SPACE.map((axis) => r.expression(edge[axis]));
  if (coordinates.some((formula) => formula !== undefined)) shapes.push({ kind: 'formula', coordinates });
  if (shapes.length > 1)
    r.fail(edge, 'This edge has two shapes.', 'Keep one of arc, centre, spline, polyline or formulas.');
  return [name, { shape: shapes[0], grading: resolveGrading(edge.grading, r) }];
}
