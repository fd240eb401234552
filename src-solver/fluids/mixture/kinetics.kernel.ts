/** Rates of reaction by the law of mass action (Kee, Coltrin and Glarborg 2003, chapter 9). */
import type { Real } from '../../kernel/real.ts';
import { GAS_CONSTANT } from '../constants.ts';
import { STANDARD_PRESSURE } from '../thermo/species.ts';
import type { Arrhenius, Mechanism, Reaction, Side } from './mechanism.ts';

export interface ReactingState {
  readonly T: Real;
  /** mol/m³ and g°/RT, for each species. */
  readonly concentrations: readonly Real[];
  readonly gibbs: readonly Real[];
  /** K, by molecule; a molecule that is left out vibrates at T. */
  readonly vibrationalTemperatures: ReadonlyMap<string, Real>;
}

/** Far above any real exponent, yet low enough that a wild iterate overflows nothing. */
const LARGEST_EXPONENT = 200;

/** One `exp` gives A Tⁿ exp(−θ/T + extra). A stays outside it, so that reactions with the same n and θ share it. */
function arrhenius([A, n, theta]: Arrhenius, T: Real, extra: Real = 0): Real {
  if (theta === 0 && extra === 0 && Number.isInteger(2 * n)) return A * T ** n;
  return A * Math.exp(Math.min(n * Math.log(T) - theta / T + extra, LARGEST_EXPONENT));
}

/** A product of two concentrations, but negative when both are, so that a reaction restores what is overdrawn. */
const restoring = (a: Real, b: Real): Real => (a < 0 && b < 0 ? -(a * b) : a * b);

function power(concentration: Real, order: number): Real {
  if (Number.isInteger(order)) return concentration * Math.abs(concentration) ** (order - 1);
  // The small term keeps the slope of a fractional order finite where the species runs out.
  return concentration * (concentration * concentration + 1e-16) ** ((order - 1) / 2);
}

/** Troe's (1983) broadening factor F at the reduced pressure P_r. */
function broadening([A, T3, T1, T2]: readonly number[], T: Real, reducedPressure: Real): Real {
  const decay = (scale: number): Real => (scale === 0 ? 0 : Math.exp(Math.min(-T / scale, LARGEST_EXPONENT)));
  const centre = (1 - A) * decay(T3) + A * decay(T1) + (T2 ? Math.exp(-T2 / T) : 0);
  const logCentre = Math.log(Math.max(centre, 1e-300)) / Math.LN10;
  const shifted = Math.log(reducedPressure + 1e-100) / Math.LN10 - 0.4 - 0.67 * logCentre;
  const ratio = shifted / (0.75 - 1.27 * logCentre - 0.14 * shifted);
  return Math.exp((Math.LN10 * logCentre) / (1 + ratio * ratio));
}

/** The production of each species [mol/(m³ s)]. */
export function productionRates({ species, reactions }: Mechanism, state: ReactingState): Real[] {
  const { T, concentrations, gibbs } = state;
  const indexOf = new Map(species.map(({ name }, index) => [name, index]));
  const total = concentrations.reduce((sum, value) => sum + value, 0);
  const logStandard = Math.log(STANDARD_PRESSURE / GAS_CONSTANT) - Math.log(T);

  const massAction = (side: Side): Real =>
    Object.entries(side)
      .map(([name, order]) => power(concentrations[indexOf.get(name)!], order))
      .reduce(restoring);

  const pressureFactor = ({ thirdBody, falloff, forward }: Reaction): Real => {
    if (!thirdBody) return 1;
    const { efficiencies, others } = thirdBody;
    const extra = (name: string): number => (Object.hasOwn(efficiencies, name) ? efficiencies[name] - others : 0);
    const colliders = species.reduce((sum, { name }, s) => sum + extra(name) * concentrations[s], others * total);
    if (!falloff) return colliders;
    const [A, n, theta] = falloff.low;
    const reduced = Math.max(colliders, 0) * arrhenius([A / forward[0], n - forward[1], theta - forward[2]], T);
    return (reduced / (1 + reduced)) * (falloff.troe ? broadening(falloff.troe, T, reduced) : 1);
  };

  const rates: Real[] = species.map(() => 0);
  for (const reaction of reactions) {
    const { reactants, products, forward, reverse } = reaction;
    const change = species.map(({ name }) => (products[name] ?? 0) - (reactants[name] ?? 0));
    const vibration =
      reaction.drivenBy === undefined ? undefined : state.vibrationalTemperatures.get(reaction.drivenBy);
    let progress = arrhenius(forward, vibration === undefined ? T : Math.sqrt(T * vibration)) * massAction(reactants);
    if (reverse === 'equilibrium') {
      const logInverseK = change.reduce((sum, nu, s) => sum + nu * (gibbs[s] - logStandard), 0);
      progress -= arrhenius(forward, T, logInverseK) * massAction(products);
    } else if (reverse !== 'none') {
      progress -= arrhenius(reverse, T) * massAction(products);
    }
    progress *= pressureFactor(reaction);
    change.forEach((nu, s) => (rates[s] += nu * progress));
  }
  return rates;
}
