import type { PeriodicPair } from '../solve/problem.ts';
import { InputError } from '../support/errors.ts';
import type { Vector3 } from '../support/vector.ts';
import { facesOf, nodesOf, patchNamed } from './lookup.ts';
import type { Geometry, Mesh } from './mesh.ts';
import { SurfaceTree } from './surface-tree.ts';
import * as v from './vectors.ts';

/** What lays one patch on the other. The angle [rad] follows the right-hand rule about the axis through `centre`. */
export type PeriodicMotion =
  { readonly translation: Vector3 } | { readonly axis: Vector3; readonly angle: number; readonly centre?: Vector3 };

type Motion = Pick<PeriodicPair, 'rotation' | 'translation'>;
export type PeriodicMatch = Pick<PeriodicPair, 'rotation' | 'translation' | 'partners'>;

interface Attempt extends PeriodicMatch {
  /** The worst pair: its place in `partners`, its gap [m], and that gap over the size of the face. */
  readonly worst: { readonly at: number; readonly gap: number; readonly misfit: number };
}

/** Faces match if their nodes are nearer than this share of their size, which leaves room for single precision. */
const TOLERANCE = 0.02;

/** Pairs the faces of two patches. Without `motion`, it is found from their centroids and mean normals. */
export function matchPeriodic(
  mesh: Mesh,
  geometry: Geometry,
  from: string,
  to: string,
  motion?: PeriodicMotion,
): PeriodicMatch {
  const [sources, targets] = [from, to].map((name) => facesOf(patchNamed(mesh, name)));
  if (from === to || sources.length !== targets.length) {
    throw new InputError({
      message:
        from === to
          ? `"${from}" cannot be periodic with itself.`
          : `"${from}" has ${sources.length} faces and "${to}" has ${targets.length}, so they cannot be periodic.`,
      hint: 'Periodic boundaries come in pairs with the same surface mesh.',
    });
  }
  const tree = new SurfaceTree(mesh, targets);
  const attempts: Attempt[] = [];
  for (const candidate of motion ? [givenMotion(motion)] : likelyMotions(mesh, geometry, sources, targets)) {
    const { worst, ...match } = pairFaces(mesh, geometry, sources, tree, candidate);
    if (worst.misfit <= TOLERANCE) return match;
    attempts.push({ worst, ...match });
  }
  const { worst, partners } = attempts.reduce((a, b) => (b.worst.gap < a.worst.gap ? b : a));
  const place = (face: number): string => v.formatPoint(v.vectorAt(geometry.faceCentre, face), mesh.dimension);
  throw new InputError({
    message:
      `The faces of "${from}" and "${to}" do not match. The worst pair, at ${place(sources[worst.at])} and ` +
      `${place(partners[worst.at])}, is ${v.formatNumber(worst.gap)} m apart once the one is moved on to the other.`,
    hint: `${motion ? 'Check the motion and its sign, or leave it out. ' : ''}Give both boundaries the same surface mesh.`,
  });
}

function givenMotion(motion: PeriodicMotion): Motion {
  if ('translation' in motion) return motion;
  if (v.norm(motion.axis) === 0) throw new InputError({ message: 'The axis of rotation has no direction.' });
  const centre = motion.centre ?? [0, 0, 0];
  const rotation = v.rotationAbout(motion.axis, motion.angle);
  return { rotation, translation: v.subtract(centre, v.transform(rotation, centre)) };
}

/** A rotation moves the centroid and the mean normal at right angles to its axis, which gives the axis away. */
function likelyMotions(mesh: Mesh, geometry: Geometry, sources: Int32Array, targets: Int32Array): Motion[] {
  const [start, end] = [sources, targets].map((faces) => areaMean(geometry, geometry.faceCentre, faces));
  const before = areaMean(geometry, geometry.faceNormal, sources);
  const after = v.scale(areaMean(geometry, geometry.faceNormal, targets), -1);
  const shift = v.subtract(end, start);
  const axes: Vector3[] =
    mesh.dimension === 2 ? [[0, 0, 1]] : [v.cross(shift, v.subtract(after, before)), v.cross(before, after)];
  const turns = axes
    .filter((axis) => v.norm(axis) > 0 && !geometry.axisymmetric)
    .map((axis) => v.rotationAbout(axis, v.angleAbout(v.unit(axis), before, after)))
    .map((rotation) => ({ rotation, translation: v.subtract(end, v.transform(rotation, start)) }));
  return [{ translation: shift }, ...turns];
}

function areaMean({ faceArea }: Geometry, vectors: Float64Array, faces: Int32Array): Vector3 {
  let sum: Vector3 = [0, 0, 0];
  for (const face of faces) sum = v.add(sum, v.scale(v.vectorAt(vectors, face), faceArea[face]));
  return v.scale(sum, 1 / (Array.from(faces).reduce((area, face) => area + faceArea[face], 0) || 1));
}

function pairFaces(mesh: Mesh, geometry: Geometry, sources: Int32Array, tree: SurfaceTree, motion: Motion): Attempt {
  const turn = (vector: Vector3): Vector3 => (motion.rotation ? v.transform(motion.rotation, vector) : vector);
  const move = (point: Vector3): Vector3 => v.add(turn(point), motion.translation);
  const pointsOf = (face: number): Vector3[] => Array.from(nodesOf(mesh, face), (node) => v.vectorAt(mesh.nodes, node));
  const taken = new Set<number>();
  let worst = { at: 0, gap: 0, misfit: 0 };
  const partners = sources.map((face, at) => {
    tree.distanceTo(...move(v.vectorAt(geometry.faceCentre, face)));
    const partner = tree.nearestFace;
    const [moved, fixed] = [pointsOf(face).map(move), pointsOf(partner)];
    const size = Math.max(...moved.map((point) => v.distance(point, moved[0])));
    const opposed = v.dot(turn(v.vectorAt(geometry.faceNormal, face)), v.vectorAt(geometry.faceNormal, partner)) < 0;
    const gap = Math.max(...moved.map((point) => Math.min(...fixed.map((other) => v.distance(point, other)))));
    const misfit = Math.max(gap / size, taken.has(partner) || !opposed ? 2 * TOLERANCE : 0);
    if (misfit > worst.misfit) worst = { at, gap: opposed ? gap : Math.max(gap, size), misfit };
    taken.add(partner);
    return partner;
  });
  return { ...motion, partners, worst };
}
