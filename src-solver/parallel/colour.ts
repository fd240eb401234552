import { breadthFirst, sequence, type Graph } from './graph.ts';

/** The cell that lies furthest in a direction no mesh is aligned with: a choice that ignores numbering and blocks. */
function cornerCell(cellCentre: Float64Array): number {
  const reach = (cell: number): number =>
    cellCentre[3 * cell] + Math.SQRT2 * cellCentre[3 * cell + 1] + Math.PI * cellCentre[3 * cell + 2];
  let corner = 0;
  for (let cell = 1; cell < cellCentre.length / 3; cell++) if (reach(cell) < reach(corner)) corner = cell;
  return corner;
}

/** Colours from 0, so that no two neighbours share one: a chessboard where the mesh allows it, more colours where not. */
export function colourCells(graph: Graph, cellCentre: Float64Array): Int32Array {
  const colours = new Int32Array(graph.size).fill(-1);
  const takenFor: number[] = [];
  for (const cell of breadthFirst(graph, sequence(graph.size), cornerCell(cellCentre))) {
    for (let k = graph.start[cell]; k < graph.start[cell + 1]; k++) {
      if (colours[graph.neighbours[k]] >= 0) takenFor[colours[graph.neighbours[k]]] = cell;
    }
    colours[cell] = 0;
    while (takenFor[colours[cell]] === cell) colours[cell]++;
  }
  return colours;
}
