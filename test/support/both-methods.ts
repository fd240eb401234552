/** The cases of Mulas et al. (2002) under Newton's method and under the paper's own, red-black at infinite CFL. */
import type { Chart } from '../../src-solver/study/chart.ts';
import { showNumber } from '../../src-solver/support/format.ts';
import { historyOf } from './profiles.ts';
import { report, type Finding, type Inspection, type Run, type Trial } from './validation.ts';

export const redBlack = (maxSteps: number): Trial => ({
  set: { 'solver.method': 'red-black', 'solver.maxSteps': maxSteps },
  mayFail: true,
});

type Step = Record<string, number>;

const worstResidual = (step: Step) =>
  Math.max(...Object.entries(step).flatMap(([name, value]) => (name.startsWith('residuals.') ? [value] : [])));

function cost(method: string, { summary, cpuSeconds }: Run, steps: Step[]): Finding {
  const coarser = steps.filter(({ stage }) => stage > 0).length;
  const orders = summary.residualDrop.toFixed(1);
  const found = `${orders} orders in ${summary.steps} steps after ${coarser} on coarser meshes, ${showNumber(cpuSeconds, 2)} s of CPU`;
  return report(`${method}: cost`, found);
}

function infiniteCfl(steps: Step[]): Finding {
  const finite = steps.filter(({ cfl }) => Number.isFinite(cfl));
  const found =
    finite.length === 0
      ? 'holds'
      : `does not hold: finite from step ${steps.indexOf(finite[0]) + 1}, in ${finite.length} of ${steps.length} steps`;
  return report('red-black: infinite CFL from the first step', found);
}

export async function compareMethods(newton: Run, paper: Run): Promise<Required<Inspection>> {
  const histories = { newton: await historyOf(newton), 'red-black': await historyOf(paper) };
  const chart: Chart = {
    title: 'Convergence on the finest mesh',
    x: { label: 'Step' },
    y: { label: 'Residual of the worst equation', log: true },
    series: Object.entries(histories).map(([label, steps]) => ({
      label,
      points: steps.filter(({ stage }) => stage === 0).map((step) => [step.step, worstResidual(step)]),
    })),
  };
  return {
    findings: [
      cost('newton', newton, histories.newton),
      cost('red-black', paper, histories['red-black']),
      infiniteCfl(histories['red-black']),
    ],
    charts: [chart],
  };
}
