import { createProject } from '../../src-solver/project/node/examples.ts';
import type { Measurement } from '../support/bench-runner.ts';
import { remove, temporaryFolder } from '../support/cli.ts';
import { useTableOfOwnFluid } from '../support/ideal-gas-table.ts';
import { inTurn, timedRun } from '../support/timing.ts';

export default async function (): Promise<Measurement[]> {
  const tabulated = temporaryFolder();
  try {
    await createProject(tabulated, { example: 'channel-bump' });
    await useTableOfOwnFluid(tabulated);
    const measurements: Measurement[] = [];
    for (const n of [60, 180]) {
      const [analytic, table] = await inTurn(
        () => timedRun('channel-bump', { n }),
        () => timedRun(tabulated, { n }),
      );
      const measure = `channel-bump, n = ${n}: time with a table over that with the ideal gas`;
      measurements.push({ measure, value: table.wall / analytic.wall, unit: '', target: '1.3' });
    }
    return measurements;
  } finally {
    remove(tabulated);
  }
}
