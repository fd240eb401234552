/**
 * The faces of the standard solids, by number of corners, each with its normal pointing out. Corners and faces are in
 * the order of the CGNS standard: a base whose normal points into the cell, then the apex or the corners above the base.
 */
// prettier-ignore
export const SOLID_FACES: Readonly<Record<number, readonly (readonly number[])[] | undefined>> = {
  4: [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]],
  5: [[0, 3, 2, 1], [0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]],
  6: [[0, 1, 4, 3], [1, 2, 5, 4], [2, 0, 3, 5], [0, 2, 1], [3, 4, 5]],
  8: [[0, 3, 2, 1], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [0, 4, 7, 3], [4, 5, 6, 7]],
};

export interface Shape {
  readonly dimension: number;
  readonly corners: number;
}

export const POINT: Shape = { dimension: 0, corners: 1 };
export const LINE: Shape = { dimension: 1, corners: 2 };
export const TRIANGLE: Shape = { dimension: 2, corners: 3 };
export const QUADRILATERAL: Shape = { dimension: 2, corners: 4 };
export const TETRAHEDRON: Shape = { dimension: 3, corners: 4 };
export const PYRAMID: Shape = { dimension: 3, corners: 5 };
export const PRISM: Shape = { dimension: 3, corners: 6 };
export const HEXAHEDRON: Shape = { dimension: 3, corners: 8 };

/** Drops repeated nodes from a face in place. Returns how many are left, or 0 if it has collapsed to no area. */
export function dropRepeatedNodes(face: Int32Array, length: number, dimension: number): number {
  let kept = 0;
  for (let i = 0; i < length; i++) if (kept === 0 || face[i] !== face[kept - 1]) face[kept++] = face[i];
  if (kept > 1 && face[0] === face[kept - 1]) kept--;
  const foldedFlat = kept === 4 && (face[0] === face[2] || face[1] === face[3]);
  return kept < dimension || foldedFlat ? 0 : kept;
}
