import type { Shape } from '../topology/shapes.ts';

/** An element of any order, whose corners are the first of its nodes. */
export interface ElementType extends Shape {
  readonly nodeCount: number;
}

/** A look-up by type number, from each shape's node counts by type number. */
export function elementTypes(...families: [Shape, Record<number, number>][]): (ElementType | undefined)[] {
  const types: ElementType[] = [];
  for (const [shape, counts] of families) {
    for (const [type, nodeCount] of Object.entries(counts)) types[Number(type)] = { ...shape, nodeCount };
  }
  return types;
}
