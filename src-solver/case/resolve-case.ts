/** From the text of a case to all that the solver and the outputs need. */
import { createFluid } from '../fluids/create.ts';
import { defaultTemperature } from '../fluids/range-report.ts';
import { resolveFluid } from '../fluids/schema.ts';
import { stateEvaluator, type StateEvaluator } from '../fluids/state.kernel.ts';
import { resolveMesh } from '../mesh/schema.ts';
import type { Domain, Grid } from '../post/domain.ts';
import { prepareOutputs, type Outputs } from '../post/outputs/evaluator.ts';
import { resolveOutputs } from '../post/outputs/resolve.ts';
import type { OutputSpecs } from '../post/outputs/spec.ts';
import type { Problem } from '../solve/problem.ts';
import type { Diagnostic } from '../support/errors.ts';
import { Faults, mapAll } from './faults.ts';
import { located, parseCase, parseSections } from './parse-case.ts';
import { entriesOfPatches, resolveBoundary } from './resolve/boundaries.ts';
import { checkProblem } from './resolve/checks.ts';
import type { Context } from './resolve/context.ts';
import { resolvePeriodic } from './resolve/periodic.ts';
import { resolvePhysics, resolveSolver, resolveTime, soleTemperature, solvesEnergy } from './resolve/physics.ts';
import { resolveSource } from './resolve/sources.ts';

import type { ProjectFiles, Resolver } from './resolver.ts';
import type { Case } from './schema.ts';
import { resolveInitial, speciesFields } from './resolve/state.ts';

/** A case as plain data, which a run stores. */
export interface Setup extends Domain {
  readonly problem: Problem;
  readonly outputs: OutputSpecs;
}

export interface ResolvedCase extends Setup {
  readonly title?: string;
  readonly description?: string;
  /** In SI units; those that select a variant are words. */
  readonly parameters: Readonly<Record<string, number | string>>;
  /** The run to start from: its number, or `latest`. */
  readonly startFrom?: string;
  readonly evaluator: Outputs;
  readonly warnings: readonly Diagnostic[];
  /** Adds the file and line of a diagnostic's path. */
  locate(diagnostic: Diagnostic): Diagnostic;
}

export interface ResolveOptions {
  readonly files?: ProjectFiles;
  /** A mesh with more cells is refused before it is built. */
  readonly maxCells?: number;
  /** The case's mesh, if it has been built already. */
  readonly grid?: Grid;
  /** Lets `resolveCaseMesh` give a tangled mesh, so that a preview can show it. */
  readonly unchecked?: boolean;
}

async function resolveContext(value: Case, resolver: Resolver, options: ResolveOptions): Promise<Context> {
  const faults = new Faults();
  const needs = { viscous: value.physics.flow !== 'inviscid', energy: solvesEnergy(value, resolver) };
  const fluid = await faults.attemptAsync(() => resolveFluid(value.fluid, resolver, needs));
  const grid =
    options.grid ??
    (await faults.attemptAsync(() => resolveMesh(value.mesh, resolver, { maxCells: options.maxCells })));
  faults.throwIfAny();
  const referenceTemperature =
    resolver.number(value.physics.referenceTemperature) ??
    (needs.energy ? undefined : soleTemperature(resolver)) ??
    defaultTemperature(fluid!, fluid!.model === 'liquid' ? fluid!.temperature : undefined);
  let evaluator: StateEvaluator | undefined;
  return {
    resolver,
    mesh: grid!.mesh,
    geometry: grid!.geometry,
    fluid: fluid!,
    stateAt: (p, T, z) => (evaluator ??= stateEvaluator(createFluid(fluid!)))(p, T, z),
    physics: resolvePhysics(value, resolver, grid!.mesh.dimension, referenceTemperature),
    referencePressure: resolver.number(value.physics.referencePressure),
    referenceTemperature,
  };
}

async function resolveProblem(value: Case, context: Context): Promise<Problem> {
  const { resolver, fluid, physics, referencePressure, referenceTemperature } = context;
  const faults = new Faults();
  const entries = faults.attempt(() => entriesOfPatches(value.boundaries, context));
  const resolved = faults.attempt(() =>
    mapAll([...new Set(entries)], (entry) => [entry, resolveBoundary(entry, context)] as const),
  );
  const periodic = entries && faults.attempt(() => resolvePeriodic(value.boundaries, context));
  const initial = faults.attempt(() => resolveInitial(value.initial, context));
  const sources = [];
  for (const entry of Object.values(value.sources ?? {}))
    sources.push(await faults.attemptAsync(() => resolveSource(entry, context)));
  faults.throwIfAny();

  const boundaryOf = new Map(resolved);
  const problem: Problem = {
    fluid,
    referencePressure,
    referenceTemperature,
    physics,
    boundaries: entries!.map((entry) => boundaryOf.get(entry)!),
    periodic: periodic!,
    sources: sources.map((source) => source!),
    initial: initial!,
    time: resolveTime(value, resolver),
    solver: resolveSolver(value, resolver),
  };
  checkProblem(problem, entries!, context);
  return problem;
}

/** Builds the mesh, reads the files and checks the whole. Throws an `InputError` with the line of each fault. */
export async function resolveCase(text: string, options: ResolveOptions = {}): Promise<ResolvedCase> {
  const { value, resolver, parameters, locate } = parseCase(text, options.files);
  try {
    const context = await resolveContext(value, resolver, options);
    const { mesh, geometry } = context;
    const problem = await resolveProblem(value, context);
    const outputs = resolveOutputs(value.outputs ?? {}, resolver, {
      dimension: mesh.dimension,
      isTimeAccurate: problem.time !== undefined,
      carried: speciesFields(problem.fluid),
    });
    const evaluator = prepareOutputs({ mesh, geometry, problem }, outputs);
    const { title, description, initial } = value;
    const warnings = resolver.warnings.map(locate);
    return {
      title,
      description,
      parameters,
      mesh,
      geometry,
      problem,
      outputs,
      evaluator,
      startFrom: initial.from,
      warnings,
      locate,
    };
  } catch (error) {
    throw located(error, locate);
  }
}

/** The mesh alone, whatever state the rest of the case is in. */
export async function resolveCaseMesh(text: string, { files, ...options }: ResolveOptions = {}): Promise<Grid> {
  const { value, resolver, locate } = parseSections(text, ['mesh'], files);
  try {
    return await resolveMesh(value.mesh, resolver, options);
  } catch (error) {
    throw located(error, locate);
  }
}
