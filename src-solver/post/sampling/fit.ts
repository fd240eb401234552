/** Third-order interpolation: a quadratic through one site's value, fitted by least squares to the sites around it. */
import { nodesOf } from '../../mesh/lookup.ts';
import { cross, dot, subtract, unit, vectorAt } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { siteAcross, siteOfFace, sitePosition, type Grid, type Scalar } from '../domain.ts';
import type { FacesOf } from './topology.ts';

/** Gives a scalar's interpolant near the fit's site. */
export type Fit = (value: Scalar) => (point: Vector3) => number;

type Matrix = number[][];

/** Relative weight of a pull of the curvatures towards zero, which settles those that the stencil cannot see. */
const RIDGE = 1e-9;
/** Beyond a bend of about 45°, a surface has an edge that interpolation should not cross. */
const LEAST_COSINE = 0.7;

function inner(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/** L of L Lᵀ = Σ w r rᵀ + diag(ridge). A direction that the rows leave out gets an infinite pivot, and so drops out. */
function cholesky(rows: Matrix, weights: readonly number[], ridge: readonly number[]): Matrix {
  const lower = ridge.map(() => ridge.map(() => 0));
  for (let i = 0; i < ridge.length; i++) {
    for (let j = 0; j <= i; j++) {
      let entry = i === j ? ridge[i] : 0;
      for (let row = 0; row < rows.length; row++) entry += weights[row] * rows[row][i] * rows[row][j];
      const rest = entry - inner(lower[i], lower[j]);
      lower[i][j] = j < i ? rest / lower[j][j] : rest > 1e-14 * entry ? Math.sqrt(rest) : Infinity;
    }
  }
  return lower;
}

function solveLower(lower: Matrix, vector: number[]): number[] {
  for (let i = 0; i < vector.length; i++) {
    for (let j = 0; j < i; j++) vector[i] -= lower[i][j] * vector[j];
    vector[i] /= lower[i][i];
  }
  return vector;
}

function solveUpper(lower: Matrix, vector: number[]): number[] {
  for (let i = vector.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < vector.length; j++) vector[i] -= lower[j][i] * vector[j];
    vector[i] /= lower[i][i];
  }
  return vector;
}

function monomials(offset: readonly number[]): number[] {
  const terms = [...offset];
  for (let i = 0; i < offset.length; i++) for (let j = 0; j <= i; j++) terms.push(offset[i] * offset[j]);
  return terms;
}

/**
 * Offsets are measured along `axes` and scaled to unit covariance, so a thin cell fits as well as a square one.
 * The result passes the stencil's own range only by what exceeds the fit's worst residual. That costs a smooth peak
 * O(h³), and leaves no overshoot at a shock, where the residual is of the size of the jump.
 */
function quadraticFit(grid: Grid, centre: number, sites: readonly number[], axes: readonly Vector3[]): Fit {
  const origin = sitePosition(grid, centre);
  const offsetOf = (point: Vector3): number[] => axes.map((axis) => dot(axis, subtract(point, origin)));
  const offsets = sites.map((site) => offsetOf(sitePosition(grid, site)));
  const spread = cholesky(
    offsets,
    offsets.map(() => 1),
    axes.map(() => 0),
  );
  const rows = offsets.map((offset) => monomials(solveLower(spread, offset)));
  // The steep weight lets the nearest sites set all that they can; the floor guards against coincident centres.
  const weights = offsets.map((scaled) => (inner(scaled, scaled) + 1e-6) ** -3);
  const curvatureWeight = offsets.reduce((sum, scaled, row) => sum + weights[row] * inner(scaled, scaled) ** 2, 0);
  const ridge = monomials(axes.map(() => 0)).map((_, term) => (term < axes.length ? 0 : RIDGE * curvatureWeight));
  const factor = cholesky(rows, weights, ridge);

  return (value) => {
    const base = value(centre);
    const changes = sites.map((site) => value(site) - base);
    const coefficients = ridge.map(() => 0);
    for (let row = 0; row < rows.length; row++) {
      for (let term = 0; term < ridge.length; term++)
        coefficients[term] += weights[row] * changes[row] * rows[row][term];
    }
    solveUpper(factor, solveLower(factor, coefficients));
    const [least, most] = [Math.min(0, ...changes), Math.max(0, ...changes)];
    return (point) => {
      const change = inner(coefficients, monomials(solveLower(spread, offsetOf(point))));
      if (!(change < least || change > most)) return base + change;
      const residual = Math.max(...rows.map((row, index) => Math.abs(inner(coefficients, row) - changes[index])));
      return base + (change < least ? Math.min(least, change + residual) : Math.max(most, change - residual));
    };
  };
}

function twoRings(centre: number, neighbours: (item: number) => number[]): number[] {
  const first = neighbours(centre);
  return [...new Set([...first, ...first.flatMap(neighbours)])].filter((item) => item !== centre);
}

const CARTESIAN: readonly Vector3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Around a cell, over two rings of cells and boundary faces. */
export function cellFit(grid: Grid, cell: number, facesOf: FacesOf): Fit {
  const { mesh } = grid;
  const neighbours = (site: number): number[] =>
    site < mesh.cellCount ? [...facesOf(site)].map((face) => siteAcross(mesh, face, site)) : [];
  return quadraticFit(grid, cell, twoRings(cell, neighbours), CARTESIAN.slice(0, mesh.dimension));
}

/** Around a boundary face, in its plane and from boundary values alone. */
export function faceFit(grid: Grid, face: number, neighbours: (face: number) => number[]): Fit {
  const { mesh, geometry } = grid;
  const normal = vectorAt(geometry.faceNormal, face);
  const isSmooth = (other: number): boolean => dot(normal, vectorAt(geometry.faceNormal, other)) > LEAST_COSINE;
  const sites = twoRings(face, (from) => neighbours(from).filter(isSmooth)).map((other) => siteOfFace(mesh, other));
  const corner = vectorAt(mesh.nodes, nodesOf(mesh, face)[0]);
  const tangent = unit(subtract(corner, vectorAt(geometry.faceCentre, face)));
  const axes = mesh.dimension === 2 ? [tangent] : [tangent, cross(normal, tangent)];
  return quadraticFit(grid, siteOfFace(mesh, face), sites, axes);
}
