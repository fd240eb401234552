/**
 * Supersonic quasi-one-dimensional flow of five-species air, marched along the duct by the implicit Euler rule:
 * ρuA and h + u²/2 are constant, ρu du + dp = 0, and ρu dY/dx is the production of Y. The forward rates are Kang and
 * Dunn's, the reverse ones follow from equilibrium, and vibration relaxes by Landau-Teller with Millikan-White times.
 */
import { solveDense } from '../../../src-solver/fluids/equilibrium/linear.ts';
import type { Species } from '../../../src-solver/fluids/thermo/species.ts';
import { molarEnthalpy, molarGibbs, R } from './ideal-species.ts';
import { spaced, sum } from './numerics.ts';

export const AIR = ['N2', 'O2', 'NO', 'N', 'O'];
const [N2, O2, NO, N, O] = AIR.keys();
/** K, of the three molecules. */
const THETA = [3371, 2256, 2719];

/** Reactants, products, and A Tⁿ exp(−θ/T) in cm³/(mol s); then the weight of each species as the third body. */
type Reaction = [from: number[], to: number[], A: number, n: number, theta: number, partners?: number[]];
const REACTIONS: Reaction[] = [
  [[O2], [O, O], 3.6e18, -1, 59500, [2, 9, 1, 1, 25]],
  [[N2], [N, N], 1.9e17, -0.5, 113000, [4.7 / 1.9, 1, 1, 0, 1]],
  [[N2], [N, N], 4.085e22, -1.5, 113000, [0, 0, 0, 1, 0]],
  [[NO], [N, O], 3.9e20, -1.5, 75500, [1, 1, 2, 2, 2]],
  [[NO, O], [O2, N], 3.2e9, 1, 19700],
  [[N2, O], [NO, N], 7e13, 0, 38000],
];

export interface DuctState {
  velocity: number;
  temperature: number;
  pressure: number;
  /** In the order of `AIR`. */
  massFractions: number[];
}

export interface Duct {
  /** In the order of `AIR`. */
  species: Species[];
  length: number;
  area(x: number): number;
  inlet: DuctState;
  /** Scales all rates. */
  rates: number;
  vibration: boolean;
}

/** mol/(m³ s), from concentrations in mol/m³. */
function production(species: Species[], T: number, moles: number[]): number[] {
  const gibbs = species.map((one) => molarGibbs(one, T) / (R * T) - Math.log(1e5 / (R * T)));
  const product = (side: number[]) => side.reduce((all, s) => all * moles[s], 1);
  const rates = species.map(() => 0);
  for (const [from, to, A, n, theta, partners] of REACTIONS) {
    const equilibrium = Math.exp(sum(from.map((s) => gibbs[s])) - sum(to.map((s) => gibbs[s])));
    const thirdBody = partners ? sum(partners.map((weight, s) => weight * moles[s])) : 1;
    const progress = 1e-6 * A * T ** n * Math.exp(-theta / T) * thirdBody * (product(from) - product(to) / equilibrium);
    for (const s of from) rates[s] -= progress;
    for (const s of to) rates[s] += progress;
  }
  return rates;
}

/** A harmonic oscillator's mean quanta. */
const quanta = (molecule: number, T: number) => 1 / Math.expm1(THETA[molecule] / T);

/** 1/τ [1/s] */
function relaxation(species: Species[], molecule: number, T: number, moles: number[]): number {
  const byPartner = species.map(({ molarMass }, s) => {
    const mu = 1000 / (1 / molarMass + 1 / species[molecule].molarMass);
    const exponent = 0.00116 * Math.sqrt(mu) * THETA[molecule] ** (4 / 3) * (T ** (-1 / 3) - 0.015 * mu ** 0.25);
    return (moles[s] * R * T) / 101325 / Math.exp(exponent - 18.42);
  });
  return sum(byPartner);
}

function newton(residual: (unknowns: number[]) => number[], guess: number[]): number[] {
  let unknowns = guess;
  for (let iteration = 0; iteration < 30; iteration++) {
    const base = residual(unknowns);
    const columns = unknowns.map((value, k) => residual(unknowns.with(k, value * (1 + 1e-7))));
    const jacobian = base.map((value, row) => columns.map((column) => (column[row] - value) / 1e-7));
    const change = solveDense(jacobian, base);
    unknowns = unknowns.map((value, k) => value * (1 - change[k]));
    if (change.every((share) => Math.abs(share) < 1e-7)) return unknowns;
  }
  throw new Error('The reference integration did not converge.');
}

/** The state at `count` stations, which crowd towards the inlet. */
export function marchDuct({ species, length, area, inlet, rates, vibration }: Duct, count = 1000) {
  const amounts = inlet.massFractions.map((fraction, s) => fraction / species[s].molarMass);
  const massFlow = (inlet.pressure / (R * inlet.temperature * sum(amounts))) * inlet.velocity * area(0);
  /** The unknowns are u, T, the mol/kg of each species, and the quanta of each molecule that vibrates on its own. */
  const stateOf = (x: number, [u, T, ...carried]: number[]) => {
    const [amounts, excited] = [carried.slice(0, AIR.length), carried.slice(AIR.length)];
    const density = massFlow / (u * area(x));
    const lag = excited.map((mean, s) => quanta(s, T) - mean);
    const enthalpy = amounts.map((amount, s) => amount * (molarEnthalpy(species[s], T) - R * (THETA[s] * lag[s] || 0)));
    const [p, energy] = [density * R * T * sum(amounts), sum(enthalpy) + (u * u) / 2];
    return { x, u, T, p, density, carried, amounts, lag, energy };
  };
  const excited = vibration ? THETA.map((_, s) => quanta(s, inlet.temperature)) : [];
  const states = [stateOf(0, [inlet.velocity, inlet.temperature, ...amounts, ...excited])];
  for (const share of spaced(0, 1, count).slice(1)) {
    const [before, x] = [states.at(-1)!, length * share ** 2];
    const residual = (unknowns: number[]) => {
      const { u, T, p, density, carried, amounts, lag, energy } = stateOf(x, unknowns);
      const moles = amounts.map((amount) => density * amount);
      const slopes = [
        ...production(species, T, moles).map((rate) => rate / density),
        ...lag.map((gap, s) => gap * relaxation(species, s, T, moles)),
      ];
      return [
        ((density * u + before.density * before.u) * (u - before.u)) / (2 * p) + 1 - before.p / p,
        energy / before.energy - 1,
        ...slopes.map((slope, k) => carried[k] - before.carried[k] - (rates * slope * (x - before.x)) / u),
      ];
    };
    states.push(stateOf(x, newton(residual, [before.u, before.T, ...before.carried])));
  }
  return states.map(({ x, u, T, p, amounts }) => ({
    x,
    velocity: u,
    temperature: T,
    pressure: p,
    massFractions: amounts.map((amount, s) => amount * species[s].molarMass),
  }));
}
