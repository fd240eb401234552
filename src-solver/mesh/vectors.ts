/** Vector algebra for work that is not done per cell. */
import type { Vector3 } from '../support/vector.ts';

export type Matrix3 = readonly [Vector3, Vector3, Vector3];

export const add = (a: Vector3, b: Vector3): Vector3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vector3, b: Vector3): Vector3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vector3, factor: number): Vector3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector3): number => Math.sqrt(dot(a, a));
export const unit = (a: Vector3): Vector3 => scale(a, 1 / norm(a));
export const distance = (a: Vector3, b: Vector3): number => norm(subtract(a, b));
export const between = (a: Vector3, b: Vector3, share: number): Vector3 => add(a, scale(subtract(b, a), share));
export const transform = (rows: Matrix3, a: Vector3): Vector3 => [dot(rows[0], a), dot(rows[1], a), dot(rows[2], a)];

export function cross(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Entry `index` of an array with three numbers to an entry. */
export function vectorAt(values: ArrayLike<number>, index: number): Vector3 {
  return [values[3 * index], values[3 * index + 1], values[3 * index + 2]];
}

/** Rodrigues' formula; the angle [rad] follows the right-hand rule. */
export function rotationAbout(axis: Vector3, angle: number): Matrix3 {
  const [x, y, z] = unit(axis);
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  const t = 1 - c;
  return [
    [c + t * x * x, t * x * y - s * z, t * x * z + s * y],
    [t * x * y + s * z, c + t * y * y, t * y * z - s * x],
    [t * x * z - s * y, t * y * z + s * x, c + t * z * z],
  ];
}

/** The angle that turns `from` towards `to`, as seen along the unit vector `axis`. */
export function angleAbout(axis: Vector3, from: Vector3, to: Vector3): number {
  return Math.atan2(dot(axis, cross(from, to)), dot(from, to) - dot(from, axis) * dot(to, axis));
}

export const formatNumber = (value: number): string => String(Number(value.toPrecision(5)));

export function formatPoint(point: Vector3, dimension: number): string {
  return `(${point.slice(0, dimension).map(formatNumber).join(', ')})`;
}
