import { readResults } from '../../src-solver/project/node/results.ts';
import { compare, type Run, type Trial, type Validation } from '../support/validation.ts';

const SECOND_ORDER = { min: 1.8 };

const crossing = (n: number, mach: number): Trial => ({ set: { n, mach } });
/** On one mesh, so that the error in space drops out of the differences. */
const timeSteps = (steps: number): Trial => ({ set: { n: 32, steps } });

async function distance(a: Run, b: Run): Promise<number> {
  const [u, v] = await Promise.all(
    [a, b].map(async ({ directory }) => (await readResults(directory)).solution.cells.velocity),
  );
  return Math.sqrt(u.reduce((total, value, index) => total + (value - v[index]) ** 2, 0));
}

const errorOf = ({ summary }: Run) => summary.outputs.error;

export default {
  example: 'vortex',
  coarse: [crossing(32, 0.3), crossing(32, 1e-3)],
  full: [crossing(64, 0.3), crossing(64, 1e-3), { set: { n: 64, steps: 256 } }, ...[64, 128, 256].map(timeSteps)],
  async inspect([fast, slow, fine, ...inTime], size) {
    const lowMach = compare('error at Mach 0.001 over that at 0.3', errorOf(slow) / errorOf(fast), { max: 2 });
    // A vortex that had vanished would leave an error of 0.14.
    if (size === 'coarse') return { findings: [lowMach, compare('error', errorOf(fast), { max: 0.07 })] };
    const changes = [await distance(inTime[0], inTime[1]), await distance(inTime[1], inTime[2])];
    return {
      findings: [
        lowMach,
        compare('order in space, at 256 steps', Math.log2(errorOf(inTime[2]) / errorOf(fine)), SECOND_ORDER),
        compare('order in both together', Math.log2(errorOf(inTime[0]) / errorOf(fast)), SECOND_ORDER),
        compare('order in time, at n = 32', Math.log2(changes[0] / changes[1]), SECOND_ORDER),
      ],
    };
  },
} satisfies Validation;
