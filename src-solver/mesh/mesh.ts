/** A named range of boundary faces. */
export interface Patch {
  readonly name: string;
  readonly firstFace: number;
  readonly faceCount: number;
}

/** A structured block. Its cell (i, j, k) is `firstCell + i + ni (j + nj k)`. */
export interface Block {
  readonly name: string;
  readonly cells: readonly [ni: number, nj: number, nk: number];
  readonly firstCell: number;
}

/** A named set of cells, such as a mesh file's volume zone. */
export interface Region {
  readonly name: string;
  readonly cells: Int32Array;
}

/**
 * A face-based mesh (Li 2020, chapter 1). Interior faces come first, then boundary faces patch by patch.
 * A face's normal points out of its left cell: by the right-hand rule in 3-D, and in 2-D to the right of the way from
 * its first node to its second.
 */
export interface Mesh {
  readonly dimension: 2 | 3;
  /** x, y, z of each node [m]; z is 0 in 2-D. */
  readonly nodes: Float64Array;
  readonly cellCount: number;
  /** The nodes of face f are `faceNodes[faceStart[f] .. faceStart[f + 1])`. */
  readonly faceStart: Int32Array;
  readonly faceNodes: Int32Array;
  /** One entry per face. */
  readonly left: Int32Array;
  /** One entry per interior face, so its length is the number of those. */
  readonly right: Int32Array;
  readonly patches: readonly Patch[];
  /** Empty for an unstructured mesh. */
  readonly blocks: readonly Block[];
  readonly regions: readonly Region[];
}

/**
 * Metric terms; vectors take three entries each, also in 2-D. A planar mesh is 1 m deep. An axisymmetric one is turned
 * a full circle about the x axis: its areas and volumes are the planar ones times 2πy, and its centres stay planar.
 */
export interface Geometry {
  readonly axisymmetric: boolean;
  readonly cellVolume: Float64Array;
  readonly cellCentre: Float64Array;
  /** Zero for a face on the axis. */
  readonly faceArea: Float64Array;
  /** Unit normals, also on the axis. */
  readonly faceNormal: Float64Array;
  readonly faceCentre: Float64Array;
}
