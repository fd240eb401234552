/** How the time to ten orders changes with cells, threads and MPI ranks. */
import { existsSync } from 'node:fs';
import type { Measurement } from '../support/bench-runner.ts';
import { findLauncher, MPI_KINDS, onRanks } from '../support/mpi.ts';
import { inTurn, SCALED, timedRun } from '../support/timing.ts';

async function onTwoWorkers(example: string): Promise<Measurement[]> {
  const launchers = MPI_KINDS.flatMap((kind) => {
    const launcher = findLauncher(kind);
    if (!launcher) console.log(`  ${kind} is not installed.`);
    return launcher ? [{ kind, launcher }] : [];
  });
  const [one, two, ...ranks] = await inTurn(
    () => timedRun(example, SCALED, 1),
    () => timedRun(example, SCALED, 2),
    ...launchers.map(
      ({ launcher }) =>
        () =>
          timedRun(example, SCALED, 1, onRanks(launcher, 2)),
    ),
  );
  const hashes = new Set([one, two, ...ranks].map(({ summary }) => summary.fieldHash));
  return [
    { measure: `${example}: one thread`, value: one.wall, unit: 's' },
    {
      measure: `${example}: two threads against one`,
      value: one.wall / two.wall,
      unit: 'times as fast',
      target: '1.7',
    },
    ...ranks.flatMap(({ wall, summary }, index) => {
      const measure = `${example}: time on two ranks of ${launchers[index].kind} over two threads`;
      return [
        { measure, value: wall / two.wall, unit: '', target: '1.15 or less' },
        { measure: '  the same, without start-up', value: summary.seconds / two.summary.seconds, unit: '' },
      ];
    }),
    { measure: `${example}: different fieldHash values among these`, value: hashes.size, unit: '', target: '1' },
  ];
}

export default async function (): Promise<Measurement[]> {
  const [small, middle, large] = await inTurn(
    ...[128, 256, 512].map((n) => () => timedRun('cavity', { ...SCALED, n })),
  );
  const rows: Measurement[] = [
    ...[small, middle, large].map(({ wall, summary }) => ({
      measure: `cavity, ${summary.cells} cells`,
      value: wall,
      unit: 's',
    })),
    {
      measure: 'cavity: time for 16 times the cells',
      value: large.wall / small.wall,
      unit: 'times',
      target: '20 or less',
    },
  ];
  for (const example of ['cavity-3d', 'ship-hull']) {
    if (existsSync(`resources/examples/${example}`)) rows.push(...(await onTwoWorkers(example)));
    else console.log(`  There is no example ${example}.`);
  }
  return rows;
}
