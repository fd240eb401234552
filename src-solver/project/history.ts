import type { OutputHistory } from '../post/outputs/spec.ts';
import type { StepReport } from '../solve/solution.ts';
import { csvRow } from '../support/csv.ts';

/** The table as a checkpoint holds it, row after row. */
export interface PackedHistory {
  readonly columns: readonly string[];
  readonly values: Float64Array;
}

/** A step's cells in history.csv, by column. */
export function historyEntries(
  report: StepReport,
  outputs: Readonly<Record<string, number>> = {},
): Map<string, number> {
  const { stage, step, time, cfl, linearIterations, damping, residuals } = report;
  return new Map([
    ...Object.entries({ stage, step, ...(time === undefined ? {} : { time }), cfl, linearIterations, damping }),
    ...Object.entries(residuals).map(([name, value]) => [`residuals.${name}`, value] as const),
    ...Object.entries(outputs).map(([name, value]) => [`outputs.${name}`, value] as const),
  ]);
}

/** A row for each step. A column is added when its name first turns up. */
export class HistoryTable {
  readonly columns: string[] = [];
  private readonly rows: number[][] = [];

  constructor(
    private readonly outputNames: readonly string[],
    packed?: PackedHistory,
  ) {
    if (!packed) return;
    const { columns, values } = packed;
    this.columns.push(...columns);
    for (let at = 0; at < values.length; at += columns.length)
      this.rows.push([...values.subarray(at, at + columns.length)]);
  }

  /** Gives the row as a line of CSV. */
  add(report: StepReport, outputs: Readonly<Record<string, number>> = {}): string {
    const entries = historyEntries(
      report,
      Object.fromEntries(this.outputNames.map((name) => [name, outputs[name] ?? NaN])),
    );
    for (const name of entries.keys()) if (!this.columns.includes(name)) this.columns.push(name);
    const row = this.columns.map((name) => entries.get(name) ?? NaN);
    this.rows.push(row);
    return csvRow(row);
  }

  completeLastRow(outputs: Readonly<Record<string, number>>): void {
    const row = this.rows.at(-1);
    if (row?.[this.columns.indexOf('stage')] !== 0) return;
    for (const name of this.outputNames) row[this.columns.indexOf(`outputs.${name}`)] = outputs[name] ?? NaN;
  }

  *csv(): Generator<string> {
    if (this.columns.length > 0) yield csvRow(this.columns);
    for (let at = 0; at < this.rows.length; at += 1000) {
      yield this.rows
        .slice(at, at + 1000)
        .map((row) => csvRow(this.columns.map((_, k) => row[k])))
        .join('');
    }
  }

  pack(): PackedHistory {
    const values = new Float64Array(this.rows.length * this.columns.length).fill(NaN);
    this.rows.forEach((row, index) => values.set(row, index * this.columns.length));
    return { columns: this.columns, values };
  }

  /** Undefined for a steady run. */
  outputsInTime(): OutputHistory | undefined {
    if (!this.columns.includes('time')) return undefined;
    const column = (name: string): number[] => {
      const index = this.columns.indexOf(name);
      return this.rows.map((row) => row[index] ?? NaN);
    };
    return {
      time: column('time'),
      outputs: Object.fromEntries(this.outputNames.map((name) => [name, column(`outputs.${name}`)])),
    };
  }
}
