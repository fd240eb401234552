import type { Measurement } from '../support/bench-runner.ts';
import { allmach, launch } from '../support/cli.ts';
import { inTurn, timed, timedRun } from '../support/timing.ts';

export default async function (): Promise<Measurement[]> {
  const [bare, help, small] = await inTurn(
    () => timed(() => launch(process.execPath, ['-e', '0'])),
    () => timed(() => allmach('--help')),
    () => timedRun('cavity', { n: 16 }),
  );
  return [
    { measure: "bare Node's start", value: bare.wall, unit: 's' },
    { measure: 'allmach --help, over that', value: help.wall - bare.wall, unit: 's', target: '0.1 s' },
    { measure: 'a 16 × 16 cavity, over that', value: small.wall - bare.wall, unit: 's', target: '0.3 s' },
  ];
}
