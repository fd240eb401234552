import { parseCase, type ParsedCase } from '../../case/parse-case.ts';
import { applySettings, type Settings } from '../../case/settings.ts';
import { readCaseText } from '../../project/node/project.ts';
import type { StoredSetup } from '../../project/node/results.ts';
import { RunFolder } from '../../project/node/run-folder.ts';
import { isSuccess, RUN_FILES } from '../../project/records.ts';
import { InputError } from '../../support/errors.ts';
import { convergenceOf, type Convergence } from '../gci.ts';
import type { GridStudy } from '../records.ts';
import { combinations, type Variations } from '../vary.ts';
import { runSeries, type SeriesResult, type StudyOptions } from './series.ts';
import { saveStudy } from './store.ts';

export interface GridStudyOptions extends StudyOptions {
  /** The number of meshes, 3 if left out. The case's own is the finest but one. */
  readonly levels?: number;
  /** Between the cell sizes of successive meshes, 2 if left out. */
  readonly ratio?: number;
  /** In place of refining: one key whose values give the meshes, such as `mesh.file` or a parameter. */
  readonly vary?: Variations;
}

/** Celik et al. ask for this much, so that the change of mesh stands out from other errors. */
const LEAST_RATIO = 1.3;

function meshesOf(
  { value, resolver, locate }: ParsedCase,
  { levels = 3, ratio = 2, vary }: GridStudyOptions,
): Settings[] {
  if (vary && Object.keys(vary).length > 0) {
    if (Object.keys(vary).length === 1 && Object.values(vary)[0].length >= 3) return combinations(vary);
    throw new InputError({ message: 'A grid study varies one key over three or more meshes.' });
  }
  if (!('refine' in value.mesh)) {
    const hint = 'Give three meshes, as in --vary mesh.file=mesh/coarse.msh,mesh/medium.msh,mesh/fine.msh.';
    throw new InputError(locate({ path: ['mesh', 'file'], message: 'An imported mesh cannot be refined here.', hint }));
  }
  if (!(Number.isInteger(levels) && levels >= 3 && levels <= 12 && ratio > 1)) {
    throw new InputError({ message: 'A grid study needs 3 to 12 levels and a ratio above 1.' });
  }
  const own = resolver.number(value.mesh.refine);
  return Array.from({ length: levels }, (_, level) => ({
    'mesh.refine': Number((own * ratio ** (level - levels + 2)).toPrecision(6)),
  }));
}

function analyse(result: SeriesResult, dimension: number, { value, resolver }: ParsedCase): GridStudy {
  const points = result.points.toSorted((a, b) => (a.cells && b.cells ? a.cells - b.cells : 0));
  const solved = points.filter(({ status }) => isSuccess(status));
  const sizes = solved.map(({ cells }) => (solved.at(-1)!.cells! / cells!) ** (1 / dimension));
  const leastRatio = Math.min(...sizes.slice(1).map((size, index) => sizes[index] / size));
  const study = { ...result, points, sizes };
  if (solved.length < 3)
    return {
      ...study,
      outputs: {},
      warnings: ['Fewer than three meshes were solved, so there is no estimate of the error.'],
    };
  if (leastRatio === 1)
    return {
      ...study,
      status: 'incomplete',
      outputs: {},
      warnings: ['Two of the meshes have the same number of cells.'],
    };

  const outputs: Record<string, Convergence> = {};
  const warnings =
    leastRatio < LEAST_RATIO
      ? [`The meshes differ by a ratio of only ${leastRatio.toFixed(2)}; at least ${LEAST_RATIO} is advised.`]
      : [];
  if (value.time) warnings.push('Only the mesh was refined, so the error bars leave out the error of the time step.');
  for (const name of Object.keys(value.outputs ?? {})) {
    const values = solved.map((point) => point.outputs[name]);
    if (values.every(Number.isFinite))
      outputs[name] = convergenceOf(values, sizes, resolver.number(value.solver.order));
    const warning = name in outputs ? outputs[name].warning : 'It has no value on some of the meshes.';
    if (warning) warnings.push(`${name}: ${warning}`);
  }
  return { ...study, outputs, warnings };
}

async function dimensionOf(directory: string, { points }: SeriesResult): Promise<number | undefined> {
  const run = points.find(({ status }) => isSuccess(status))?.run;
  return run === undefined
    ? undefined
    : (await new RunFolder(directory, run).readArchive<StoredSetup>(RUN_FILES.setup))?.mesh.dimension;
}

/** Solves a case on three or more meshes, and estimates the error of each output on the finest. */
export async function studyGrid(directory: string, options: GridStudyOptions = {}): Promise<GridStudy> {
  const parsed = parseCase(applySettings(await readCaseText(directory), options.set));
  if (Object.keys(parsed.value.outputs ?? {}).length === 0) {
    throw new InputError(parsed.locate({ path: ['outputs'], message: 'A grid study needs at least one output.' }));
  }
  let dimension: number | undefined;
  return runSeries(directory, meshesOf(parsed, options), options, async (result) => {
    dimension ??= await dimensionOf(directory, result);
    const study = analyse(result, dimension ?? 3, parsed);
    await saveStudy(directory, 'grid', study);
    return study;
  });
}
