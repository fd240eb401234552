import { describe, expect, it } from 'vitest';
import { fluxRoe, wavesBetween } from '../../../src-solver/discretisation/flux-roe.kernel.ts';
import { Model } from '../../../src-solver/physics/model.kernel.ts';
import { setUp } from '../../../src-solver/solve/setup.ts';
import { lattice, noise, range } from '../solve/lattice.ts';
import { GAS, largest, LIQUID, prepare, ROOM, sum } from '../solve/support.ts';

const dot = (a, b) => sum(a.map((value, k) => value * b[k]));
const combine = (a, factor, b) => a.map((value, k) => value + factor * b[k]);
const times = (columns, vector) =>
  columns.reduce(
    (total, column, k) => combine(total, vector[k], column),
    vector.map(() => 0),
  );

/** Gauss-Jordan elimination, for a matrix given by its columns. */
function divide(columns, vector) {
  const rows = vector.map((value, i) => [...columns.map((column) => column[i]), value]);
  for (const k of rows.keys()) {
    rows.push(...rows.splice(k).sort((a, b) => Math.abs(b[k]) - Math.abs(a[k])));
    rows.forEach((row, i) => i !== k && (rows[i] = combine(row, -row[k] / rows[k][k], rows[k])));
  }
  return rows.map((row, k) => row.at(-1) / row[k]);
}

/** The Euler equations of a model's fluid in q = (p, V, T, z), from its density and enthalpy alone. */
function eulerEquations({ fluid, reference, spec }: Model, normal: number[]) {
  const datum = fluid.properties(spec.referencePressure, reference.temperature, reference.carried);
  const fieldsAt = ([pressure, u, v, w, temperature, ...carried]) => {
    const own = fluid.properties(spec.referencePressure + pressure, reference.temperature + temperature, carried);
    const caloric = { excessDensity: own.density - datum.density, enthalpy: own.enthalpy - datum.enthalpy };
    return { pressure, velocity: [u, v, w], temperature, carried, nuTilde: 0, radiation: 0, ...caloric };
  };
  const densityAt = (q) => datum.density + fieldsAt(q).excessDensity;
  const phi = (q) => {
    const { velocity, enthalpy, carried } = fieldsAt(q);
    return [1, ...velocity, enthalpy + dot(velocity, velocity) / 2, ...carried];
  };
  const conserved = (q) => phi(q).map((value, k) => densityAt(q) * value - (k === 4 ? q[0] : 0));
  const flux = (q) =>
    phi(q).map((value, k) => densityAt(q) * dot(normal, q.slice(1)) * value + q[0] * (normal[k - 1] ?? 0));
  return { fieldsAt, densityAt, phi, conserved, flux };
}

const AIR = { model: 'mixture', species: ['N2', 'O2', 'H2'], vibration: true };

describe.each([
  { name: 'slow gas', fluid: GAS, speed: 10 },
  { name: 'transonic gas', fluid: GAS, speed: 400 },
  { name: 'supersonic gas', fluid: GAS, speed: 1200 },
  { name: 'liquid', fluid: { ...LIQUID, density: 1e3, cp: 4e3, expansion: 1e-3, compressibility: 1e-8 }, speed: 100 },
  { name: 'incompressible fluid', fluid: LIQUID, speed: 10 },
  {
    name: 'mixture',
    fluid: AIR,
    speed: 300,
    more: { massFractions: { N2: 0.5, O2: 0.4, H2: 0.1 }, temperature: 2000 },
  },
])('the Roe flux of a $name', ({ fluid, speed, more }) => {
  it('damps each eigenvector of Γ⁻¹A at its own speed, raised only by the entropy fix', async () => {
    const { problem, mesh, geometry } = await prepare({
      grid: lattice(2, { dimension: 3 }),
      fluid,
      physics: { ...ROOM, energy: true },
      boundaries: { default: { type: 'far-field', speed, temperature: 400, ...more } },
    });
    const model = new Model(setUp(problem, mesh, geometry).spec);
    const context = {
      model,
      controls: { inverseTimeStep: 0, floorSpeed: model.reference.floorSpeed },
      levels: { pressure: 0 },
      hold: (value) => value,
    };
    const { carried, state } = model.reference;
    const sizes = [state.density * speed ** 2, speed, speed, speed, speed ** 2 / state.enthalpyByTemperature];
    sizes.push(...carried.map((z) => 0.1 * z));
    const random = noise(7);

    for (let trial = 0; trial < 20; trial++) {
      const way = range(3).map(random);
      const normal = way.map((value) => value / Math.hypot(...way));
      const q = [1e4 * random(), ...range(3).map(() => speed * random()), 50 * random(), ...carried];
      const { fieldsAt, densityAt, phi, conserved, flux } = eulerEquations(model, normal);
      const around = (change) =>
        [-1e-5, 1e-5].map((step) =>
          combine(
            q,
            step,
            change.map((c, k) => c * sizes[k]),
          ),
        );
      const slopes = (f) =>
        q.map((_, k) => {
          const [behind, ahead] = around(q.map((_, j) => +(j === k))).map(f);
          return combine(ahead, -1, behind).map((change) => change / 2e-5);
        });

      const [[rhoP, hP], , , , [rhoT, hT]] = slopes((at) => [densityAt(at), fieldsAt(at).enthalpy]);
      const inverseSoundSpeedSquared = rhoP / sizes[0] + (rhoT * (1 / densityAt(q) - hP / sizes[0])) / hT;
      const face = { normal, inverseSoundSpeedSquared, viscosity: 0, inverseSpacing: 1, shock: 0 };
      const { vpSquared, normalVelocity, fast, slow } = wavesBetween(context, fieldsAt(q), fieldsAt(q), face);
      const [gamma, A] = [slopes(conserved), slopes(flux)];
      gamma[0] = combine(gamma[0], sizes[0] * (1 / vpSquared - inverseSoundSpeedSquared), phi(q));
      const M = (vector) => divide(gamma, times(A, vector));

      const speeds = [normalVelocity, fast, slow];
      for (const own of speeds) {
        const others = speeds.filter((other) => other !== own);
        const wave = others.reduce((vector, other) => combine(M(vector), -other, vector), q.map(random));
        const r = wave.map((value) => value / largest(wave));
        expect(largest(combine(M(r), -own, r)) / speed).toBeLessThan(1e-3);

        const [left, right] = around(r);
        const { mass, momentum, energy, carried } = fluxRoe(context, fieldsAt(left), fieldsAt(right), face);
        const twice = combine(combine(flux(left), 1, flux(right)), -2, [mass, ...momentum, energy, ...carried]);
        const damped = divide(gamma, twice).map((value) => value / 2e-5);
        const rate = dot(damped, r) / dot(r, r);
        expect(largest(combine(damped, -rate, r)) / speed).toBeLessThan(1e-3);
        expect(rate).toBeGreaterThan(Math.abs(own) - 1e-3 * speed);
        expect(rate).toBeLessThan(Math.hypot(own, 0.1 * Math.max(fast - slow, Math.hypot(...q.slice(1, 4)))));
      }
    }
  });
});
