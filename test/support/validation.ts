/** What a file in test/validation describes, and how it is judged. `npm test` and `npm run validate` share both. */
import { join } from 'node:path';
import { isSuccess, type Summary } from '../../src-solver/project/records.ts';
import type { Chart } from '../../src-solver/study/chart.ts';
import { describeSettings } from '../../src-solver/study/vary.ts';
import { showNumber } from '../../src-solver/support/format.ts';
import { allmach, setFlags } from './cli.ts';

/** `tolerance` is relative. */
export type Reference =
  { value: number; tolerance: number; source: string } | { min?: number; max?: number; source?: string };

/** One run of an example. Unless it `mayFail` it must succeed, and if steady drop ten orders. */
export interface Trial {
  set?: Record<string, string | number>;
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
  example: string;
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

function judge({ trial, summary }: Run, isTimed: boolean): Finding[] {
  const { set = {}, maxSteps = Infinity, imbalance, outputs = {}, mayFail } = trial;
  const { status, steps, residualDrop, time, seconds } = summary;
  const label = describeSettings(set) || 'defaults';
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
  onFinding?(finding: Finding): void;
}

/** Runs the trials through the built command line, each in its own project under `folder`. */
export async function validate(
  validation: Validation,
  size: 'coarse' | 'full',
  folder: string,
  options: ValidateOptions = {},
): Promise<Required<Inspection>> {
  const runs: Run[] = [];
  const findings: Finding[] = [];
  const note = (found: Finding[] = []) => {
    findings.push(...found);
    found.forEach((finding) => options.onFinding?.(finding));
  };
  for (const [index, trial] of validation[size].entries()) {
    const directory = join(folder, String(index));
    const outcome = await allmach('run', directory, '--example', validation.example, ...setFlags(trial.set), '--json');
    if (outcome.code === 0 || outcome.code === 3) {
      runs.push({ trial, summary: outcome.json, directory });
      note(judge(runs.at(-1)!, options.isTimed ?? false));
    } else
      note([
        {
          what: describeSettings(trial.set ?? {}) || 'defaults',
          found: outcome.stderr.trim().split('\n').slice(-2).join(' '),
          wanted: 'a result',
          passed: false,
        },
      ]);
  }
  const isWhole =
    runs.filter(({ trial, summary }) => trial.mayFail || isSuccess(summary.status)).length === validation[size].length;
  const inspection = isWhole ? await validation.inspect?.(runs, size, folder) : undefined;
  note(inspection?.findings);
  return { findings, charts: inspection?.charts ?? [] };
}
