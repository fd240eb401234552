import type { Finding } from '../../src-solver/fluids/table/check.ts';
import type { PropertyTable } from '../../src-solver/fluids/table/table.ts';
import { Latest } from '../service/latest.svelte.ts';
import type { TableEditor } from './editor.svelte.ts';
import type { Curve } from './jobs.ts';
import type { Plotted } from './quantities.ts';
import { TableWorker } from './table-worker.ts';

/** A result with the table that it is about, since it arrives later. */
type About<Value> = Value & { readonly table: PropertyTable };

/** The checks and plots of the editor's table, kept up to date by a worker. Make it while a component starts. */
export class Analysis {
  readonly checks = new Latest<About<{ findings: Finding[]; interpolationError?: number }>>();
  readonly field = new Latest<About<{ quantity: Plotted; values: Float64Array }>>();
  readonly curves = new Latest<{ quantity: Plotted; isobar: Curve; isotherm: Curve }>();

  constructor(private readonly editor: TableEditor) {
    const worker = new TableWorker();
    let sent: PropertyTable | undefined;
    const workerFor = (table: PropertyTable): TableWorker => {
      // Should this fail, so does the job that follows it, which reports the failure.
      if (table !== sent) worker.run('show', (sent = table)).catch(() => undefined);
      return worker;
    };
    $effect(() => () => worker.stop());
    $effect(() => {
      const { table, plotted: quantity, cursor } = editor;
      if (!table) return this.curves.clear();
      const [p, T] = [table.pressures[cursor.column], table.temperatures[cursor.row]];
      return this.curves.start(
        async () => ({ quantity, ...(await workerFor(table).run('curves', quantity, p, T)) }),
        25,
      );
    });
    $effect(() => {
      const { table, plotted: quantity } = editor;
      if (!table) return this.field.clear();
      return this.field.start(
        async () => ({ table, quantity, values: await workerFor(table).run('field', quantity) }),
        40,
      );
    });
    $effect(() => {
      const { table, reference } = editor;
      if (!table) return this.checks.clear();
      return this.checks.start(async () => ({ table, ...(await workerFor(table).run('check', reference)) }), 80);
    });
  }

  /** Those of the last check stay in view while the next is made, unless the grid has changed under them. */
  get findings(): readonly Finding[] {
    const checked = this.checks.value;
    return checked && isSameGrid(checked.table, this.editor.table) ? checked.findings : [];
  }
}

export const isSameGrid = (a: PropertyTable, b?: PropertyTable): boolean =>
  a.pressures === b?.pressures && a.temperatures === b.temperatures;
