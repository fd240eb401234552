import { siteOfFace, type Grid, type Scalar } from '../domain.ts';

/** Derived fields can be dear, and each cell is asked once for every face. */
function remembered(value: Scalar, count: number): Scalar {
  const known = new Float64Array(count).fill(NaN);
  return (site) => (Number.isNaN(known[site]) ? (known[site] = value(site)) : known[site]);
}

function gap(a: Float64Array, i: number, b: Float64Array, j: number): number {
  const x = a[3 * i] - b[3 * j];
  const y = a[3 * i + 1] - b[3 * j + 1];
  const z = a[3 * i + 2] - b[3 * j + 2];
  return Math.sqrt(x * x + y * y + z * z);
}

/**
 * A scalar at the nodes, or at those that `wanted` marks: the mean over the faces at each, by inverse distance.
 * A node on the boundary hears only boundary faces, so that a wall shows its own value.
 */
export function nodeValues({ mesh, geometry }: Grid, scalar: Scalar, wanted?: Uint8Array): Float64Array {
  const { nodes, faceStart, faceNodes, left, right } = mesh;
  const { faceCentre, cellCentre } = geometry;
  const value = remembered(scalar, mesh.cellCount);
  const sums = new Float64Array(nodes.length / 3);
  const weights = new Float64Array(sums.length);
  const isOpen = wanted?.slice() ?? new Uint8Array(sums.length).fill(1);

  function valueOn(face: number): number {
    if (face >= right.length) return scalar(siteOfFace(mesh, face));
    const toLeft = gap(faceCentre, face, cellCentre, left[face]);
    const toRight = gap(faceCentre, face, cellCentre, right[face]);
    return (toRight * value(left[face]) + toLeft * value(right[face])) / (toLeft + toRight);
  }

  function gather(firstFace: number, endFace: number): void {
    for (let face = firstFace; face < endFace; face++) {
      let own = NaN;
      for (let at = faceStart[face]; at < faceStart[face + 1]; at++) {
        const node = faceNodes[at];
        if (!isOpen[node]) continue;
        if (Number.isNaN(own)) own = valueOn(face);
        const weight = 1 / gap(nodes, node, faceCentre, face);
        sums[node] += weight * own;
        weights[node] += weight;
      }
    }
  }

  gather(right.length, left.length);
  for (let at = faceStart[right.length]; at < faceStart[left.length]; at++) isOpen[faceNodes[at]] = 0;
  gather(0, right.length);
  for (let node = 0; node < sums.length; node++) sums[node] /= weights[node];
  return sums;
}
