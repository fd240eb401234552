import { MEASURES } from '../../src-solver/fluids/import/headers.ts';
import type { Finding } from '../../src-solver/fluids/table/check.ts';
import { selectLines } from '../../src-solver/fluids/table/edit.ts';
import { columnsOf, type Column, type PropertyTable } from '../../src-solver/fluids/table/table.ts';
import { InputError } from '../../src-solver/support/errors.ts';
import { groupOf } from '../forms/values.ts';
import type { Project } from '../project/project.svelte.ts';
import { call } from '../service/client.ts';
import type { Source } from './jobs.ts';
import { displayUnit, type DisplayUnit, type Plotted, type Shown } from './quantities.ts';
import { areaBetween, span, type Spot } from './selection.ts';
import { runAlone } from './table-worker.ts';

export type AxisName = 'pressures' | 'temperatures';

export interface Origin {
  /** The stem of the file that it is saved as. */
  readonly name: string;
  /** The project's file that it was read from, or last saved to. */
  readonly file?: string;
  /** What it was tabulated from. */
  readonly source?: Source;
}

const UNDO_STEPS = 100;

function isSameTable(a: PropertyTable, b: PropertyTable): boolean {
  const [first, second] = [a, b].map((table) => [
    table.pressures,
    table.temperatures,
    ...columnsOf(table).map((name) => table.columns[name]!),
  ]);
  const isSame = (values: Float64Array, k: number): boolean =>
    values.length === second[k].length && values.every((value, node) => Object.is(value, second[k][node]));
  return first.length === second.length && first.every(isSame);
}

/** The table being edited. Tables never change, and share the columns that an edit leaves alone, so undo is cheap. */
export class TableEditor {
  table = $state.raw<PropertyTable>();
  origin = $state.raw<Origin>({ name: 'table' });
  column = $state<Column>('density');
  plotted = $state<Plotted>('density');
  cursor = $state.raw<Spot>({ row: 0, column: 0 });
  anchor = $state.raw<Spot>({ row: 0, column: 0 });
  readonly area = $derived(areaBetween(this.anchor, this.cursor));
  unitNames = $state<Partial<Record<Shown, string>>>({});
  /** What the interpolation error is measured against. */
  reference = $state.raw<Source>();

  private unchanged = $state.raw<PropertyTable>();
  private past = $state.raw<PropertyTable[]>([]);
  private future = $state.raw<PropertyTable[]>([]);

  constructor(private readonly project: Project) {}

  /** Whether the case would run with something other than what is shown. */
  get isEdited(): boolean {
    return this.table !== this.unchanged;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  unit(quantity: Shown): DisplayUnit {
    return displayUnit(quantity, this.unitNames[quantity]);
  }

  nodeAt({ row, column }: Spot): number {
    return column * this.table!.temperatures.length + row;
  }

  /** Shows the case's own table, or none, and forgets every edit. If that is the one shown, its undo stays. */
  open(table: PropertyTable | undefined, origin: Origin): void {
    if (table && this.table && origin.file === this.origin.file && isSameTable(table, this.table)) {
      this.unchanged = this.table;
      return;
    }
    [this.past, this.future, this.unchanged] = [[], [], table];
    this.adopt(table, origin);
  }

  /** Puts a new table in place of the one shown. It is saved under a name of its own. */
  replace(table: PropertyTable, origin: Origin): void {
    this.change(table);
    this.adopt(table, origin);
  }

  change(table: PropertyTable): void {
    [this.past, this.future] = [this.table ? [...this.past.slice(-UNDO_STEPS), this.table] : [], []];
    this.show(table);
  }

  undo(): void {
    if (!this.canUndo) return;
    this.future = [...this.future, this.table!];
    this.show(this.past.at(-1));
    this.past = this.past.slice(0, -1);
  }

  redo(): void {
    if (!this.canRedo) return;
    this.past = [...this.past, this.table!];
    this.show(this.future.at(-1));
    this.future = this.future.slice(0, -1);
  }

  showColumn(column: Column): void {
    this.column = this.plotted = column;
  }

  select({ row, column }: Spot, extend = false): void {
    const within = (index: number, axis?: Float64Array): number =>
      Math.max(0, Math.min(index, (axis?.length ?? 1) - 1));
    this.cursor = { row: within(row, this.table?.temperatures), column: within(column, this.table?.pressures) };
    if (!extend) this.anchor = this.cursor;
  }

  reveal({ node, column }: Finding): void {
    const rows = this.table!.temperatures.length;
    this.showColumn(column);
    this.select({ row: node % rows, column: Math.floor(node / rows) });
  }

  /** Writes a block of SI values, row by row, from its top left corner. */
  write({ row, column }: Spot, rows: readonly (readonly number[])[]): void {
    const table = this.table!;
    const values = table.columns[this.column]!.slice();
    rows.forEach((cells, down) =>
      cells.forEach((value, across) => (values[this.nodeAt({ row: row + down, column: column + across })] = value)),
    );
    this.change({ ...table, columns: { ...table.columns, [this.column]: values } });
  }

  /** Gives the selected row or column another temperature or pressure. Its values stay. */
  relabel(name: AxisName, value: number): void {
    const [axis, index] = [this.table![name], name === 'pressures' ? this.cursor.column : this.cursor.row];
    if (!(value > (axis[index - 1] ?? 0) && value < (axis[index + 1] ?? Infinity))) {
      throw new InputError({ message: `The ${name} must stay above zero and in rising order.` });
    }
    this.change({ ...this.table!, [name]: axis.with(index, value) });
  }

  /** Adds a line halfway to the next one, or one step beyond the last, filled by the interpolant. */
  async insertLine(name: AxisName): Promise<void> {
    const table = this.table!;
    const [axis, index] = [table[name], name === 'pressures' ? this.area.right : this.area.bottom];
    const value =
      index + 1 < axis.length ? (axis[index] + axis[index + 1]) / 2 : 2 * axis[index] - (axis[index - 1] ?? 0);
    const grid = { ...table, [name]: Float64Array.of(...axis, Number(value.toPrecision(12))).sort() };
    const finer = await runAlone(undefined, 'resample', table, grid.pressures, grid.temperatures);
    if (this.table !== table) return;
    this.change(finer);
    this.select({ ...this.cursor, [name === 'pressures' ? 'column' : 'row']: index + 1 });
  }

  removeLines(name: AxisName): void {
    const { pressures, temperatures } = this.table!;
    const { top, bottom, left, right } = this.area;
    const kept = (axis: Float64Array, first: number, last: number): number[] =>
      span(0, axis.length - 1).filter((index) => axis !== this.table![name] || index < first || index > last);
    const [columns, rows] = [kept(pressures, left, right), kept(temperatures, top, bottom)];
    if (columns.length < 1 || rows.length < 2) {
      throw new InputError({ message: 'A table needs at least one pressure and two temperatures.' });
    }
    this.change(selectLines(this.table!, columns, rows));
    this.select({ row: top, column: left });
  }

  /** Writes the table into the project, and makes it the case's fluid. */
  async save(): Promise<void> {
    const { table, origin, project } = this;
    if (!table) return;
    const file = await call(
      'fluid.saveTable',
      { project: project.directory, table, stem: origin.name, replacing: origin.file },
      { task: 'Saving the table' },
    );
    [this.origin, this.unchanged] = [{ ...origin, file }, table];
    if (groupOf(project.data.fluid).model === 'table') project.edit(['fluid', 'file'], file);
    else project.edit(['fluid'], { model: 'table', file });
  }

  private adopt(table: PropertyTable | undefined, origin: Origin): void {
    [this.origin, this.reference] = [origin, origin.source];
    const highest = table?.pressures.at(-1) ?? 0;
    this.unitNames.pressure = MEASURES.pressure.units[highest > 3e6 ? 2 : highest > 3e3 ? 1 : 0];
    this.show(table);
    this.select({ row: 0, column: 0 });
  }

  private show(table: PropertyTable | undefined): void {
    this.table = table;
    if (table && !columnsOf(table).includes(this.column)) this.showColumn('density');
    const { cursor } = this;
    this.select(this.anchor);
    this.select(cursor, true);
  }
}

const editors = new WeakMap<Project, TableEditor>();

/** One for each project, so that edits outlive a visit to another screen. */
export function editorOf(project: Project): TableEditor {
  if (!editors.has(project)) {
    editors.set(project, new TableEditor(project));
    project.drafts.add(editors.get(project)!);
  }
  return editors.get(project)!;
}
