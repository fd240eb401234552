import { facesOnPatches, sidesOfCells, type ControlVolumes } from './control-volumes.ts';
import { layersFrom } from './grid-lines.ts';

/**
 * The smallest cross-section between two sets of patches, as the smallest of the fronts that spread from the outlets
 * one layer of cells at a time. On a structured duct it is exact; elsewhere it errs on the large side.
 */
export function throatArea(volumes: ControlVolumes, inlets: readonly number[], outlets: readonly number[]): number {
  const { left, right, faceArea } = volumes;
  const layers = layersFrom(volumes, sidesOfCells(volumes), facesOnPatches(volumes, outlets));

  const nearestInlet = facesOnPatches(volumes, inlets).reduce(
    (least, face) => Math.min(least, layers[left[face]]),
    volumes.cellCount,
  );
  const areas = new Float64Array(Math.max(0, nearestInlet) + 1);
  for (const face of facesOnPatches(volumes, outlets)) areas[0] += faceArea[face];
  for (let face = 0; face < right.length; face++) {
    const [a, b] = [layers[left[face]], layers[right[face]]];
    if (a !== b && Math.max(a, b) < areas.length) areas[Math.max(a, b)] += faceArea[face];
  }
  return areas.reduce((least, area) => Math.min(least, area));
}
