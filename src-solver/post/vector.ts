import type { Vector3 } from '../support/vector.ts';

export type { Vector3 };

export const add = (a: Vector3, b: Vector3): Vector3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

export const subtract = (a: Vector3, b: Vector3): Vector3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

export const scale = (a: Vector3, factor: number): Vector3 => [a[0] * factor, a[1] * factor, a[2] * factor];

export const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a: Vector3, b: Vector3): Vector3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const norm = (a: Vector3): number => Math.sqrt(dot(a, a));

export const distance = (a: Vector3, b: Vector3): number => norm(subtract(a, b));

export const normalise = (a: Vector3): Vector3 => scale(a, 1 / norm(a));

export const lerp = (a: Vector3, b: Vector3, share: number): Vector3 => add(a, scale(subtract(b, a), share));
