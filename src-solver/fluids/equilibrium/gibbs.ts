/**
 * Chemical equilibrium of ideal gases at given p and T, by element potentials λ: the Gibbs energy is least when
 * ln x_j = Σ_e a_je λ_e − g_j/RT − ln(p/p°). Newton's method finds the λ that balance elements and charge and make the
 * mole fractions sum to one. Each balance is written in logarithms, so that it stays well scaled, and nearly linear,
 * even when all its species are traces, as ions are in a cold gas.
 */
import { InputError } from '../../support/errors.ts';
import { GAS_CONSTANT } from '../constants.ts';
import { cpOverR, enthalpyOverR, gibbsOverRT } from '../thermo/polynomials.kernel.ts';
import { extended, pieceAt } from '../thermo/polynomials.ts';
import { STANDARD_PRESSURE, type Polynomials, type Species } from '../thermo/species.ts';
import { coldStart } from './cold-start.ts';
import { dot, solveDamped } from './linear.ts';

/** In SI units per kilogram. Derivatives let the composition shift. */
export interface EquilibriumState {
  readonly moleFractions: number[];
  readonly molarMass: number;
  readonly density: number;
  readonly enthalpy: number;
  readonly cp: number;
  readonly densityByPressure: number;
  readonly densityByTemperature: number;
  readonly enthalpyByPressure: number;
  /** h/RT and cp/R of each species. */
  readonly speciesEnthalpies: number[];
  readonly speciesCps: number[];
}

/** Σ_j left_j x_j = Σ_j right_j x_j with no negative weight; without `right`, the sum is one. */
interface Balance {
  readonly left: readonly number[];
  readonly right?: readonly number[];
}

/** ln Σ w_j x_j, and the share of each term in that sum. */
function logSum(weights: readonly number[], logs: readonly number[]): { value: number; shares: number[] } {
  const largest = logs.reduce((most, log, j) => (weights[j] > 0 && log > most ? log : most), -Infinity);
  const terms = logs.map((log, j) => (weights[j] > 0 ? weights[j] * Math.exp(log - largest) : 0));
  const sum = terms.reduce((a, b) => a + b);
  return { value: largest + Math.log(sum), shares: terms.map((term) => term / sum) };
}

interface Linearised {
  readonly logs: number[];
  readonly residuals: number[];
  /** ∂residual/∂ln x_j */
  readonly gradients: number[][];
  readonly norm: number;
}

const TOLERANCE = 1e-11;

/** Round-off can stop a nearly singular system short of that. */
const STALLED_TOLERANCE = 1e-8;

export class EquilibriumSolver {
  readonly species: readonly Species[];
  private readonly thermo: Polynomials[];
  /** By species, and by element. */
  private readonly atoms: number[][];
  private readonly counts: number[][];
  private readonly amounts: number[];
  private readonly balances: Balance[];
  private potentials: number[] | undefined;

  /** `amounts` are moles of each element, to any scale. Species with other elements are left out. */
  constructor(candidates: readonly Species[], amounts: Readonly<Record<string, number>>) {
    const elements = Object.keys(amounts).filter((name) => amounts[name] > 0 && name !== 'E');
    const possible = candidates.filter((one) =>
      Object.keys(one.elements).every((e) => e === 'E' || elements.includes(e)),
    );
    const isIonised = [1, -1].every((sign) => possible.some((one) => sign * one.elements.E > 0));
    this.species = possible.filter((one) => isIonised || !one.elements.E);
    const missing = elements.find((name) => !this.species.some((one) => one.elements[name]));
    if (missing) throw new InputError({ message: `No species holds the element ${missing}.` });

    this.thermo = this.species.map((one) => extended(one.thermo));
    this.counts = [...elements, ...(isIonised ? ['E'] : [])].map((e) =>
      this.species.map((one) => one.elements[e] ?? 0),
    );
    this.atoms = this.species.map((_, j) => this.counts.map((row) => row[j]));
    this.amounts = this.counts.map((_, e) => amounts[elements[e]] ?? 0);
    const perMole = (e: number): number[] => this.counts[e].map((count) => count / amounts[elements[e]]);
    const charged = (sign: number): number[] => this.counts.at(-1)!.map((count) => Math.max(sign * count, 0));
    this.balances = [
      { left: this.species.map(() => 1) },
      ...elements.slice(1).map((_, e) => ({ left: perMole(e + 1), right: perMole(0) })),
      ...(isIonised ? [{ left: charged(1), right: charged(-1) }] : []),
    ];
  }

  /** Starts from the last answer, so a sweep through neighbouring states is quick. */
  solve(p: number, T: number): EquilibriumState {
    const gibbs = this.gibbs(p, T);
    const found =
      (this.potentials && this.converge(this.potentials, gibbs)) ??
      this.converge(coldStart(this.atoms, this.amounts, gibbs), gibbs);
    if (found) return this.describe(found, p, T);
    const hint = 'Check that the species can hold the elements in the proportions given.';
    throw new InputError({ message: `No equilibrium was found at ${p} Pa and ${T} K.`, hint });
  }

  private gibbs(p: number, T: number): number[] {
    return this.thermo.map((fit) => gibbsOverRT(pieceAt(fit, T), T) + Math.log(p / STANDARD_PRESSURE));
  }

  private linearise(potentials: readonly number[], gibbs: readonly number[]): Linearised {
    const logs = this.atoms.map((atoms, j) => dot(atoms, potentials) - gibbs[j]);
    const sides = this.balances.map(({ left, right }) => ({
      left: logSum(left, logs),
      right: right && logSum(right, logs),
    }));
    const residuals = sides.map(({ left, right }) => left.value - (right?.value ?? 0));
    const gradients = sides.map(({ left, right }) => left.shares.map((share, j) => share - (right?.shares[j] ?? 0)));
    return { logs, residuals, gradients, norm: Math.hypot(...residuals) };
  }

  /** The change of λ that cancels `residuals`. */
  private correction({ gradients }: Linearised, residuals: readonly number[], damping = 1e-13): number[] {
    const jacobian = gradients.map((row) => this.counts.map((counts) => dot(row, counts)));
    return solveDamped(jacobian, residuals, damping).map((change) => -change);
  }

  /** Balances charge by its own potential alone, lest a vast imbalance among traces drag the others from a good start. */
  private neutralised(potentials: number[], gibbs: readonly number[]): number[] {
    if (this.amounts.at(-1) !== 0) return potentials;
    const { residuals, gradients } = this.linearise(potentials, gibbs);
    return potentials.with(-1, potentials.at(-1)! - residuals.at(-1)! / dot(gradients.at(-1)!, this.counts.at(-1)!));
  }

  private converge(guess: number[], gibbs: readonly number[]): Linearised | undefined {
    let potentials = this.neutralised(guess, gibbs);
    let now = this.linearise(potentials, gibbs);
    for (let iteration = 0; iteration < 60 && now.norm > TOLERANCE; iteration++) {
      const [start, limit] = [potentials, now.norm];
      // In a cold, stoichiometric mixture the balances are nearly singular. This damping bounds the step.
      const step = this.correction(now, now.residuals, Math.min(limit, 0.1) / 20);
      for (let trial = 0, length = 1; trial < 12; trial++, length /= 2) {
        potentials = start.map((value, e) => value + length * step[e]);
        now = this.linearise(potentials, gibbs);
        if (now.norm < limit * (1 + 1e-9)) break;
      }
    }
    if (!(now.norm <= STALLED_TOLERANCE)) return undefined;
    this.potentials = potentials;
    return now;
  }

  private describe(found: Linearised, p: number, T: number): EquilibriumState {
    const x = found.logs.map(Math.exp);
    const pieces = this.thermo.map((fit) => pieceAt(fit, T));
    const speciesEnthalpies = pieces.map((piece) => enthalpyOverR(piece, T) / T);
    const speciesCps = pieces.map((piece) => cpOverR(piece, T));
    const masses = this.species.map((one) => one.molarMass);
    const molarMass = dot(x, masses);
    const R = GAS_CONSTANT / molarMass;
    const [density, enthalpy] = [p / (R * T), R * T * dot(x, speciesEnthalpies)];
    /** The changes of ln M and h as the composition answers a change `direct` of ln x at fixed λ. */
    const shift = (direct: number[]): { mass: number; heat: number } => {
      const change = this.correction(
        found,
        found.gradients.map((row) => dot(row, direct)),
      );
      const dx = x.map((value, j) => value * (direct[j] + dot(this.atoms[j], change)));
      const mass = dot(dx, masses) / molarMass;
      return { mass, heat: R * T * dot(dx, speciesEnthalpies) - enthalpy * mass };
    };
    const [byLogT, byLogP] = [shift(speciesEnthalpies), shift(x.map(() => -1))];
    return {
      ...{ moleFractions: x, molarMass, density, enthalpy, speciesEnthalpies, speciesCps },
      cp: R * dot(x, speciesCps) + byLogT.heat / T,
      densityByPressure: (density * (1 + byLogP.mass)) / p,
      densityByTemperature: (density * (byLogT.mass - 1)) / T,
      enthalpyByPressure: byLogP.heat / p,
    };
  }
}
