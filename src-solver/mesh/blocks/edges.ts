import { InputError } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { distance } from '../vectors.ts';
import { type BlockSpec, cornerAt, type EdgeSlot, edgeSlots, type EdgeSpec } from './block.ts';
import { type Curve, makeCurve, reversed } from './curves.ts';
import { distribute, type Grading, reverseGrading } from './grading.ts';

export interface MeshedEdge {
  /** From 0 to 1 along the edge. */
  readonly shares: Float64Array;
  readonly points: readonly Vector3[];
}

interface Edge extends EdgeSpec {
  readonly block: BlockSpec;
  readonly slot: EdgeSlot;
  readonly ends: readonly [Vector3, Vector3];
}

/** Another block's edge between the same corners. */
interface Twin {
  readonly edge: Edge;
  readonly isReversed: boolean;
}

/** For each block, the nodes on its edges in the order of `edgeSlots`. Edges that blocks share must agree. */
export function meshEdges(blocks: readonly BlockSpec[], refine: number): MeshedEdge[][] {
  const edges = blocks.map(edgesOf);
  const all = edges.flat();
  const done = new Map<Edge, MeshedEdge & { middle: Vector3 }>();
  for (const edge of all) {
    const twins = twinsOf(edge, all);
    const curve = curveOf(edge, twins);
    const { cells } = edge.block;
    const shares = placed(edge, () => distribute(gradingOf(edge, twins), cells[edge.slot.axis], curve.length, refine));
    const points = Array.from(shares, (share) => (share === 0 || share === 1 ? edge.ends[share] : curve.at(share)));
    const middle = curve.at(0.5);
    done.set(edge, { shares, points, middle });
    for (const twin of twins) {
      const other = done.get(twin.edge);
      if (other && distance(other.middle, middle) < 1e-6 * curve.length)
        checkAgreement(edge, shares, twin, other.shares);
    }
  }
  return edges.map((ofBlock) => ofBlock.map((edge) => done.get(edge)!));
}

function edgesOf(block: BlockSpec): Edge[] {
  return edgeSlots(block.cells.length).map((slot) => ({
    ...block.edges?.[slot.name],
    block,
    slot,
    ends: [cornerAt(block, slot.start), cornerAt(block, slot.start.with(slot.axis, 1))],
  }));
}

function twinsOf(edge: Edge, all: readonly Edge[]): Twin[] {
  const [start, end] = edge.ends;
  const reach = 1e-6 * distance(start, end);
  const meets = (a: Vector3, b: Vector3): boolean => Math.abs(a[0] - b[0]) < reach && distance(a, b) < reach;
  const isTwin = ({ ends: [a, b] }: Edge): boolean =>
    (meets(a, start) && meets(b, end)) || (meets(a, end) && meets(b, start));
  return all
    .filter((other) => other !== edge && isTwin(other))
    .map((other) => ({ edge: other, isReversed: meets(other.ends[0], end) }));
}

function curveOf(edge: Edge, twins: readonly Twin[]): Curve {
  const twin = edge.shape ? undefined : twins.find((other) => other.edge.shape);
  const source = twin?.edge ?? edge;
  const curve = placed(source, () => makeCurve(source.shape ?? { kind: 'line' }, ...source.ends));
  return {
    length: curve.length,
    at: (share) => placed(source, () => (twin?.isReversed ? reversed(curve) : curve).at(share)),
  };
}

function gradingOf(edge: Edge, twins: readonly Twin[]): Grading | undefined {
  const twin = edge.grading ? undefined : twins.find((other) => other.edge.grading);
  if (twin?.isReversed) return reverseGrading(twin.edge.grading!);
  return (twin?.edge ?? edge).grading ?? edge.block.grading?.[edge.slot.axis];
}

function checkAgreement(edge: Edge, shares: Float64Array, twin: Twin, others: Float64Array): void {
  const which = `Edge ${edge.slot.name} of block ${edge.block.name} is also edge ${twin.edge.slot.name} of block ${twin.edge.block.name}`;
  const [cells, otherCells] = [edge, twin.edge].map(({ block, slot }) => block.cells[slot.axis]);
  if (cells !== otherCells) {
    throw new InputError({
      path: ['mesh', 'blocks', edge.block.name, 'cells', edge.slot.axis],
      message: `${which}, but they have ${cells} and ${otherCells} cells.`,
      hint: 'Give both the same count; a parameter keeps them so.',
    });
  }
  const expected = twin.isReversed ? others.toReversed().map((share) => 1 - share) : others;
  if (shares.every((share, at) => at === 0 || Math.abs(share - expected[at]) <= 1e-3 * (share - shares[at - 1])))
    return;
  throw new InputError({
    path: ['mesh', 'blocks', edge.block.name, 'grading'],
    message: `${which}, but they are graded differently.`,
    hint: twin.isReversed
      ? 'They run in opposite directions, so swap `first` and `last`, or invert the ratio.'
      : 'Give both the same grading.',
  });
}

/** Gives the edge's place in the case to an error from `work`. */
function placed<T>({ block, slot, shape, grading }: Edge, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const path = ['mesh', 'blocks', block.name, ...(shape || grading ? ['edges', slot.name] : ['grading', slot.axis])];
    throw new InputError(...error.diagnostics.map((found) => ({ ...found, path })));
  }
}
