import type { Geometry, Mesh } from './mesh.ts';

/**
 * Volumes, centroids, areas and normals. A cell is cut into triangles (2-D) or tetrahedra (3-D) that meet at one of its
 * own nodes, and all sums are taken relative to that node, so a thin cell far from the origin keeps its digits.
 * A tangled cell gets a volume of zero or less; `checkMesh` reports it.
 */
export function computeGeometry(mesh: Mesh, axisymmetric = false): Geometry {
  const faceCount = mesh.left.length;
  const geometry: Geometry = {
    axisymmetric,
    cellVolume: new Float64Array(mesh.cellCount),
    cellCentre: new Float64Array(3 * mesh.cellCount),
    faceArea: new Float64Array(faceCount),
    faceNormal: new Float64Array(3 * faceCount),
    faceCentre: new Float64Array(3 * faceCount),
  };
  const apexes = chooseApexes(mesh);
  if (mesh.dimension === 2) sumPolygons(mesh, apexes, geometry);
  else sumPolyhedra(mesh, apexes, geometry);
  finishCentroids(mesh, apexes, geometry);
  if (axisymmetric) turnAboutAxis(geometry);
  return geometry;
}

/** For each cell, the offset in `nodes` of one of its nodes. */
function chooseApexes({ cellCount, left, right, faceStart, faceNodes }: Mesh): Int32Array {
  const apexes = new Int32Array(cellCount);
  for (let face = 0; face < left.length; face++) {
    const node = 3 * faceNodes[faceStart[face]];
    apexes[left[face]] = node;
    if (face < right.length) apexes[right[face]] = node;
  }
  return apexes;
}

/** Leaves each cell's first moment about its apex in `cellCentre`. */
function sumPolygons({ nodes, faceNodes, left, right }: Mesh, apexes: Int32Array, geometry: Geometry): void {
  const { cellVolume, cellCentre, faceArea, faceNormal, faceCentre } = geometry;
  for (let face = 0; face < left.length; face++) {
    const a = 3 * faceNodes[2 * face];
    const b = 3 * faceNodes[2 * face + 1];
    const sx = nodes[b + 1] - nodes[a + 1];
    const sy = nodes[a] - nodes[b];
    const length = Math.sqrt(sx * sx + sy * sy);
    faceArea[face] = length;
    faceNormal[3 * face] = length > 0 ? sx / length : 1;
    faceNormal[3 * face + 1] = length > 0 ? sy / length : 0;
    faceCentre[3 * face] = (nodes[a] + nodes[b]) / 2;
    faceCentre[3 * face + 1] = (nodes[a + 1] + nodes[b + 1]) / 2;
    for (let side = face < right.length ? 1 : 0; side >= 0; side--) {
      const cell = side === 0 ? left[face] : right[face];
      const dx = nodes[a] - nodes[apexes[cell]] - sy / 2;
      const dy = nodes[a + 1] - nodes[apexes[cell] + 1] + sx / 2;
      const area = (0.5 - side) * (sx * dx + sy * dy);
      cellVolume[cell] += area;
      cellCentre[3 * cell] += (2 / 3) * area * dx;
      cellCentre[3 * cell + 1] += (2 / 3) * area * dy;
    }
  }
}

/**
 * A face is a fan of triangles t about its mean point m, with area vectors S_t and centroids m + e_t. With S = Σ S_t,
 * M = Σ e_t ⊗ S_t and d = m − apex, its tetrahedra have volume S·d/3 and first moment ((S·d) d + M d)/4, and the face's
 * centroid is m + M S/|S|². One pass over the nodes thus serves the face and both its cells, warped or not.
 */
function sumPolyhedra(mesh: Mesh, apexes: Int32Array, geometry: Geometry): void {
  const { nodes, faceStart, faceNodes, left, right } = mesh;
  const { cellVolume, cellCentre, faceArea, faceNormal, faceCentre } = geometry;
  // prettier-ignore
  for (let face = 0; face < left.length; face++) {
    const start = faceStart[face], end = faceStart[face + 1];
    const last = 3 * faceNodes[end - 1];
    const ox = nodes[last], oy = nodes[last + 1], oz = nodes[last + 2];
    let mx = 0, my = 0, mz = 0;
    for (let at = start; at < end - 1; at++) {
      const node = 3 * faceNodes[at];
      mx += nodes[node] - ox; my += nodes[node + 1] - oy; mz += nodes[node + 2] - oz;
    }
    mx /= end - start; my /= end - start; mz /= end - start;

    let sx = 0, sy = 0, sz = 0;
    let xx = 0, xy = 0, xz = 0, yx = 0, yy = 0, yz = 0, zx = 0, zy = 0, zz = 0;
    let ax = -mx, ay = -my, az = -mz;
    for (let at = start; at < end; at++) {
      const node = 3 * faceNodes[at];
      const bx = nodes[node] - ox - mx, by = nodes[node + 1] - oy - my, bz = nodes[node + 2] - oz - mz;
      const tx = (ay * bz - az * by) / 2, ty = (az * bx - ax * bz) / 2, tz = (ax * by - ay * bx) / 2;
      const ex = (ax + bx) * THIRD, ey = (ay + by) * THIRD, ez = (az + bz) * THIRD;
      sx += tx; sy += ty; sz += tz;
      xx += ex * tx; xy += ex * ty; xz += ex * tz;
      yx += ey * tx; yy += ey * ty; yz += ey * tz;
      zx += ez * tx; zy += ez * ty; zz += ez * tz;
      ax = bx; ay = by; az = bz;
    }

    const area = Math.sqrt(sx * sx + sy * sy + sz * sz);
    const inverse = area > 0 ? 1 / area : 0;
    const nx = area > 0 ? sx * inverse : 1, ny = sy * inverse, nz = sz * inverse;
    faceArea[face] = area;
    faceNormal[3 * face] = nx; faceNormal[3 * face + 1] = ny; faceNormal[3 * face + 2] = nz;
    faceCentre[3 * face] = ox + (mx + (xx * nx + xy * ny + xz * nz) * inverse);
    faceCentre[3 * face + 1] = oy + (my + (yx * nx + yy * ny + yz * nz) * inverse);
    faceCentre[3 * face + 2] = oz + (mz + (zx * nx + zy * ny + zz * nz) * inverse);

    for (let side = face < right.length ? 1 : 0; side >= 0; side--) {
      const cell = side === 0 ? left[face] : right[face];
      const apex = apexes[cell], sign = 1 - 2 * side;
      const dx = ox - nodes[apex] + mx, dy = oy - nodes[apex + 1] + my, dz = oz - nodes[apex + 2] + mz;
      const height = sx * dx + sy * dy + sz * dz;
      cellVolume[cell] += sign * THIRD * height;
      cellCentre[3 * cell] += (sign / 4) * (height * dx + xx * dx + xy * dy + xz * dz);
      cellCentre[3 * cell + 1] += (sign / 4) * (height * dy + yx * dx + yy * dy + yz * dz);
      cellCentre[3 * cell + 2] += (sign / 4) * (height * dz + zx * dx + zy * dy + zz * dz);
    }
  }
}

const THIRD = 1 / 3;

function finishCentroids({ nodes }: Mesh, apexes: Int32Array, { cellVolume, cellCentre }: Geometry): void {
  for (let cell = 0; cell < apexes.length; cell++) {
    const inverse = cellVolume[cell] === 0 ? 0 : 1 / cellVolume[cell];
    for (let axis = 0; axis < 3; axis++) {
      cellCentre[3 * cell + axis] = nodes[apexes[cell] + axis] + cellCentre[3 * cell + axis] * inverse;
    }
  }
}

/** Pappus's theorems. A face within round-off of the axis, as at y = sin π, is on it. */
function turnAboutAxis({ cellVolume, cellCentre, faceArea, faceCentre }: Geometry): void {
  for (let cell = 0; cell < cellVolume.length; cell++) cellVolume[cell] *= 2 * Math.PI * cellCentre[3 * cell + 1];
  for (let face = 0; face < faceArea.length; face++) {
    const radius = faceCentre[3 * face + 1];
    faceArea[face] *= radius > 1e-10 * faceArea[face] ? 2 * Math.PI * radius : 0;
  }
}
