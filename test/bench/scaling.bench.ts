/** How time and memory grow with cells and threads. BENCH_SCALE=0.25 shrinks every side, to see that it works. */
import { existsSync } from 'node:fs';
import type { Measurement } from '../support/bench-runner.ts';
import { inTurn, runSeconds, timedRun } from '../support/timing.ts';

const scaled = { 'mesh.refine': Number(process.env.BENCH_SCALE ?? 1) };

export default async function (): Promise<Measurement[]> {
  const [small, large] = await inTurn(
    runSeconds('cavity', { ...scaled, n: 128 }),
    runSeconds('cavity', { ...scaled, n: 512 }),
  );
  const rows: Measurement[] = [
    { measure: 'cavity: time at n = 512 over n = 128', value: large / small, unit: '', target: '20 or less' },
  ];
  for (const example of ['cavity-3d', 'ship-hull'].filter((name) => existsSync(`resources/examples/${name}`))) {
    const [one, two] = await inTurn(runSeconds(example, scaled, 1), runSeconds(example, scaled, 2));
    rows.push({
      measure: `${example}: two threads against one`,
      value: one / two,
      unit: 'times as fast',
      target: '1.7',
    });
  }
  const { summary, seconds } = await timedRun('cavity-3d', { ...scaled, n: 100 }, 2);
  const label = `cavity-3d, ${summary.cells} cells on two threads`;
  return [
    ...rows,
    { measure: `${label}: ten orders`, value: seconds, unit: 's', target: 'under 180 s' },
    {
      measure: `${label}: peak memory`,
      value: (summary.peakMemoryMB * 2 ** 20) / 1000 / summary.cells,
      unit: 'kB a cell',
      target: '2.5 kB',
    },
  ];
}
