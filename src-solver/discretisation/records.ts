/** The layout of a partition's geometry. The files in part/ write these records member by member, in the order given here. */
import { Packing } from '../kernel/packing.ts';
import { freshInput, type Real } from '../kernel/real.ts';
import { zeros, type Vector } from '../kernel/vector.kernel.ts';
import { freshVector, type ModelSpec } from '../physics/model.kernel.ts';
import type { Site } from '../physics/sources.kernel.ts';
import type { BoundaryGeometry } from './boundaries/face.kernel.ts';
import type { Link } from './gradient.kernel.ts';

export interface CellRecord extends Site {
  readonly volume: Real;
  /** The sum of its faces' areas. */
  readonly surface: Real;
  /** The side of a square or cube as large. */
  readonly size: Real;
}

export interface FaceRecord {
  readonly area: Real;
  readonly normal: Vector;
  readonly leftOffset: Vector;
  readonly rightOffset: Vector;
}

export interface BoundaryRecord extends BoundaryGeometry {
  readonly area: Real;
  readonly offset: Vector;
}

export interface Records {
  readonly cell: Packing<CellRecord>;
  readonly face: Packing<FaceRecord>;
  readonly boundary: Packing<BoundaryRecord>;
  links(count: number): Packing<Link[]>;
  readonly mirror: Packing<Link & { readonly normal: Vector }>;
}

export const linksHaveFall = ({ physics }: ModelSpec): boolean => physics.gravity.some((component) => component !== 0);
export const linksHaveFaces = ({ solver }: ModelSpec): boolean => solver.limiter === 'barth';

export const wallsHaveCurvature = ({ boundaries }: ModelSpec): boolean =>
  boundaries.some((boundary) => 'curvatureCorrected' in boundary && boundary.curvatureCorrected);

export function recordsFor(spec: ModelSpec): Records {
  const vector = (): Vector => freshVector(spec.dimension);
  const [volume, surface, size, area, patchArea] = freshVector(5);
  const curvature = vector().map(() => (wallsHaveCurvature(spec) ? vector() : zeros(spec.dimension)));
  const link = (): Link => ({
    weights: vector(),
    fall: linksHaveFall(spec) ? freshInput() : 0,
    faceOffset: linksHaveFaces(spec) ? vector() : zeros(spec.dimension),
  });
  return {
    cell: new Packing('cells', { volume, surface, size, centre: vector(), data: freshVector(spec.cellDataWidth) }),
    face: new Packing('faces', { area, normal: vector(), leftOffset: vector(), rightOffset: vector() }),
    boundary: new Packing('faces', {
      area,
      normal: vector(),
      offset: vector(),
      centre: vector(),
      patchArea,
      curvature,
    }),
    mirror: new Packing('links', { ...link(), normal: vector() }),
    links: (count) => new Packing('links', Array.from({ length: count }, link)),
  };
}
