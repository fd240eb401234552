import type { MixtureSpec } from '../../src-solver/fluids/mixture/mechanism.ts';
import { findByName, type Species } from '../../src-solver/fluids/thermo/species.ts';
import { readResults } from '../../src-solver/project/node/results.ts';
import { profile } from '../support/profiles.ts';
import { compare, type Trial, type Validation } from '../support/validation.ts';
import { molarEnthalpy } from './references/ideal-species.ts';
import { bisect, spaced, sum } from './references/numerics.ts';

/** Complete combustion of equal parts of hydrogen and nitrogen in just enough air, from 300 K. */
function adiabaticTemperature(species: readonly Species[]): number {
  const enthalpy = (moles: Record<string, number>, T: number) =>
    sum(Object.entries(moles).map(([name, amount]) => amount * molarEnthalpy(findByName(species, name)!, T)));
  const N2 = 1 + (0.5 * 0.79) / 0.21;
  return bisect((T) => enthalpy({ H2O: 1, N2 }, T) - enthalpy({ H2: 1, O2: 0.5, N2 }, 300), 300, 3000);
}

const trial: Trial = { imbalance: 1e-8, outputs: { mach_max: { max: 0.01 } } };

export default {
  example: 'hydrogen-flame',
  coarse: [{ set: { refine: 0.5 }, ...trial }],
  full: [trial],
  async inspect([{ directory, summary }]) {
    const results = await readResults(directory);
    const adiabatic = adiabaticTemperature((results.problem.fluid as MixtureSpec).species);
    const source = 'from 85 % of the adiabatic temperature up to it';
    const millimetres = spaced(0.05, 24, 120);
    return {
      findings: [compare('t_max', summary.outputs.t_max, { min: 0.85 * adiabatic, max: adiabatic, source })],
      charts: [
        {
          title: 'Temperature on the axis',
          x: { label: 'x [mm]' },
          y: { label: 'T [K]' },
          series: [
            { label: 'Allmach', points: profile(results, 'temperature', millimetres, (x) => [x / 1000, 0], 'axis') },
            { label: 'Adiabatic flame', points: [0, 24].map((x) => [x, adiabatic]) },
          ],
        },
      ],
    };
  },
} satisfies Validation;
