/** Mirrored and revolved copies of what was computed on part of a domain. */
import type { Expression } from '../../formula/expression.ts';
import { distance, dot, scale, subtract, vectorAt } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { facesOfPatches, type Domain } from '../domain.ts';
import { AXES, type Axis } from '../fields/catalogue.ts';
import { heightAbove } from '../sampling/locate.ts';
import type { Shape } from '../scene/layer.ts';
import { ShapeBuilder, type Surface } from './builder.ts';
import type { Plane } from './contour.ts';

/** The plane of each boundary that is flat and acts as a mirror: a symmetry plane, an axis or a slip wall. */
export function mirrorPlanes(domain: Domain): Map<string, Plane> {
  const { mesh, geometry, problem } = domain;
  const planes = new Map<string, Plane>();
  mesh.patches.forEach(({ name, firstFace }, index) => {
    const boundary = problem.boundaries[index];
    if (boundary.type === 'wall' ? !boundary.slip : boundary.type !== 'symmetry' && boundary.type !== 'axis') return;
    const plane = { point: vectorAt(geometry.faceCentre, firstFace), normal: vectorAt(geometry.faceNormal, firstFace) };
    const isOnPlane = (face: number): boolean => {
      const centre = vectorAt(geometry.faceCentre, face);
      return Math.abs(heightAbove(domain, firstFace, centre)) <= 1e-6 * distance(centre, plane.point);
    };
    const isKnown = [...planes.values()].some(
      ({ point, normal }) =>
        dot(normal, plane.normal) > 1 - 1e-9 &&
        Math.abs(heightAbove(domain, firstFace, point)) <= 1e-6 * distance(point, plane.point),
    );
    if (!isKnown && facesOfPatches(mesh, [name]).every(isOnPlane)) planes.set(name, plane);
  });
  return planes;
}

/** −1 for a component that a mirror across a coordinate plane turns round. Formulas are mirrored as they stand. */
export function parityOf(field: Expression, { normal }: Plane): number {
  const [name, axis] = typeof field === 'object' && 'variable' in field ? field.variable.split('.') : [];
  const across = normal.findIndex((component) => Math.abs(component) > 1 - 1e-9);
  if (across < 0) return 1;
  if (name === 'turbulentShearStress') return across < 2 ? -1 : 1;
  if (!axis) return 1;
  return (AXES.indexOf(axis as Axis) === across) === (name === 'vorticity') ? 1 : -1;
}

function moved<Kind extends Shape>(shape: Kind, move: (point: Vector3) => Vector3): Kind {
  const points = new Float32Array(shape.points.length);
  for (let point = 0; point < points.length / 3; point++) points.set(move(vectorAt(shape.points, point)), 3 * point);
  return { ...shape, points };
}

export const reflect = (at: Vector3, { point, normal }: Plane): Vector3 =>
  subtract(at, scale(normal, 2 * dot(normal, subtract(at, point))));

export function mirrored<Kind extends Shape>(shape: Kind, plane: Plane, parity: number): Kind {
  const values = shape.values && parity < 0 ? Float64Array.from(shape.values, (value) => -value) : shape.values;
  return { ...moved(shape, (point) => reflect(point, plane)), values };
}

/** About the x axis and away from +z, so that what is left open faces the oblique view. */
const turn = ([x, y]: Vector3, angle: number): Vector3 => [x, y * Math.cos(angle), -y * Math.sin(angle)];

export const turned = <Kind extends Shape>(shape: Kind, angle: number): Kind => moved(shape, (at) => turn(at, angle));

const SECTOR = Math.PI / 36;

/** The surface that lines sweep as they turn about the x axis. */
export function swept({ points, lines = new Uint32Array(), values }: Shape, angle: number): Surface {
  const builder = new ShapeBuilder();
  const count = points.length / 3;
  const sectors = Math.ceil(angle / SECTOR);
  for (let sector = 0; sector <= sectors; sector++) {
    for (let k = 0; k < count; k++) builder.point(turn(vectorAt(points, k), (angle * sector) / sectors), values?.[k]);
    for (let at = 0; sector > 0 && at < lines.length; at += 2) {
      const [a, b] = [lines[at] + sector * count, lines[at + 1] + sector * count];
      builder.triangles.push(a, b, b - count, a, b - count, a - count);
    }
  }
  return builder.toSurface();
}
