/** Allmach for scripts. See docs/library.md. */
export { describeCase, type CaseFigures } from './case/describe.ts';
export type { Settings } from './case/settings.ts';
export type { Geometry, Mesh } from './mesh/mesh.ts';
export { cellValues, measure } from './project/measure.ts';
export { createProject, listExamples, type Example } from './project/node/examples.ts';
export {
  changeCase,
  loadCase,
  readCaseText,
  saveCaseText,
  type LoadedCase,
  type LoadOptions,
} from './project/node/project.ts';
export { readResults, type Results, type ResultsOptions } from './project/node/results.ts';
export { runProject, type RunOptions } from './project/node/run.ts';
export { listRuns, readHistory } from './project/node/runs.ts';
export type { History, RunInfo, Summary } from './project/records.ts';
export type { Solution, Status, StepReport } from './solve/solution.ts';
export type { Convergence } from './study/gci.ts';
export { studyGrid, type GridStudyOptions } from './study/node/grid-study.ts';
export { reportHtml, type ReportOptions } from './study/node/report.ts';
export { sweep, type SweepOptions } from './study/node/sweep.ts';
export type { GridStudy, StudyPoint, Sweep } from './study/records.ts';
export { InputError, type Diagnostic } from './support/errors.ts';
export { VERSION } from './support/version.ts';
