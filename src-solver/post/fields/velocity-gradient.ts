import { faceOfSite, type Grid, type Scalar } from '../domain.ts';

/** ∂uᵢ/∂xⱼ at a site, as entry 3i + j. The array is reused by the next call. */
export type Tensor = (site: number) => Float64Array;

/** On a boundary face, the cell's gradient is corrected along the normal so that it leads to the face's value. */
export function velocityGradient(grid: Grid, velocity: readonly Scalar[], gradients: readonly Float64Array[]): Tensor {
  const { mesh, geometry } = grid;
  const { cellCentre, faceCentre, faceNormal } = geometry;
  const tensor = new Float64Array(9);

  function correct(site: number, face: number, cell: number): void {
    for (let i = 0; i < 3; i++) {
      let mismatch = velocity[i](site) - velocity[i](cell);
      let height = 0;
      for (let j = 0; j < 3; j++) {
        const step = faceCentre[3 * face + j] - cellCentre[3 * cell + j];
        mismatch -= tensor[3 * i + j] * step;
        height += faceNormal[3 * face + j] * step;
      }
      for (let j = 0; j < 3; j++) tensor[3 * i + j] += (mismatch / height) * faceNormal[3 * face + j];
    }
  }

  return (site) => {
    const face = faceOfSite(mesh, site);
    const cell = site < mesh.cellCount ? site : mesh.left[face];
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) tensor[3 * i + j] = gradients[i][3 * cell + j];
    if (cell !== site) correct(site, face, cell);
    if (geometry.axisymmetric) tensor[8] = velocity[1](cell) / cellCentre[3 * cell + 1];
    return tensor;
  };
}

/** 2 S:S, with S the symmetric part. */
export const strainSquared = (g: Float64Array): number =>
  2 * (g[0] ** 2 + g[4] ** 2 + g[8] ** 2) + (g[1] + g[3]) ** 2 + (g[2] + g[6]) ** 2 + (g[5] + g[7]) ** 2;

/** The viscous heating over μ: 2 S:S − ⅔ (∇·u)². */
export const dissipationFunction = (g: Float64Array): number => strainSquared(g) - (2 / 3) * (g[0] + g[4] + g[8]) ** 2;

/** ½ (Ω:Ω − S:S) = −½ gᵢⱼ gⱼᵢ. */
export const qCriterion = (g: Float64Array): number =>
  -0.5 * (g[0] ** 2 + g[4] ** 2 + g[8] ** 2) - g[1] * g[3] - g[2] * g[6] - g[5] * g[7];

export function curl(g: Float64Array, axis: number): number {
  const j = (axis + 1) % 3;
  const k = (axis + 2) % 3;
  return g[3 * k + j] - g[3 * j + k];
}
