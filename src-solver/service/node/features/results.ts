import * as z from 'zod';
import { vectorAt } from '../../../mesh/vectors.ts';
import { OpenRuns } from '../../../post/node/open-runs.ts';
import { readView, saveView } from '../../../post/node/saved-view.ts';
import { signalFrom, spectrumOf } from '../../../post/outputs/signal.ts';
import { readReferenceTable } from '../../../post/reference-table.ts';
import { ABSCISSAE, curveSchema, extractionSchema, vector, viewSchema } from '../../../post/scene/view.ts';
import { readHistory } from '../../../project/node/runs.ts';
import { csvRow } from '../../../support/csv.ts';
import { InputError } from '../../../support/errors.ts';
import { method } from '../method.ts';

const project = z.object({ project: z.string() });
const source = project.extend({ run: z.string(), frame: z.number().int().min(0).optional() });
const runs = new OpenRuns();

interface Points {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

async function historyOf(directory: string, run: string, output: string): Promise<Points> {
  const { columns, rows } = await readHistory(directory, run);
  const [x, y] = ['time', `outputs.${output}`].map((name) => {
    const index = columns.indexOf(name);
    if (index < 0) throw new InputError({ message: `Run ${run} has no history of "${output}" in time.` });
    return Float64Array.from(rows, (row) => row[index]);
  });
  return { x, y };
}

export default {
  open: method(source, async (params) => {
    const { results, extractor } = await runs.open(params);
    const outputs = Object.entries(results.outputs).filter(([, { kind }]) => kind !== 'history');
    return {
      overview: extractor.overview(),
      frames: results.frames,
      time: results.solution.time,
      outputs: outputs.map(([name]) => name),
    };
  }),

  extract: method(source.extend({ extraction: extractionSchema }), async (params) =>
    (await runs.open(params)).extractor.extract(params.extraction),
  ),

  /** The points of what is shown, with the field's value at each. */
  csv: method(source.extend({ extractions: z.array(extractionSchema), heading: z.string() }), async (params) => {
    const { extractor } = await runs.open(params);
    const rows = params.extractions
      .flatMap((extraction) => extractor.extract(extraction))
      .flatMap(({ points, values = [] }) =>
        Array.from(values, (value, k) => csvRow([...vectorAt(points, k).map((at) => +at.toPrecision(8)), value])),
      );
    return csvRow(['x [m]', 'y [m]', 'z [m]', params.heading]) + rows.join('');
  }),

  probe: method(source.extend({ point: vector }), async (params) =>
    (await runs.open(params)).extractor.probe(params.point),
  ),

  curve: method(source.extend({ curve: curveSchema, against: z.enum(ABSCISSAE) }), async (params): Promise<Points> => {
    const { curve, against } = params;
    if (curve.kind === 'line' || curve.kind === 'wall') {
      const columns = (await runs.open(params)).extractor.curve(curve);
      return { x: columns[against], y: columns.value };
    }
    const history = await historyOf(params.project, params.run, curve.output);
    if (curve.kind === 'history') return history;
    const { frequency, amplitude } = spectrumOf(signalFrom(history.x, history.y, curve.from));
    return { x: frequency, y: amplitude };
  }),

  reference: method(z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) }), ({ name, bytes }) =>
    readReferenceTable(bytes, name),
  ),

  view: method(project, ({ project }) => readView(project)),

  saveView: method(project.extend({ view: viewSchema }), ({ project, view }) => saveView(project, view)),
};
