/** A parallel projection as plain data, so that a view can be saved, and shared between two windows on a scene. */
import { add, between, cross, dot, rotationAbout, scale, subtract, transform, unit } from '../../mesh/vectors.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { Bounds } from '../domain.ts';

export interface Camera {
  /** The point in the middle of the picture. */
  readonly centre: Vector3;
  /** Unit vectors. */
  readonly right: Vector3;
  readonly up: Vector3;
  /** The height of the picture [m]. */
  readonly height: number;
}

/** In pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Orientation = Pick<Camera, 'right' | 'up'>;

function lookingFrom(eye: Vector3, upwards: Vector3): Orientation {
  const right = unit(cross(upwards, eye));
  return { right, up: unit(cross(eye, right)) };
}

export const ORIENTATIONS = {
  x: lookingFrom([1, 0, 0], [0, 1, 0]),
  y: lookingFrom([0, 1, 0], [0, 0, -1]),
  z: lookingFrom([0, 0, 1], [0, 1, 0]),
  oblique: lookingFrom([0.62, 0.48, 1], [0, 1, 0]),
} as const;

export const towardsEye = ({ right, up }: Orientation): Vector3 => cross(right, up);

/** The share of the picture that a fitted scene fills. */
const FILL = 0.86;

/** Shows all of `bounds`, and leaves `margin` pixels free at the right. */
export function fitCamera({ min, max }: Bounds, { right, up }: Orientation, size: Size, margin = 0): Camera {
  const extent = subtract(max, min);
  const across = (axis: Vector3): number => dot(extent, [Math.abs(axis[0]), Math.abs(axis[1]), Math.abs(axis[2])]);
  const height = Math.max(across(up), (across(right) * size.height) / Math.max(size.width - margin, 1)) / FILL || 1;
  return {
    centre: add(between(min, max, 0.5), scale(right, ((margin / 2) * height) / size.height)),
    right,
    up,
    height,
  };
}

/** For each point: pixels from the left, pixels from the top, and pixels towards the eye. */
export function project(camera: Camera, size: Size, points: ArrayLike<number>): Float64Array {
  const zoom = size.height / camera.height;
  const axes = [scale(camera.right, zoom), scale(camera.up, -zoom), scale(towardsEye(camera), zoom)];
  const projected = new Float64Array(points.length);
  axes.forEach(([x, y, z], k) => {
    const offset = [size.width / 2, size.height / 2, 0][k] - dot(axes[k], camera.centre);
    for (let at = 0; at < points.length; at += 3) {
      projected[at + k] = x * points[at] + y * points[at + 1] + z * points[at + 2] + offset;
    }
  });
  return projected;
}

/** The step in the scene that a step on the screen stands for. */
export function sceneStep(camera: Camera, size: Size, right: number, down: number): Vector3 {
  return scale(subtract(scale(camera.right, right), scale(camera.up, down)), camera.height / size.height);
}

export const pan = (camera: Camera, size: Size, right: number, down: number): Camera => ({
  ...camera,
  centre: subtract(camera.centre, sceneStep(camera, size, right, down)),
});

/** Magnifies about the pixel (x, y), which stays where it is. */
export function zoom(camera: Camera, size: Size, factor: number, x = size.width / 2, y = size.height / 2): Camera {
  const offset = sceneStep(camera, size, x - size.width / 2, y - size.height / 2);
  return { ...camera, centre: add(camera.centre, scale(offset, 1 - 1 / factor)), height: camera.height / factor };
}

/** Turns the scene about `pivot` as a drag by these pixels would turn a ball. */
export function orbit(camera: Camera, size: Size, pivot: Vector3, right: number, down: number): Camera {
  const angle = (-4 * Math.hypot(right, down)) / size.height;
  if (angle === 0) return camera;
  const rotation = rotationAbout(add(scale(camera.up, right), scale(camera.right, down)), angle);
  const centre = add(pivot, transform(rotation, subtract(camera.centre, pivot)));
  return { ...camera, centre, ...lookingFrom(transform(rotation, towardsEye(camera)), transform(rotation, camera.up)) };
}
