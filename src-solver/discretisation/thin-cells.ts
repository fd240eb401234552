import type { ControlVolumes } from './control-volumes.ts';

/** A face is a thin cell's rim if its area is below this share of the largest. */
const RIM = 0.125;

/**
 * In a boundary layer on a curved wall, the next cell along the wall lies many cell heights off the straight line. A
 * linear fit takes the wall-normal gradient over that height for a change along the wall, and the scheme turns unstable
 * (Diskin and Thomas 2008). This finds the offsets where that happens, so that they can be measured along the layer.
 */
export class ThinCells {
  private readonly volumes: ControlVolumes;
  /** Each cell's largest face. */
  private readonly broadest: Int32Array;

  constructor(volumes: ControlVolumes) {
    const { left, right, faceArea, cellCount } = volumes;
    const broadest = new Int32Array(cellCount).fill(-1);
    for (const cells of [left, right]) {
      for (let face = 0; face < cells.length; face++) {
        const cell = cells[face];
        if (broadest[cell] < 0 || faceArea[face] > faceArea[broadest[cell]]) broadest[cell] = face;
      }
    }
    this.volumes = volumes;
    this.broadest = broadest;
  }

  isRim(cell: number, face: number): boolean {
    const { faceArea } = this.volumes;
    return faceArea[face] < RIM * faceArea[this.broadest[cell]] && faceArea[face] > 0;
  }

  private rise(cell: number, vectors: Float64Array, at: number): number {
    const { faceNormal } = this.volumes;
    const from = 3 * this.broadest[cell];
    return (
      vectors[at] * faceNormal[from] + vectors[at + 1] * faceNormal[from + 1] + vectors[at + 2] * faceNormal[from + 2]
    );
  }

  /** 1 for an offset that stays within the cell's thickness, and falling to 0 as it leaves the layer. */
  trust(cell: number, vectors: Float64Array, at: number): number {
    const thickness = this.volumes.cellVolume[cell] / this.volumes.faceArea[this.broadest[cell]];
    return Math.min(1, (thickness / this.rise(cell, vectors, at)) ** 2);
  }

  /** Lays an offset into the layer. Only a merged cell, which is bent, has points of its own outside it. */
  flatten(cell: number, vectors: Float64Array, at: number): void {
    const excess = (1 - this.trust(cell, vectors, at)) * this.rise(cell, vectors, at);
    for (let i = 0; i < 3; i++) vectors[at + i] -= excess * this.volumes.faceNormal[3 * this.broadest[cell] + i];
  }
}
