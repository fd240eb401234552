/** What a view needs to know of a run before anything is drawn. */
import { nodesOf } from '../../mesh/lookup.ts';
import { distance, vectorAt } from '../../mesh/vectors.ts';
import { boundsOf, facesOfPatches, type Bounds } from '../domain.ts';
import type { Plane } from '../extract/contour.ts';
import { mirrorPlanes } from '../extract/symmetry.ts';
import type { FieldInfo } from '../fields/catalogue.ts';
import type { Flow } from '../fields/flow.ts';

export interface Overview {
  readonly dimension: 2 | 3;
  readonly axisymmetric: boolean;
  readonly cells: number;
  readonly bounds: Bounds;
  /** The walls of a body that is small beside its domain, if there is one. */
  readonly body: string[];
  /** The body with its near field, or else the whole domain. */
  readonly subject: Bounds;
  readonly boundaries: readonly { readonly name: string; readonly type: string }[];
  readonly mirrors: readonly { readonly name: string; readonly plane: Plane; readonly isAxis: boolean }[];
  readonly fields: readonly FieldInfo[];
  /** The field that says most about this flow. */
  readonly mainField: string;
}

const diagonal = ({ min, max }: Bounds): number => distance(min, max);

function rangeOf(flow: Flow, name: string): [number, number] {
  if (!flow.has(name)) return [0, 0];
  const value = flow.scalar(name);
  let [least, most] = [Infinity, -Infinity];
  for (let cell = 0; cell < flow.domain.mesh.cellCount; cell++) {
    least = Math.min(least, value(cell));
    most = Math.max(most, value(cell));
  }
  return [least, most];
}

function mainFieldOf(flow: Flow, isSolidBody: boolean): string {
  const { physics, boundaries } = flow.domain.problem;
  if (isSolidBody) return flow.has('cp') ? 'cp' : 'pressure';
  if (rangeOf(flow, 'mach')[1] > 0.3) return 'mach';
  const [coldest, hottest] = rangeOf(flow, 'temperature');
  const isDriven = boundaries.some(({ type }) => type.endsWith('inlet') || type === 'far-field');
  if (hottest - coldest > (isDriven ? 0.01 * hottest : 1e-6 * hottest)) return 'temperature';
  return physics.flow === 'inviscid' && flow.has('cp') ? 'cp' : 'velocity';
}

/** A body is at most this share of its domain. Its near field reaches this many of its sizes: before, beside, behind. */
const BODY_SHARE = 0.25;
const NEAR_FIELD = { 2: [0.6, 0.6, 1.5], 3: [0, 0, 0] };

function subjectOf({ domain: { mesh }, solution }: Flow, body: Bounds, bounds: Bounds): Bounds {
  const [before, beside, behind] = NEAR_FIELD[mesh.dimension].map((sizes) => sizes * diagonal(body));
  // An unsteady body is looked at for its wake.
  const wake = solution.time === undefined ? 1 : 3;
  const corners = [
    ...body.min.map((value, k) => Math.max(bounds.min[k], value - (k === 0 ? before : beside * Math.sqrt(wake)))),
    ...body.max.map((value, k) =>
      Math.min(bounds.max[k], value + (k === 0 ? behind * wake : beside * Math.sqrt(wake))),
    ),
  ];
  return boundsOf(corners);
}

export function overviewOf(flow: Flow): Overview {
  const { mesh, geometry, problem } = flow.domain;
  const bounds = boundsOf(mesh.nodes);
  const boundaries = mesh.patches.map(({ name }, index) => ({ name, type: problem.boundaries[index].type }));
  const boundsOfPatches = (names: string[]): Bounds =>
    boundsOf(
      facesOfPatches(mesh, names).flatMap((face) =>
        [...nodesOf(mesh, face)].flatMap((node) => vectorAt(mesh.nodes, node)),
      ),
    );
  const walls = boundaries.filter(({ type }) => type === 'wall').map(({ name }) => name);
  const isSmall = walls.length > 0 && diagonal(boundsOfPatches(walls)) < BODY_SHARE * diagonal(bounds);
  const body = isSmall ? walls : [];
  const typeOf = (name: string): string => boundaries.find((boundary) => boundary.name === name)!.type;
  return {
    dimension: mesh.dimension,
    axisymmetric: geometry.axisymmetric,
    cells: mesh.cellCount,
    bounds,
    body,
    subject: isSmall ? subjectOf(flow, boundsOfPatches(body), bounds) : bounds,
    boundaries,
    mirrors: [...mirrorPlanes(flow.domain)].map(([name, plane]) => ({ name, plane, isAxis: typeOf(name) === 'axis' })),
    fields: flow.fields(),
    mainField: mainFieldOf(flow, isSmall && mesh.dimension === 3),
  };
}
