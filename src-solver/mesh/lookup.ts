/** Finds and describes the parts of a mesh. */
import { InputError } from '../support/errors.ts';
import { didYouMean } from '../support/suggest.ts';
import type { Index3 } from './grid/grid.ts';
import type { Block, Geometry, Mesh, Patch } from './mesh.ts';
import { distance, formatPoint, vectorAt } from './vectors.ts';

export function patchNamed({ patches }: Mesh, name: string): Patch {
  const patch = patches.find((candidate) => candidate.name === name);
  if (patch) return patch;
  const names = patches.map((candidate) => candidate.name);
  throw new InputError({ message: `The mesh has no boundary "${name}".`, hint: didYouMean(name, names) });
}

export function facesOf({ firstFace, faceCount }: Omit<Patch, 'name'>): Int32Array {
  return Int32Array.from({ length: faceCount }, (_, at) => firstFace + at);
}

export function nodesOf({ faceStart, faceNodes }: Mesh, face: number): Int32Array {
  return faceNodes.subarray(faceStart[face], faceStart[face + 1]);
}

export function shortestEdgeOf(mesh: Mesh, face: number): number {
  const points = Array.from(nodesOf(mesh, face), (node) => vectorAt(mesh.nodes, node));
  return Math.min(...points.map((point, at) => distance(point, points[(at + 1) % points.length])));
}

/** A cell's block and its indices there, counted from 0. */
export function locateInBlock({ blocks }: Mesh, cell: number): { block: Block; index: Index3 } | undefined {
  const block = blocks.findLast(({ firstCell }) => firstCell <= cell);
  if (!block) return undefined;
  const [ni, nj] = block.cells;
  const local = cell - block.firstCell;
  return { block, index: [local % ni, Math.floor(local / ni) % nj, Math.floor(local / (ni * nj))] };
}

/** Such as "cell (3, 1) of block inlet, at (0.25, 0.01)". Messages count from 1. */
export function describeCell(mesh: Mesh, { cellCentre }: Geometry, cell: number): string {
  const found = locateInBlock(mesh, cell);
  const index = found?.index.slice(0, mesh.dimension).map((value) => value + 1);
  const name = found ? `(${index?.join(', ')}) of block ${found.block.name}` : cell + 1;
  return `cell ${name}, at ${formatPoint(vectorAt(cellCentre, cell), mesh.dimension)}`;
}
