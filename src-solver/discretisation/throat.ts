import { facesOf } from '../mesh/lookup.ts';
import { cellAcross, sidesOfCells, type ControlVolumes } from './control-volumes.ts';

/**
 * The smallest cross-section between two sets of patches, as the smallest of the fronts that spread from the outlets
 * one layer of cells at a time. On a structured duct it is exact; elsewhere it errs on the large side.
 */
export function throatArea(volumes: ControlVolumes, inlets: readonly number[], outlets: readonly number[]): number {
  const { left, faceArea, patches, cellCount } = volumes;
  const { start, members: sides } = sidesOfCells(volumes);
  const facesOn = (some: readonly number[]): number[] => some.flatMap((patch) => [...facesOf(patches[patch])]);
  const isFed = new Set(facesOn(inlets).map((face) => left[face]));
  const layers = new Int32Array(cellCount).fill(-1);
  let front = [...new Set(facesOn(outlets).map((face) => left[face]))];
  let least = facesOn(outlets).reduce((sum, face) => sum + faceArea[face], 0);
  for (const cell of front) layers[cell] = 0;
  for (let layer = 1; front.length > 0 && !front.some((cell) => isFed.has(cell)); layer++) {
    const next: number[] = [];
    let area = 0;
    for (const cell of front) {
      for (let k = start[cell]; k < start[cell + 1]; k++) {
        const other = cellAcross(volumes, sides[k]);
        if (layers[other] < 0) layers[next[next.push(other) - 1]] = layer;
        if (layers[other] === layer) area += faceArea[sides[k] >> 1];
      }
    }
    if (next.length > 0) least = Math.min(least, area);
    front = next;
  }
  return least;
}
