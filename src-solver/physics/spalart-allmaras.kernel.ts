/** The Spalart-Allmaras model with its negative branch, as in Allmaras, Johnson and Spalart (2012), ICCFD7-1902. */
import type { Real } from '../kernel/real.ts';

const CB1 = 0.1355;
const CB2 = 0.622;
const SIGMA = 2 / 3;
const KAPPA = 0.41;
const CW1 = CB1 / KAPPA ** 2 + (1 + CB2) / SIGMA;
const CW2 = 0.3;
const CW3 = 2;
const CV1 = 7.1;
const CV2 = 0.7;
const CV3 = 0.9;
const CT3 = 1.2;
const CT4 = 0.5;
const CN1 = 16;

/** ν̃/ν in the free stream, unless the case says otherwise. */
export const FREE_STREAM_RATIO = 3;

const fv1 = (chi: Real): Real => chi ** 3 / (chi ** 3 + CV1 ** 3);

/** μ_t = ρ ν̃ f_v1, and zero for a negative ν̃. */
export function eddyViscosity(density: Real, viscosity: Real, nuTilde: Real): Real {
  const dynamic = density * Math.max(nuTilde, 0);
  return dynamic * fv1(dynamic / viscosity);
}

/** Production less destruction of ν̃ [m²/s²], for kinematic viscosity ν, vorticity Ω > 0 and wall distance d. */
export function turbulenceSource(nuTilde: Real, nu: Real, vorticity: Real, distance: Real): Real {
  const chi = Math.max(nuTilde, 0) / nu;
  const nearWall = nuTilde / (KAPPA * distance) ** 2;
  const addition = nearWall * (1 - chi / (1 + chi * fv1(chi)));
  const bounded = (vorticity * (CV2 ** 2 * vorticity + CV3 * addition)) / ((CV3 - 2 * CV2) * vorticity - addition);
  const modified = vorticity + (addition >= -CV2 * vorticity ? addition : bounded);
  const r = Math.min(nearWall / modified, 10);
  const g = r + CW2 * (r ** 6 - r);
  const fw = g * ((1 + CW3 ** 6) / (g ** 6 + CW3 ** 6)) ** (1 / 6);
  const ft2 = CT3 * Math.exp(-CT4 * chi * chi);
  const decay = (nuTilde / distance) ** 2;
  const positive = CB1 * (1 - ft2) * modified * nuTilde - (CW1 * fw - (CB1 / KAPPA ** 2) * ft2) * decay;
  const negative = CB1 * (1 - CT3) * vorticity * nuTilde + CW1 * decay;
  return nuTilde >= 0 ? positive : negative;
}

/**
 * Γ in the flux −Γ ∂ν̃/∂n that the cell with `nuTildeOfCell` sees at a face. It takes in the c_b2 term, through
 * |∇ν̃|² = ∇·(ν̃ ∇ν̃) − ν̃ ∇²ν̃, so it differs between the two sides.
 */
export function turbulenceDiffusivity(density: Real, viscosity: Real, nuTilde: Real, nuTildeOfCell: Real): Real {
  const chi = (density * Math.min(nuTilde, 0)) / viscosity;
  const fn = (CN1 + chi ** 3) / (CN1 - chi ** 3);
  return (viscosity + density * (nuTilde * fn + CB2 * (nuTilde - nuTildeOfCell))) / SIGMA;
}
