import type { Mesh } from '../../mesh/mesh.ts';
import { assembleMesh, checkNodeIndices, type LooseFaces, refuse, type Reporter } from './assemble.ts';
import { listAt, selectLists, sequence } from './lists.ts';
import { facesToReverse, measureFace } from './orient.ts';
import { dropRepeatedNodes } from './shapes.ts';

/** Gaps in a cell's surface, as shares of its area. Hanging nodes on a curved edge leave small ones. */
const ROUND_OFF_GAP = 1e-9;
const LARGEST_GAP = 1e-3;

/** Builds a mesh from faces that know their cells. Normals may point either way, and faces may have collapsed. */
export function meshFromFaces(input: LooseFaces, reporter?: Reporter): Mesh {
  checkNodeIndices(input.faces, input.nodes, reporter);
  checkCellIndices(input, reporter);
  const list = withoutCollapsedFaces(input);
  let cells = measureCells(list);
  if (cells.gap.some((gap) => gap > ROUND_OFF_GAP)) {
    turnOddFaces(list, cells);
    cells = measureCells(list);
  }
  const open = cells.gap.findIndex((gap, cell) => gap > LARGEST_GAP || cells.faceCount[cell] <= list.dimension);
  if (open >= 0) {
    const face = list.left.findIndex((left, at) => left === open || list.right[at] === open);
    refuse(reporter, list.faces.origin?.[face], `The faces of cell ${open + 1} do not close around it.`);
  }
  return assembleMesh(list, facesToReverse(list, undefined, reporter));
}

function checkCellIndices({ left, right, cellCount, faces }: LooseFaces, reporter?: Reporter): void {
  if (cellCount === 0) refuse(reporter, undefined, 'The mesh has no cells.');
  if (cellCount > left.length) refuse(reporter, undefined, `${left.length} faces cannot enclose ${cellCount} cells.`);
  for (let face = 0; face < left.length; face++) {
    if (left[face] < 0 || Math.max(left[face], right[face]) >= cellCount) {
      refuse(reporter, faces.origin?.[face], `A face lies on a cell that is not among the mesh's ${cellCount} cells.`);
    }
    if (left[face] === right[face]) refuse(reporter, faces.origin?.[face], 'A face has the same cell on both sides.');
  }
}

function withoutCollapsedFaces(list: LooseFaces): LooseFaces {
  const { start, items } = list.faces;
  const repeatsNode = (face: number): boolean => {
    for (let i = start[face], last = start[face + 1] - 1; i < start[face + 1]; last = i++) {
      if (items[i] === items[last]) return true;
    }
    return start[face + 1] - start[face] < list.dimension;
  };
  if (!list.left.some((_, face) => repeatsNode(face))) return list;
  const lengths = list.left.map((_, face) =>
    dropRepeatedNodes(listAt(list.faces, face), start[face + 1] - start[face], list.dimension),
  );
  const kept = sequence(lengths.length).filter((face) => lengths[face] > 0);
  const pick = (values: Int32Array): Int32Array => kept.map((face) => values[face]);
  const faces = selectLists(list.faces, kept, lengths);
  return { ...list, faces, left: pick(list.left), right: pick(list.right), patchOf: pick(list.patchOf) };
}

interface CellMeasures {
  readonly faceCount: Int32Array;
  /** |Σ area vectors| / Σ areas, which is 0 for a closed cell. */
  readonly gap: Float64Array;
  /** The sum of its faces' centres. */
  readonly centreSum: Float64Array;
}

function measureCells(list: LooseFaces): CellMeasures {
  const faceCount = new Int32Array(list.cellCount);
  const area = new Float64Array(list.cellCount);
  const areaSum = new Float64Array(3 * list.cellCount);
  const centreSum = new Float64Array(3 * list.cellCount);
  const measures = new Float64Array(6);
  const addTo = (cell: number, sign: number): void => {
    faceCount[cell]++;
    area[cell] += norm(measures, 0);
    for (let axis = 0; axis < 3; axis++) {
      areaSum[3 * cell + axis] += sign * measures[axis];
      centreSum[3 * cell + axis] += measures[3 + axis];
    }
  };
  for (let face = 0; face < list.left.length; face++) {
    measureFace(list, face, measures);
    addTo(list.left[face], 1);
    if (list.right[face] >= 0) addTo(list.right[face], -1);
  }
  return { faceCount, centreSum, gap: area.map((total, cell) => norm(areaSum, 3 * cell) / total) };
}

function norm(vectors: Float64Array, at: number): number {
  return Math.sqrt(vectors[at] ** 2 + vectors[at + 1] ** 2 + vectors[at + 2] ** 2);
}

/**
 * Turns the faces that point against most others, judged by the way from left cell to right. That can misjudge a thin
 * curved cell, so it is a last resort, for files that follow no one convention.
 */
function turnOddFaces(list: LooseFaces, { centreSum, faceCount, gap: before }: CellMeasures): void {
  const measures = new Float64Array(6);
  const centre = (cell: number, axis: number): number =>
    cell < 0 ? measures[3 + axis] : centreSum[3 * cell + axis] / faceCount[cell];
  const signs = list.left.map((left, face) => {
    measureFace(list, face, measures);
    let along = 0;
    for (let axis = 0; axis < 3; axis++)
      along += measures[axis] * (centre(list.right[face], axis) - centre(left, axis));
    return Math.sign(along);
  });
  const odd = signs.reduce((sum, sign) => sum + sign, 0) < 0 ? 1 : -1;
  const turn = (face: number): void => void listAt(list.faces, face).reverse();
  const turned = sequence(signs.length).filter((face) => signs[face] === odd);
  turned.forEach(turn);

  // A face that was right as it stood shows by opening a cell that had been closed.
  const after = measureCells(list).gap;
  const opened = (cell: number): boolean => before[cell] <= ROUND_OFF_GAP && after[cell] > ROUND_OFF_GAP;
  turned.filter((face) => opened(list.left[face]) || opened(list.right[face])).forEach(turn);
}
