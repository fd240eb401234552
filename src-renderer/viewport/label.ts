import type { Vector3 } from '../../src-solver/support/vector.ts';

/** Text at a point of the scene. It is never hidden by a surface. */
export interface Label {
  readonly text: string;
  readonly position: Vector3;
  readonly colour?: string;
}
