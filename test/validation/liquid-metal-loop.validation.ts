import { convergenceOf } from '../../src-solver/study/gci.ts';
import { compareMethods, redBlack } from '../support/both-methods.ts';
import { compare, type Trial, type Validation } from '../support/validation.ts';

const T_WALL = 300;
const REFINEMENTS = [0.5, 1, 2];

const refined = (refine: number): Trial => ({
  set: refine === 1 ? {} : { refine },
  imbalance: 1e-8,
  outputs: { circulation: { min: 0, source: 'clockwise, rising on the heated left side' } },
});

export default {
  example: 'liquid-metal-loop',
  coarse: [refined(0.5)],
  full: [...REFINEMENTS.map(refined), redBlack(1000)],
  async inspect(runs, size) {
    if (size === 'coarse') return {};
    const [, standard, , paper] = runs;
    // The walls' 300 K would hide an error, so the rise above them is judged.
    const rises = runs.slice(0, 3).map(({ summary }) => summary.outputs.t_max - T_WALL);
    const { extrapolated, order } = convergenceOf(
      rises,
      REFINEMENTS.map((refine) => 1 / refine),
    );
    const { findings, charts } = await compareMethods(standard, paper);
    return {
      findings: [
        compare('Gr = g β ΔT D³/ν², with the gap D and ΔT = ρ Q D²/(8k)', standard.summary.outputs.grashof, {
          source: 'Mulas et al. give 2e6',
        }),
        compare('t_max − 300 K on 120 × 40 cells', rises[1], {
          value: extrapolated ?? NaN,
          tolerance: 0.01,
          source: 'extrapolated from the three meshes',
        }),
        compare('observed order of t_max', order ?? undefined, {}),
        ...findings,
      ],
      charts,
    };
  },
} satisfies Validation;
