/** How each derived field follows from the solver's own. Nothing is computed until a site is asked for. */
import { faceOfSite, type Scalar } from '../domain.ts';
import type { Flow } from './flow.ts';
import { hasFreeStream } from './free-stream.ts';
import { curl, dissipationFunction, qCriterion, strainSquared } from './velocity-gradient.ts';

export interface Derivation {
  /** The solver's fields that it needs beside pressure, velocity and density. */
  readonly needs?: readonly string[];
  readonly needsFreeStream?: boolean;
  /** One scalar, or three for a vector. */
  derive(flow: Flow): Scalar[];
}

const XYZ = [0, 1, 2];

/** A scalar that is a function of other scalars at the same site. */
const pointwise =
  (first: string, second: string, combine: (a: number, b: number) => number): Derivation['derive'] =>
  (flow) => {
    const [a, b] = [flow.scalar(first), flow.scalar(second)];
    return [(site) => combine(a(site), b(site))];
  };

function ofGradient(flow: Flow, value: (gradient: Float64Array, site: number) => number): Scalar {
  return (site) => value(flow.velocityGradient()(site), site);
}

/** `value` takes the face and its index among boundary faces. Cells get NaN, and faces on the axis their 0. */
function perArea({ domain: { mesh, geometry } }: Flow, value: (face: number, index: number) => number): Scalar {
  return (site) => {
    if (site < mesh.cellCount) return NaN;
    const face = faceOfSite(mesh, site);
    const area = geometry.faceArea[face];
    return area > 0 ? value(face, site - mesh.cellCount) / area : 0;
  };
}

function wallShear(flow: Flow): Scalar[] {
  const force = flow.solution.fluxes.viscousForce;
  const normal = flow.domain.geometry.faceNormal;
  return XYZ.map((axis) =>
    perArea(flow, (face, index) => {
      let along = 0;
      for (let k = 0; k < 3; k++) along += force[3 * index + k] * normal[3 * face + k];
      return force[3 * index + axis] - along * normal[3 * face + axis];
    }),
  );
}

/** y √(ρ τ) / μ, with y the height of the first cell's centre. */
function yPlus(flow: Flow): Scalar[] {
  const { mesh, geometry } = flow.domain;
  const [shear, density, viscosity] = ['wallShear', 'density', 'viscosity'].map((name) => flow.scalar(name));
  const value: Scalar = (site) => {
    if (site < mesh.cellCount) return NaN;
    const face = faceOfSite(mesh, site);
    let height = 0;
    for (let k = 0; k < 3; k++) {
      const step = geometry.faceCentre[3 * face + k] - geometry.cellCentre[3 * mesh.left[face] + k];
      height += step * geometry.faceNormal[3 * face + k];
    }
    return (height * Math.sqrt(density(site) * shear(site))) / viscosity(site);
  };
  return [value];
}

/** The static value plus its gain on coming to rest. Without an energy equation the pressure gains ½ρu². */
function total(flow: Flow, name: 'pressure' | 'temperature'): Scalar[] {
  const [value, energy, density] = [name, 'kineticEnergy', 'density'].map((other) => flow.scalar(other));
  if (!flow.has('temperature')) return [(site) => value(site) + density(site) * energy(site)];
  const [p, T, ...z] = ['absolutePressure', 'temperature', ...flow.carried()].map((other) => flow.scalar(other));
  const stagnate = flow.stagnation();
  const gain = (site: number): number => {
    const composition = z.map((carried) => carried(site));
    return stagnate(p(site), T(site), composition, energy(site))[name === 'pressure' ? 0 : 1];
  };
  return [(site) => value(site) + gain(site)];
}

export const DERIVED: Readonly<Record<string, Derivation>> = {
  mach: { needs: ['soundSpeed'], derive: pointwise('velocity', 'soundSpeed', (speed, sound) => speed / sound) },
  absolutePressure: {
    derive(flow) {
      const pressure = flow.scalar('pressure');
      return [(site) => flow.solution.referencePressure + pressure(site)];
    },
  },
  // From gauge pressures alone: at Mach 1e-8 the whole field is below the round-off of the absolute pressure.
  cp: {
    needsFreeStream: true,
    derive(flow) {
      const pressure = flow.scalar('pressure');
      const stream = flow.freeStream();
      return [(site) => (pressure(site) - stream.pressure) / stream.dynamicPressure];
    },
  },
  totalPressure: { derive: (flow) => total(flow, 'pressure') },
  totalTemperature: { needs: ['temperature'], derive: (flow) => total(flow, 'temperature') },
  kineticEnergy: { derive: pointwise('velocity', 'velocity', (a, b) => 0.5 * a * b) },
  massFlux: {
    derive(flow) {
      const density = flow.scalar('density');
      return flow.components('velocity').map((velocity) => (site) => density(site) * velocity(site));
    },
  },
  vorticity: { derive: (flow) => XYZ.map((axis) => ofGradient(flow, (gradient) => curl(gradient, axis))) },
  qCriterion: { derive: (flow) => [ofGradient(flow, qCriterion)] },
  strainRate: { derive: (flow) => [ofGradient(flow, (gradient) => Math.sqrt(strainSquared(gradient)))] },
  dissipation: {
    needs: ['viscosity'],
    derive(flow) {
      const [viscosity, density] = [flow.scalar('viscosity'), flow.scalar('density')];
      return [ofGradient(flow, (gradient, site) => (viscosity(site) / density(site)) * dissipationFunction(gradient))];
    },
  },
  // −ρ u′v′ by Boussinesq's hypothesis.
  turbulentShearStress: {
    needs: ['eddyViscosity'],
    derive(flow) {
      const viscosity = flow.scalar('eddyViscosity');
      return [ofGradient(flow, (gradient, site) => viscosity(site) * (gradient[1] + gradient[3]))];
    },
  },
  wallShear: { needs: ['viscosity'], derive: wallShear },
  cf: {
    needs: ['viscosity'],
    needsFreeStream: true,
    derive(flow) {
      const { dynamicPressure } = flow.freeStream();
      return wallShear(flow).map((shear) => (site) => shear(site) / dynamicPressure);
    },
  },
  heatFlux: {
    needs: ['temperature'],
    derive: (flow) => [perArea(flow, (_, index) => -flow.solution.fluxes.heatRate[index])],
  },
  yPlus: { needs: ['viscosity'], derive: yPlus },
};

export function canDerive({ needs = [], needsFreeStream }: Derivation, { domain, solution }: Flow): boolean {
  return (
    needs.every((name) => name in solution.cells) && (!needsFreeStream || hasFreeStream(domain.problem.boundaries))
  );
}
