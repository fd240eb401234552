import type { Real } from '../../kernel/real.ts';
import { GAS_CONSTANT } from '../constants.ts';
import type { Fluid } from '../fluid.ts';
import { curveReader, sampleCurve } from '../thermo/curve.kernel.ts';
import { cpOverR, enthalpyOverR, pieceFinder } from '../thermo/polynomials.kernel.ts';
import { blended, extended, pieceAt } from '../thermo/polynomials.ts';
import { speciesTransport } from '../thermo/species-transport.ts';
import type { Species } from '../thermo/species.ts';
import { wilkeWeights } from '../thermo/wilke.kernel.ts';
import { conductivityAt, viscosityAt, type TransportLaws } from '../transport.kernel.ts';

/** A gas of fixed composition. A transport law, where given, takes the place of the species' own data. */
export interface ThermallyPerfectSpec extends Partial<TransportLaws> {
  readonly model: 'thermally-perfect';
  readonly species: readonly Species[];
  readonly moleFractions: readonly number[];
}

function mixedTransport({ species, moleFractions }: ThermallyPerfectSpec): Record<keyof TransportLaws, Float64Array> {
  const thermo = species.map((one) => extended(one.thermo));
  const masses = species.map((one) => one.molarMass);
  const curveOf = (property: keyof TransportLaws): Float64Array =>
    sampleCurve((T) => {
      const pure = species.map((one, i) => speciesTransport(one, T, cpOverR(pieceAt(thermo[i], T), T)));
      const roots = pure.map(({ viscosity }) => Math.sqrt(viscosity));
      return wilkeWeights(moleFractions, roots, masses).reduce((sum, weight, i) => sum + weight * pure[i][property], 0);
    });
  return { viscosity: curveOf('viscosity'), conductivity: curveOf('conductivity') };
}

/** ρ = p / (R T), with h(T) from NASA polynomials. */
export function thermallyPerfectGas(spec: ThermallyPerfectSpec): Fluid {
  const { species, moleFractions } = spec;
  const R = GAS_CONSTANT / species.reduce((sum, { molarMass }, i) => sum + moleFractions[i] * molarMass, 0);
  const pieceFor = pieceFinder(
    blended(
      species.map(({ thermo }) => thermo),
      moleFractions,
    ),
  );
  const curves = mixedTransport(spec);
  return {
    properties(p, T) {
      const piece = pieceFor(T);
      const read = curveReader(T);
      const cp = (): Real => R * cpOverR(piece, T);
      const viscosity = spec.viscosity === undefined ? read(curves.viscosity) : viscosityAt(spec.viscosity, p, T);
      const conductivity =
        spec.conductivity === undefined
          ? read(curves.conductivity)
          : conductivityAt(spec.conductivity, p, T, viscosity, cp);
      return { density: p / (R * T), enthalpy: R * enthalpyOverR(piece, T), viscosity, conductivity };
    },
  };
}
