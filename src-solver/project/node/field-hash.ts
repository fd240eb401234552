import { createHash } from 'node:crypto';
import type { Mixture } from '../../fluids/fluid.ts';
import type { Fields } from '../../solve/solution.ts';
import { bytesOf } from './archive.ts';

/** The unknowns that a solution may have, from which all its other fields follow. */
export const primaryFields = (mixture?: Mixture): string[] => [
  'pressure',
  'velocity',
  'temperature',
  'nuTilde',
  ...(mixture?.carried.map(({ name }) => name) ?? []),
];

/** SHA-256 of the primary cell fields that exist, one after another, as little-endian doubles in the mesh's order. */
export function fieldHash(cells: Fields, mixture?: Mixture): string {
  const hash = createHash('sha256');
  for (const name of primaryFields(mixture))
    for (const chunk of name in cells ? bytesOf(cells[name]) : []) hash.update(chunk);
  return hash.digest('hex');
}
