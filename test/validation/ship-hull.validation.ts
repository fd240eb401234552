import type { Chart } from '../../src-solver/study/chart.ts';
import { compareMethods, redBlack } from '../support/both-methods.ts';
import { compare, type Run, type Trial, type Validation } from '../support/validation.ts';
import { spaced } from './references/numerics.ts';

/** Draught over length. */
const DEPTH = 1 / (7.5 * 2.5);
const slenderForce = (degrees: number) => ((Math.PI * DEPTH) / 2) * Math.sin((degrees * Math.PI) / 90);
const SLENDER_BODY = { side_force: slenderForce, yaw_moment: (degrees: number) => slenderForce(degrees) / 2 };

const at = (drift: number, set = {}): Trial => ({ set: { drift, ...set }, maxSteps: 40, imbalance: 1e-8 });

function againstDrift(runs: Run[], output: keyof typeof SLENDER_BODY): Chart {
  const points = runs.map(({ trial, summary }) => [Number(trial.set!.drift), summary.outputs[output]] as const);
  return {
    title: `${output} against the angle of drift`,
    x: { label: 'Drift [degrees]' },
    y: { label: output },
    series: [
      { label: 'Allmach', style: 'both', points },
      { label: 'Slender-body theory', points: spaced(0, 10, 21).map((drift) => [drift, SLENDER_BODY[output](drift)]) },
    ],
  };
}

export default {
  example: 'ship-hull',
  coarse: [-5, 0, 5].map((drift) => at(drift, { refine: 0.25 })),
  full: [...[-5, 0, 5, 10].map((drift) => at(drift)), redBlack(40)],
  async inspect(runs, size) {
    const [port, ahead, starboard] = runs.map(({ summary }) => summary.outputs);
    const outputs = ['side_force', 'yaw_moment'] as const;
    const findings = outputs.flatMap((name) => [
      compare(`${name} at 5°`, starboard[name], {
        min: 0,
        source: `slender-body theory gives ${SLENDER_BODY[name](5).toPrecision(3)}`,
      }),
      compare(`${name} at 0°, over that at 5°`, Math.abs(ahead[name] / starboard[name]), { max: 1e-6 }),
      compare(`${name} at −5°, with its sign turned`, -port[name], {
        value: starboard[name],
        tolerance: 1e-6,
        source: 'at 5°',
      }),
    ]);
    if (size === 'coarse') return { findings };
    const methods = await compareMethods(runs[2], runs[4]);
    return {
      findings: [...findings, ...methods.findings],
      charts: [...outputs.map((name) => againstDrift(runs.slice(1, 4), name)), ...methods.charts],
    };
  },
} satisfies Validation;
