import * as z from 'zod';
import { fluidOfText } from '../../../fluids/node/source.ts';
import { COLUMN_NAMES, type PropertyTable } from '../../../fluids/table/table.ts';
import { isOwnCsv, tableCsv } from '../../../fluids/table/write.ts';
import { findInProject, inProject, readInProject } from '../../../project/node/confine.ts';
import { readResults } from '../../../project/node/results.ts';
import { writeAtomically } from '../../../support/node/files.ts';
import { method } from '../method.ts';

const project = z.string();
const numbers = z.custom<Float64Array>((value) => value instanceof Float64Array);

const table = z
  .object({
    pressures: numbers,
    temperatures: numbers,
    columns: z.partialRecord(z.enum(COLUMN_NAMES), numbers),
    saturation: numbers.optional(),
    phase: z.enum(['liquid', 'vapour']).optional(),
  })
  .refine(({ pressures, temperatures, columns }) =>
    [columns.density, ...Object.values(columns)].every(
      (values) => values?.length === pressures.length * temperatures.length,
    ),
  );

/** More would only overdraw one another. */
const MOST_STATES = 20_000;

async function freeName(directory: string, stem: string): Promise<string> {
  const safe =
    stem
      .replace(/[^\p{L}\p{N}_-]+/gu, '-')
      .replace(/^-+|-+$/g, '')
      .slice(0, 60) || 'table';
  for (let attempt = 1; ; attempt++) {
    const name = `fluids/${safe}${attempt > 1 ? `-${attempt}` : ''}.csv`;
    if (!(await findInProject(directory, name))) return name;
  }
}

export default {
  /** The fluid of a case's text. A table comes with its faults, so that they can be mended. */
  load: method(z.object({ project, text: z.string() }), ({ project, text }) => fluidOfText(text, project)),

  /** Writes over `replacing` only if that is a table in our own form, so no imported file is lost. Gives the name. */
  saveTable: method(
    z.object({ project, table, stem: z.string(), replacing: z.string().optional() }),
    async (request) => {
      const { project, stem, replacing } = request;
      const isOurs =
        replacing && (await findInProject(project, replacing)) && isOwnCsv(await readInProject(project, replacing));
      const name = isOurs ? replacing : await freeName(project, stem);
      await writeAtomically(await inProject(project, name), tableCsv(request.table as PropertyTable));
      return name;
    },
  ),

  /** The absolute pressures and temperatures of a run's cells, thinned out but with their extremes. */
  states: method(z.object({ project, run: z.string().regex(/^\d+$/) }), async ({ project, run }) => {
    const { solution, problem } = await readResults(project, { run });
    const { pressure, temperature = pressure.map(() => problem.referenceTemperature) } = solution.cells;
    const stride = Math.ceil(pressure.length / MOST_STATES);
    const extremes = [pressure, temperature].flatMap((values) =>
      [-1, 1].map((sign) =>
        values.reduce((best, value, cell) => (sign * value > sign * values[best] ? cell : best), 0),
      ),
    );
    const cells = [...Array.from({ length: Math.ceil(pressure.length / stride) }, (_, k) => k * stride), ...extremes];
    return {
      pressures: Float64Array.from(cells, (cell) => solution.referencePressure + pressure[cell]),
      temperatures: Float64Array.from(cells, (cell) => temperature[cell]),
    };
  }),
};
