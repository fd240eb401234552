import type { Measurement } from '../support/bench-runner.ts';
import { allmach, launch } from '../support/cli.ts';
import { inTurn, runSeconds, secondsOf } from '../support/timing.ts';

export default async function (): Promise<Measurement[]> {
  const [bare, help, small] = await inTurn(
    () => secondsOf(() => launch(process.execPath, ['-e', '0'])),
    () => secondsOf(() => allmach('--help')),
    runSeconds('cavity', { n: 16 }),
  );
  return [
    { measure: "bare Node's start", value: bare, unit: 's' },
    { measure: 'allmach --help, over that', value: help - bare, unit: 's', target: '0.1 s' },
    { measure: 'a 16 × 16 cavity, over that', value: small - bare, unit: 's', target: '0.3 s' },
  ];
}
