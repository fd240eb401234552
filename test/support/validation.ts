/** What a file in test/validation describes, and how it is judged. `npm test` and `npm run validate` share both. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from '../../src-solver/project/node/examples.ts';
import { isSuccess, type Summary } from '../../src-solver/project/records.ts';
import type { Chart } from '../../src-solver/study/chart.ts';
import { describeSettings } from '../../src-solver/study/vary.ts';
import { showNumber } from '../../src-solver/support/format.ts';
import { setFlags } from './cli.ts';
import { allmachWithCpuTime } from './cpu-time.ts';

/** `tolerance` is relative. */
export type Reference =
  { value: number; tolerance: number; source: string } | { min?: number; max?: number; source?: string };

/** One run of an example. Unless it `mayFail` it must succeed, and if steady drop ten orders. */
export interface Trial {
  /** Its name in the table, if not its settings. */
  label?: string;
  set?: Record<string, string | number>;
  /** Changes the new project before it is run. */
  prepare?(directory: string): Promise<void>;
  maxSteps?: number;
  /** The greatest relative imbalance of mass and energy. */
  imbalance?: number;
  outputs?: Record<string, Reference>;
  /** Its outcome is reported, whatever it is. */
  mayFail?: boolean;
}

export interface Run {
  trial: Trial;
  summary: Summary;
  /** The project, for `readResults`. */
  directory: string;
  cpuSeconds: number;
}

export interface Finding {
  what: string;
  found: string;
  wanted: string;
  passed: boolean;
}

export interface Inspection {
  findings?: Finding[];
  charts?: Chart[];
}

export interface Validation {
  /** What the trials run; left out if there are none. */
  example?: string;
  /** A file or folder without which it is skipped. */
  needs?: string;
  /** The heading in docs/validation.md, if not the example's name. */
  title?: string;
  /** For `npm test`: a few seconds in all. */
  coarse: Trial[];
  /** For `npm run validate`. */
  full: Trial[];
  /** What takes more than one output of one run. It is called if all runs that must succeed did; `folder` is scratch. */
  inspect?(runs: Run[], size: 'coarse' | 'full', folder: string): Inspection | Promise<Inspection>;
}

export function compare(what: string, value: number | undefined, reference: Reference): Finding {
  const source = reference.source ? ` (${reference.source})` : '';
  const found = value ?? NaN;
  if ('value' in reference) {
    const error = found / reference.value - 1;
    const wanted = `within ${showNumber(100 * reference.tolerance)} % of ${showNumber(reference.value)}${source}`;
    return {
      what,
      found: `${showNumber(found)} (${showNumber(100 * error, 2)} %)`,
      wanted,
      passed: Math.abs(error) <= reference.tolerance,
    };
  }
  const { min = -Infinity, max = Infinity } = reference;
  const limits = [min > -Infinity && `at least ${showNumber(min)}`, max < Infinity && `at most ${showNumber(max)}`];
  return {
    what,
    found: showNumber(found),
    wanted: (limits.filter(Boolean).join(' and ') || 'reported') + source,
    passed: found >= min && found <= max,
  };
}

/** A figure that is given, whatever it is. */
export const report = (what: string, found: string, beside?: string): Finding => ({
  what,
  found,
  wanted: beside ? `reported (${beside})` : 'reported',
  passed: true,
});

const labelOf = ({ label, set = {} }: Trial) => label ?? (describeSettings(set) || 'defaults');

function judge({ trial, summary }: Run, isTimed: boolean): Finding[] {
  const { set = {}, maxSteps = Infinity, imbalance, outputs = {}, mayFail } = trial;
  const { status, steps, residualDrop, time, seconds } = summary;
  const label = labelOf(trial);
  const mustDrop = time === undefined && !('solver.tolerance' in set);
  const outcome: Finding = {
    what: label,
    found: [
      `${status} in ${steps} steps`,
      time === undefined && `${residualDrop.toFixed(1)} orders`,
      isTimed && `${showNumber(seconds, 2)} s`,
    ]
      .filter(Boolean)
      .join(', '),
    wanted: mayFail
      ? 'reported'
      : (mustDrop ? '10 orders' : 'success') + (maxSteps < Infinity ? ` in at most ${maxSteps} steps` : ''),
    passed: Boolean(mayFail) || (isSuccess(status) && steps <= maxSteps && (!mustDrop || residualDrop >= 10 - 1e-9)),
  };
  if (!isSuccess(status)) return [outcome];
  return [
    outcome,
    ...(imbalance
      ? [
          compare(`${label}: imbalance`, Math.max(...Object.values(summary.imbalance).map(Math.abs)), {
            max: imbalance,
          }),
        ]
      : []),
    ...Object.entries(outputs).map(([name, reference]) =>
      compare(`${label}: ${name}`, summary.outputs[name], reference),
    ),
  ];
}

export interface ValidateOptions {
  isTimed?: boolean;
  threads?: number;
  onFinding?(finding: Finding): void;
}

/** Why a validation cannot run here, if it cannot. */
export const reasonToSkip = ({ needs }: Validation) =>
  needs && !existsSync(needs) ? `needs ${needs}, which is not part of the repository` : undefined;

/** Gives the run, or else the end of its error message. */
async function runTrial(example: string, trial: Trial, directory: string, threads?: number): Promise<Run | string> {
  await createProject(directory, { example });
  await trial.prepare?.(directory);
  const flags = [...setFlags(trial.set), ...(threads ? ['--threads', String(threads)] : [])];
  const { outcome, cpuSeconds } = await allmachWithCpuTime('run', directory, ...flags, '--json');
  if (outcome.code === 0 || outcome.code === 3) return { trial, summary: outcome.json, directory, cpuSeconds };
  return outcome.stderr.trim().split('\n').slice(-2).join(' ');
}

/** Runs the trials through the built command line, each in its own project under `folder`. */
export async function validate(
  validation: Validation,
  size: 'coarse' | 'full',
  folder: string,
  { isTimed = false, threads, onFinding }: ValidateOptions = {},
): Promise<Required<Inspection>> {
  const runs: Run[] = [];
  const findings: Finding[] = [];
  const note = (found: Finding[] = []) => {
    findings.push(...found);
    found.forEach((finding) => onFinding?.(finding));
  };
  for (const [index, trial] of validation[size].entries()) {
    const run = await runTrial(validation.example!, trial, join(folder, String(index)), threads);
    if (typeof run === 'string') note([{ what: labelOf(trial), found: run, wanted: 'a result', passed: false }]);
    else {
      runs.push(run);
      note(judge(run, isTimed));
    }
  }
  const isWhole =
    runs.filter(({ trial, summary }) => trial.mayFail || isSuccess(summary.status)).length === validation[size].length;
  const inspection = isWhole ? await validation.inspect?.(runs, size, folder) : undefined;
  note(inspection?.findings);
  return { findings, charts: inspection?.charts ?? [] };
}
