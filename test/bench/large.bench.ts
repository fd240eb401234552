/** A million and four million cells on two threads, once each. The second is left out where memory is short. */
import { machineMemory } from '../../src-solver/project/node/machine.ts';
import type { Measurement } from '../support/bench-runner.ts';
import { SCALE, SCALED, timedRun } from '../support/timing.ts';

const TARGET_BYTES_PER_CELL = 2500;

async function cube(n: number, timeTarget: string): Promise<Measurement[]> {
  if ((SCALE * n) ** 3 * TARGET_BYTES_PER_CELL > machineMemory()) {
    console.log(`  This machine has too little memory for n = ${n}.`);
    return [];
  }
  const { summary, wall } = await timedRun('cavity-3d', { ...SCALED, n }, 2);
  const { cells, threads, steps, peakMemoryMB, timings } = summary;
  return [
    {
      measure: `cavity-3d, ${cells} cells, ${threads} threads: ten orders in ${steps} steps`,
      value: wall,
      unit: 's',
      target: timeTarget,
    },
    ...Object.entries(timings).map(([phase, value]) => ({ measure: `  ${phase}`, value, unit: 's' })),
    { measure: '  peak memory', value: (peakMemoryMB * 2 ** 20) / 1000 / cells, unit: 'kB a cell', target: '2.5 kB' },
  ];
}

export default async function (): Promise<Measurement[]> {
  const million = await cube(100, 'under 180 s');
  const fourMillion = await cube(160, 'it runs').catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
    return [];
  });
  return [...million, ...fourMillion];
}
