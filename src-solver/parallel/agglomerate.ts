import type { Block } from '../mesh/mesh.ts';
import { contract, pickFrom, type Aggregation, type Graph } from './graph.ts';

/** A neighbour must be this much more strongly coupled to displace an earlier one, so round-off breaks no pattern. */
const TIE = 1.05;
/** Couplings below this share of a cell's strongest are not merged along. */
const WEAK = 0.25;

function matchPairs({ size, start, neighbours, weights }: Graph): Aggregation {
  const parents = new Int32Array(size).fill(-1);
  let count = 0;
  for (let v = 0; v < size; v++) {
    if (parents[v] >= 0) continue;
    let partner = -1;
    let partnerWeight = 0;
    let strongest = -1;
    let strongestWeight = 0;
    for (let k = start[v]; k < start[v + 1]; k++) {
      if (weights[k] > strongestWeight) {
        strongest = neighbours[k];
        strongestWeight = weights[k];
      }
      if (parents[neighbours[k]] < 0 && weights[k] > TIE * partnerWeight) {
        partner = neighbours[k];
        partnerWeight = weights[k];
      }
    }
    if (partnerWeight > WEAK * strongestWeight) parents[v] = parents[partner] = count++;
    else parents[v] = strongest < 0 ? count++ : parents[strongest];
  }
  return { parents, count };
}

/** Merges cells in pairs along their strongest coupling, `passes` times over (Notay 2010). */
export function agglomerate(graph: Graph, passes: number): Aggregation & { graph: Graph } {
  const pairs = matchPairs(graph);
  const coarse = contract(graph, pairs);
  if (passes === 1 || pairs.count <= 4) return { ...pairs, graph: coarse };
  const further = agglomerate(coarse, passes - 1);
  return { ...further, parents: pickFrom(further.parents, pairs.parents) };
}

/** Merges two cells along each grid direction. An odd count leaves three together at the far end. */
export function halveBlocks(blocks: readonly Block[], cellCount: number): Aggregation & { blocks: Block[] } {
  const parents = new Int32Array(cellCount);
  let count = 0;
  const halved = blocks.map(({ name, cells: [ni, nj, nk], firstCell }): Block => {
    const [mi, mj, mk] = [ni, nj, nk].map((n) => Math.max(1, n >> 1));
    for (let k = 0, cell = firstCell; k < nk; k++) {
      for (let j = 0; j < nj; j++) {
        const row = count + mi * (Math.min(j >> 1, mj - 1) + mj * Math.min(k >> 1, mk - 1));
        for (let i = 0; i < ni; i++) parents[cell++] = row + Math.min(i >> 1, mi - 1);
      }
    }
    count += mi * mj * mk;
    return { name, cells: [mi, mj, mk], firstCell: count - mi * mj * mk };
  });
  return { parents, count, blocks: halved };
}
