import type { Grid, Scalar } from '../domain.ts';

/** Keeps a cell whose neighbours nearly lie in one plane, as on a thin curved layer, from dividing by round-off. */
const RIDGE = 1e-12;

/** Calls `visit` for each face with the sites on its two sides and the step d between them, divided by |d|². */
function forEachStep(
  { mesh, geometry }: Grid,
  visit: (left: number, other: number, x: number, y: number, z: number) => void,
): void {
  const { cellCentre, faceCentre } = geometry;
  const interior = mesh.right.length;
  for (let face = 0; face < mesh.left.length; face++) {
    const left = mesh.left[face];
    const other = face < interior ? mesh.right[face] : mesh.cellCount + face - interior;
    const centres = face < interior ? cellCentre : faceCentre;
    const at = 3 * (face < interior ? other : face);
    const x = centres[at] - cellCentre[3 * left];
    const y = centres[at + 1] - cellCentre[3 * left + 1];
    const z = centres[at + 2] - cellCentre[3 * left + 2];
    const scale = 1 / (x * x + y * y + z * z);
    visit(left, other, x * scale, y * scale, z * scale);
  }
}

/** Σ d dᵀ / |d|² of each cell, as xx, xy, xz, yy, yz, zz. */
function normalMatrices(grid: Grid): Float64Array {
  const { cellCount } = grid.mesh;
  const sums = new Float64Array(6 * cellCount);
  forEachStep(grid, (left, other, x, y, z) => {
    const scale = 1 / (x * x + y * y + z * z);
    for (let side = other < cellCount ? 1 : 0; side >= 0; side--) {
      const at = 6 * (side ? other : left);
      sums[at] += x * x * scale;
      sums[at + 1] += x * y * scale;
      sums[at + 2] += x * z * scale;
      sums[at + 3] += y * y * scale;
      sums[at + 4] += y * z * scale;
      sums[at + 5] += z * z * scale;
    }
  });
  return sums;
}

function solveInPlace(matrices: Float64Array, vectors: Float64Array, isPlanar: boolean): void {
  for (let m = 0, v = 0; v < vectors.length; m += 6, v += 3) {
    const xx = matrices[m] + RIDGE;
    const xy = matrices[m + 1];
    const xz = matrices[m + 2];
    const yy = matrices[m + 3] + RIDGE;
    const yz = matrices[m + 4];
    const zz = isPlanar ? 1 : matrices[m + 5] + RIDGE;
    const cxx = yy * zz - yz * yz;
    const cxy = xz * yz - xy * zz;
    const cxz = xy * yz - xz * yy;
    const cyz = xy * xz - xx * yz;
    const scale = 1 / (xx * cxx + xy * cxy + xz * cxz);
    const x = vectors[v] * scale;
    const y = vectors[v + 1] * scale;
    const z = vectors[v + 2] * scale;
    vectors[v] = cxx * x + cxy * y + cxz * z;
    vectors[v + 1] = cxy * x + (xx * zz - xz * xz) * y + cyz * z;
    vectors[v + 2] = cxz * x + cyz * y + (xx * yy - xy * xy) * z;
  }
}

/** The gradient of each scalar in every cell, by least squares over face neighbours with weights 1/|d|². */
export function cellGradients(grid: Grid, scalars: readonly Scalar[]): Float64Array[] {
  const { cellCount, dimension } = grid.mesh;
  const matrices = normalMatrices(grid);
  return scalars.map((value) => {
    const gradient = new Float64Array(3 * cellCount);
    forEachStep(grid, (left, other, x, y, z) => {
      const change = value(other) - value(left);
      for (let side = other < cellCount ? 1 : 0; side >= 0; side--) {
        const at = 3 * (side ? other : left);
        gradient[at] += x * change;
        gradient[at + 1] += y * change;
        gradient[at + 2] += z * change;
      }
    });
    solveInPlace(matrices, gradient, dimension === 2);
    return gradient;
  });
}
