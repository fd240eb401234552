import type { Real } from './real.ts';

/** As many components as the case has dimensions. */
export type Vector = readonly Real[];

export const total = (terms: readonly Real[]): Real => terms.reduce((sum, term) => sum + term, 0);
export const dot = (a: Vector, b: Vector): Real => total(a.map((component, i) => component * b[i]));
export const plus = (a: Vector, b: Vector): Vector => a.map((component, i) => component + b[i]);
export const minus = (a: Vector, b: Vector): Vector => a.map((component, i) => component - b[i]);
export const scaled = (factor: Real, a: Vector): Vector => a.map((component) => factor * component);
export const mean = (a: Real, b: Real): Real => (a === b ? a : 0.5 * (a + b));
export const midway = (a: Vector, b: Vector): Vector => a.map((component, i) => mean(component, b[i]));
export const zeros = (length: number): Vector => new Array<Real>(length).fill(0);

/** The part of `a` that lies in the plane with this unit normal. */
export const tangential = (a: Vector, normal: Vector): Vector => minus(a, scaled(dot(a, normal), normal));
