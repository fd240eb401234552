import { cellValues } from '../../src-solver/project/measure.ts';
import { readResults } from '../../src-solver/project/node/results.ts';
import { useTableOfOwnFluid } from '../support/ideal-gas-table.ts';
import { compare, type Finding, type Run, type Trial, type Validation } from '../support/validation.ts';

const pair = (mach: number): Trial[] => [
  { label: `Mach ${mach}, ideal gas`, set: { mach } },
  { label: `Mach ${mach}, table`, set: { mach }, prepare: useTableOfOwnFluid },
];

async function differences(analytic: Run, table: Run): Promise<Finding[]> {
  const [exact, tabulated] = await Promise.all(
    [analytic, table].map(async ({ directory }) => cellValues(await readResults(directory), 'cp')),
  );
  const worst = exact.reduce((most, cp, cell) => Math.max(most, Math.abs(cp - tabulated[cell])), 0);
  const [{ label }, { outputs, steps }] = [table.trial, analytic.summary];
  return [
    compare(`${label}: cp_min`, table.summary.outputs.cp_min, {
      value: outputs.cp_min,
      tolerance: 1e-4,
      source: 'ideal gas',
    }),
    compare(`${label}: greatest difference in Cp`, worst, { max: 1e-4 }),
    compare(`${label}: steps`, table.summary.steps, { max: 1.2 * steps, source: '20 % more than the ideal gas' }),
  ];
}

export default {
  example: 'channel-bump',
  title: 'A table in place of the ideal gas',
  coarse: pair(0.5),
  full: [1e-3, 0.5, 0.85].flatMap(pair),
  async inspect(runs) {
    const pairs = runs.flatMap((run, index) => (index % 2 ? [differences(runs[index - 1], run)] : []));
    return { findings: (await Promise.all(pairs)).flat() };
  },
} satisfies Validation;
