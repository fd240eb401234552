import { createFluid } from '../../src-solver/fluids/create.ts';
import { readResults } from '../../src-solver/project/node/results.ts';
import { compare, type Validation } from '../support/validation.ts';
import { expansion } from './references/equilibrium-expansion.ts';

const ceilings = { maxSteps: 150, imbalance: 1e-8 };

export default {
  example: 'hydrogen-rocket-inviscid',
  coarse: [{ set: { refine: 0.5 }, ...ceilings }],
  full: [ceilings],
  async inspect([{ directory, summary }], size) {
    const { problem, parameters } = await readResults(directory);
    const { p_chamber, T_chamber, throat, exit } = parameters as Record<string, number>;
    const { massFlow, thrust } = expansion(createFluid(problem.fluid), p_chamber, T_chamber, (exit / throat) ** 2);
    const reference = (perArea: number) => ({
      value: perArea * Math.PI * throat ** 2,
      tolerance: size === 'full' ? 0.02 : 0.05,
      source: 'one-dimensional expansion through the same table',
    });
    return {
      findings: [
        compare('mass_flow', summary.outputs.mass_flow, reference(massFlow)),
        compare('thrust', summary.outputs.thrust, reference(thrust)),
      ],
    };
  },
} satisfies Validation;
