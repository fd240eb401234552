import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { listRuns } from '../../src-solver/project/node/runs.ts';
import { allmach, remove } from '../support/cli.ts';
import { compare, type Validation } from '../support/validation.ts';

const set = { n: 48 };
const KILLS = { coarse: 4, full: 50 };
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** A checkpoint after every step makes saving a fair share of the time. */
const run = (directory: string, ...flags: string[]) =>
  allmach('run', directory, '--set', `n=${set.n}`, '--checkpoint-every', '0', '--json', ...flags);

export default {
  example: 'cavity',
  title: 'Runs killed at any moment',
  coarse: [{ set }],
  full: [{ set }],
  async inspect([{ summary }], size, folder) {
    const directory = join(folder, 'killed');
    await allmach('new', 'cavity', directory);
    let span = 1000 * (await run(directory)).json.seconds;
    let [kills, whole] = [0, 0];
    for (let attempt = 1; kills < KILLS[size]; attempt++) {
      remove(join(directory, 'runs'));
      const doomed = run(directory);
      // Moments spread evenly, in no order, over the time from the first word of the run to its end.
      await new Promise((started) => doomed.child.stderr!.once('data', started));
      await setTimeout(span * ((attempt * GOLDEN_RATIO) % 1));
      doomed.child.kill('SIGKILL');
      if ((await doomed).code !== null) {
        span *= 0.9;
        continue;
      }
      kills++;
      const [opened] = await listRuns(directory);
      const resumed = await run(directory, '--resume');
      if (opened.status !== 'running' && resumed.code === 0 && resumed.json.fieldHash === summary.fieldHash) whole++;
    }
    return { findings: [compare(`of ${kills} kills, resumed to the same fieldHash`, whole, { min: kills })] };
  },
} satisfies Validation;
