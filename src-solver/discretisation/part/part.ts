/** One partition's share of a mesh, as the flat arrays that its kernels loop over. */
import type { Hierarchy } from '../../parallel/decomposition.ts';

/** Items of one loop: the cells that each touches, and its record. */
export interface ItemSet {
  readonly cells: Int32Array;
  readonly records: Float64Array;
}

export interface FaceSet extends ItemSet {
  /** The join, or the first patch with this set's condition. */
  readonly kind: number;
  /** In the numbering of the control volumes; left out for interior faces. */
  readonly faces?: Int32Array;
  /** The grid direction that each face crosses, for approximate factorisation. */
  readonly directions?: Int32Array;
}

/** The kind of the faces between one plane and the next, when marching. Their first cell is the upstream one. */
export const MARCHING = 0x7ffffffe;

/** Cells are numbered locally: the partition's own, tile by tile, then its halo. */
export interface Part {
  readonly firstTiles: Int32Array;
  readonly hierarchy: Hierarchy;
  readonly haloIds: Int32Array;
  readonly cells: Float64Array;
  /** `stencilWidth` neighbours for each own cell, padded with itself. */
  readonly stencils: ItemSet;
  readonly stencilWidth: number;
  /** (cell, neighbour) for what does not fit there or must be turned first. `kind` is as `StencilBuilder.turns`. */
  readonly extraLinks: readonly FaceSet[];
  readonly joins: readonly FaceSet[];
  readonly boundaries: readonly FaceSet[];
  /** Of own cells, for the red-black method. */
  readonly colours?: { readonly ofCell: Int32Array; readonly count: number };
}

/** Where a part's large arrays are made: in the heap that will use them, if that is at hand. */
export interface Allocator {
  doubles(length: number): Float64Array;
  integers(length: number): Int32Array;
}

export const PLAIN_ARRAYS: Allocator = {
  doubles: (length) => new Float64Array(length),
  integers: (length) => new Int32Array(length),
};
