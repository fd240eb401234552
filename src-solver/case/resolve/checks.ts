/** Refuses, before any solving, a problem that can have no answer. */
import { usesVariable, type Expression } from '../../formula/expression.ts';
import { facesOf } from '../../mesh/lookup.ts';
import type { Patch } from '../../mesh/mesh.ts';
import { formatNumber, formatPoint, vectorAt } from '../../mesh/vectors.ts';
import type { Boundary, Problem, VectorExpression } from '../../solve/problem.ts';
import { mapAll } from '../faults.ts';
import type { Quantity } from '../fields.ts';
import type { BoundaryEntry } from '../sections/boundaries.ts';
import { isOnAxis } from './boundaries.ts';
import { valueAt, type Context } from './context.ts';

/** Formulas on cells are tried on about this many. */
const SAMPLES = 2000;

function checkFormula(quantity: Quantity, points: Float64Array, indices: number[], context: Context): void {
  const { resolver, mesh } = context;
  const expression = resolver.expression(quantity);
  if (typeof expression === 'number') return;
  const { positive, min = -Infinity, max = Infinity } = quantity.options;
  for (const index of indices) {
    const value = valueAt(expression, vectorAt(points, index));
    if (Number.isFinite(value) && value >= min && value <= max && (!positive || value > 0)) continue;
    const outcome = Number.isFinite(value) ? `gives ${formatNumber(value)}, which is out of range,` : 'has no value';
    resolver.fail(quantity, `The formula ${outcome} at ${formatPoint(vectorAt(points, index), mesh.dimension)}.`);
  }
}

function checkFormulas(entries: readonly BoundaryEntry[], context: Context): void {
  const { resolver, mesh, geometry } = context;
  const stride = Math.ceil(mesh.cellCount / SAMPLES);
  const cells = Array.from({ length: Math.floor(mesh.cellCount / stride) }, (_, index) => index * stride);
  mapAll(resolver.quantities(), (quantity) => {
    const [section, name] = resolver.pathOf(quantity);
    if (typeof quantity.source === 'number') return;
    if (section === 'initial') checkFormula(quantity, geometry.cellCentre, cells, context);
    if (section !== 'boundaries') return;
    const patches = mesh.patches.filter((_, index) => resolver.pathOf(entries[index])[1] === name);
    checkFormula(
      quantity,
      geometry.faceCentre,
      patches.flatMap((patch) => [...facesOf(patch)]),
      context,
    );
  });
}

/** The volume flow in through a patch at a given velocity: net, without sign, and if all of the velocity were normal. */
function flowThrough(
  patch: Patch,
  velocity: VectorExpression | Expression,
  { geometry }: Context,
): [number, number, number] {
  const sums: [number, number, number] = [0, 0, 0];
  for (const face of facesOf(patch)) {
    const isVector = Array.isArray(velocity);
    const u = [velocity].flat().map((part) => valueAt(part, vectorAt(geometry.faceCentre, face)));
    const inward = isVector
      ? -u.reduce((sum, part, axis) => sum + part * geometry.faceNormal[3 * face + axis], 0)
      : u[0];
    [inward, Math.abs(inward), Math.hypot(...u)].forEach((speed, k) => (sums[k] += speed * geometry.faceArea[face]));
  }
  return sums;
}

function checkPatch(patch: Patch, boundary: Boundary, entry: BoundaryEntry, context: Context): void {
  const { resolver, geometry } = context;
  if (boundary.type === 'axis' && !isOnAxis(patch, context)) {
    if (geometry.axisymmetric) resolver.fail(entry, `"${patch.name}" does not lie on the axis y = 0.`);
    resolver.fail(entry, 'Only an axisymmetric mesh has an axis.', 'Set mesh.axisymmetric to true, or use symmetry.');
  }
  if (boundary.type !== 'axis' && boundary.type !== 'symmetry' && isOnAxis(patch, context)) {
    resolver.fail(entry, `"${patch.name}" lies on the axis, where it has no area.`, 'Give it the type axis.');
  }
  if (boundary.type === 'wall' && boundary.velocity.some((part) => part !== 0)) {
    const [, across, whole] = flowThrough(patch, boundary.velocity, context);
    const hint = 'A wall can only slide along itself. Use a velocity-inlet to blow or suck.';
    if (across > 0.9 * whole) resolver.fail(entry, `The velocity points through the wall "${patch.name}".`, hint);
    if (across > 0.1 * whole)
      resolver.warn(entry, `Part of the velocity points through the wall "${patch.name}".`, hint);
  }
}

const hasType = (problem: Problem, ...types: Boundary['type'][]): boolean =>
  problem.boundaries.some(({ type }) => types.includes(type));

function isIncompressible({ fluid }: Problem): boolean {
  return fluid.model === 'liquid' && fluid.compressibility === 0;
}

/** The volume flows in and out that inlets prescribe by their velocity. */
function prescribedFlows({ boundaries }: Problem, context: Context): { inward: number; outward: number } {
  const flows = { inward: 0, outward: 0 };
  boundaries.forEach((boundary, index) => {
    if (boundary.type !== 'velocity-inlet' && boundary.type !== 'supersonic-inlet') return;
    const [net, gross] = flowThrough(
      context.mesh.patches[index],
      'speed' in boundary ? boundary.speed : boundary.velocity,
      context,
    );
    flows.inward += (gross + net) / 2;
    flows.outward += (gross - net) / 2;
  });
  return flows;
}

function checkWayOut(problem: Problem, entries: readonly BoundaryEntry[], context: Context): void {
  if (hasType(problem, 'pressure-outlet', 'supersonic-outlet', 'far-field')) return;
  // A compressible fluid can fill a closed vessel for a while.
  if (problem.time && !isIncompressible(problem)) return;
  const { inward, outward } = prescribedFlows(problem, context);
  const reservoirs = problem.boundaries.filter(({ type }) => type === 'total-inlet').length;
  const isFed = reservoirs > 0 || hasType(problem, 'mass-flow-inlet');
  // Where the density can change, the volumes in and out need not be equal.
  const share = isIncompressible(problem) && !problem.physics.energy ? 0.99 : 1e-3;
  const lacksOutlet = outward < share * inward || (isFed && outward === 0 && reservoirs < 2);
  const lacksInlet = inward < share * outward && !isFed;
  if (!lacksOutlet && !lacksInlet) return;
  context.resolver.fail(
    entries[problem.boundaries.findIndex(({ type }) => type.endsWith('inlet'))],
    lacksOutlet ? 'The flow enters here, but has no way out.' : 'The flow leaves here, but has no way in.',
    'Make another boundary a pressure-outlet.',
  );
}

function checkHeatSink(problem: Problem, { resolver }: Context): void {
  const isClosed = problem.boundaries.every(({ type }) => ['wall', 'symmetry', 'axis', 'periodic'].includes(type));
  if (problem.time || !problem.physics.energy || problem.physics.radiation || !isClosed) return;
  const walls = problem.boundaries.flatMap((boundary) => (boundary.type === 'wall' ? [boundary.heat] : []));
  if (walls.some(({ kind }) => kind !== 'flux')) return;
  const heats = [
    ...walls.map((heat) => (heat.kind === 'flux' ? heat.flux : 0)),
    ...problem.sources.filter(({ kind }) => kind === 'heat').map(({ value }) => value[0]),
  ].filter((heat) => heat !== 0);
  const isOneWay = [1, -1].some((sign) => heats.every((heat) => typeof heat === 'number' && sign * heat > 0));
  if (heats.length === 0 || !isOneWay) return;
  const hint = 'Give a wall a temperature or a heatTransfer, or add a "time" section.';
  resolver.fail(['boundaries'], 'The heat has no way out or in, so there is no steady state.', hint);
}

function checkMethod({ solver, physics, time }: Problem, { resolver, mesh, geometry }: Context): void {
  const hint = 'Leave this setting out.';
  if (mesh.blocks.length === 0 && solver.limiter === 'wave') {
    resolver.fail(['solver', 'limiter'], 'This limiter needs a block-structured mesh.', hint);
  }
  if (mesh.blocks.length === 0 && ['approximate-factorization', 'space-marching'].includes(solver.method)) {
    resolver.fail(['solver', 'method'], 'This method needs a block-structured mesh.', hint);
  }
  if (geometry.axisymmetric && physics.gravity[1] !== 0) {
    resolver.fail(['physics', 'gravity'], 'In an axisymmetric case gravity must lie along the axis, x.');
  }
  for (const quantity of time ? [] : resolver.quantities()) {
    if (
      !quantity.options.variables?.includes('t') ||
      quantity.isOpen ||
      !usesVariable(resolver.expression(quantity), 't')
    )
      continue;
    resolver.warn(quantity, 'The case is steady, so t is 0 here.', 'Add a "time" section for a time-accurate run.');
  }
}

function checkComposition({ fluid, boundaries, initial }: Problem, { resolver }: Context): void {
  if (fluid.model !== 'mixture' || [...boundaries, initial].some((entry) => 'carried' in entry && entry.carried))
    return;
  resolver.fail(
    ['fluid'],
    'The mixture has no composition.',
    'Give massFractions or moleFractions at an inlet, or under "initial".',
  );
}

/** `entries` holds the entry of each patch. */
export function checkProblem(problem: Problem, entries: readonly BoundaryEntry[], context: Context): void {
  checkFormulas(entries, context);
  const checks = [
    ...context.mesh.patches.map(
      (patch, index) => () => checkPatch(patch, problem.boundaries[index], entries[index], context),
    ),
    () => checkWayOut(problem, entries, context),
    () => checkHeatSink(problem, context),
    () => checkMethod(problem, context),
    () => checkComposition(problem, context),
  ];
  mapAll(checks, (check) => check());
}
