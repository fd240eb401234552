import type { Graph } from './graph.ts';

/** A coupling belongs to a line if it is this many times a cell's third strongest. */
const DOMINANCE = 4;

/** Each vertex's two neighbours along a line of dominant couplings, or −1. Both ends of a link must agree on it. */
function lineLinks({ size, start, neighbours, weights }: Graph): Int32Array {
  const wanted = new Int32Array(2 * size).fill(-1);
  for (let v = 0; v < size; v++) {
    let first = -1;
    let second = -1;
    let third = 0;
    for (let k = start[v]; k < start[v + 1]; k++) {
      let displaced = k;
      if (first < 0 || weights[k] > weights[first]) {
        displaced = second;
        second = first;
        first = k;
      } else if (second < 0 || weights[k] > weights[second]) {
        displaced = second;
        second = k;
      }
      if (displaced >= 0) third = Math.max(third, weights[displaced]);
    }
    if (third > 0 && weights[first] > DOMINANCE * third) wanted[2 * v] = neighbours[first];
    if (third > 0 && weights[second] > DOMINANCE * third) wanted[2 * v + 1] = neighbours[second];
  }
  const links = wanted.slice();
  for (let k = 0; k < links.length; k++) {
    const other = wanted[k];
    if (other >= 0 && wanted[2 * other] !== k >> 1 && wanted[2 * other + 1] !== k >> 1) links[k] = -1;
  }
  return links;
}

/**
 * Incomplete factorisation solves a line of thin cells exactly only if it meets them from one end to the other. Gives an
 * order in which it does, or nothing if the present one will do. A C grid's wake is the usual offender.
 */
export function straightenLines(graph: Graph): Int32Array | undefined {
  const links = lineLinks(graph);
  const isTurningPoint = (v: number): boolean => links[2 * v] > v && links[2 * v + 1] > v;
  const lineOf = new Map<number, number[]>();
  const follow = (from: number, next: number): number[] => {
    const cells: number[] = [];
    for (let previous = from; next >= 0 && next !== from;) {
      cells.push(next);
      [previous, next] = [next, links[2 * next] === previous ? links[2 * next + 1] : links[2 * next]];
    }
    return cells;
  };
  for (let v = 0; v < graph.size; v++) {
    if (!isTurningPoint(v) || lineOf.has(v)) continue;
    const line = [...new Set([...follow(v, links[2 * v]).reverse(), v, ...follow(v, links[2 * v + 1])])];
    for (const cell of line) lineOf.set(cell, line);
  }
  if (lineOf.size === 0) return undefined;

  const order = new Int32Array(graph.size);
  for (let v = 0, count = 0; v < graph.size; v++) {
    const line = lineOf.get(v);
    if (!line) order[count++] = v;
    else for (const cell of line.splice(0)) order[count++] = cell;
  }
  return order;
}
