import { describe, expect, it } from 'vitest';
import { AIR, domainOf, measure, straight, wavy } from './support.ts';

const at = (field: string, point = [0.4, 0.6]) => ({ field, point });

describe('derived fields', () => {
  it('keeps every digit of Cp and total pressure at Mach 1e-8', () => {
    const speed = 3.4e-6;
    const domain = domainOf([4, 4], straight, { xmin: { type: 'far-field', pressure: 0, velocity: [speed, 0, 0] } });
    const density = 1e5 / (287 * 300);
    const q = 0.5 * density * speed ** 2;
    const fields = { pressure: () => -0.37 * q, velocity: () => [speed, 0, 0], temperature: () => 300 };
    expect(measure(domain, fields, at('cp'))).toBeCloseTo(-0.37, 13);
    expect(measure(domain, fields, at('totalPressure')) / q).toBeCloseTo(0.63, 12);
  });

  it('gives the isentropic totals of a gas at Mach 2', () => {
    const sound = Math.sqrt(AIR.gamma * AIR.gasConstant * 300);
    const fields = { velocity: () => [0, 2 * sound, 0], temperature: () => 300, soundSpeed: () => sound };
    const domain = domainOf([2, 2]);
    expect(measure(domain, fields, at('mach'))).toBeCloseTo(2, 12);
    expect(measure(domain, fields, at('totalTemperature'))).toBeCloseTo(540, 9);
    expect(measure(domain, fields, at('(totalPressure + 1 bar) / absolutePressure'))).toBeCloseTo(1.8 ** 3.5, 9);
  });

  it('integrates the isentrope of a compressible liquid', () => {
    const [density, compressibility] = [1000, 1e-8];
    const fluid = {
      ...AIR,
      model: 'liquid',
      density,
      compressibility,
      expansion: 0,
      cp: 4000,
      pressure: 1e5,
      temperature: 300,
    };
    // ½u² = ∫dp/ρ = ln(1 + ξ Δp) / (ξ ρ₀)
    const exact = Math.expm1(0.5 * compressibility * density * 200 ** 2) / compressibility;
    const fields = { velocity: () => [200, 0, 0], temperature: () => 300 };
    expect(measure(domainOf([2, 2], straight, { fluid }), fields, at('totalPressure')) / exact).toBeCloseTo(1, 5);
  });

  it('takes gradients exactly from a linear flow on bent cells, up to the boundary', () => {
    const domain = domainOf([6, 6, 6], wavy);
    const fields = { velocity: (x, y, z) => [3 * y, x, 0 * z], viscosity: () => 2, eddyViscosity: () => 5 };
    const turbulent = { ...domain, problem: { ...domain.problem, physics: { flow: 'spalart-allmaras' } } };
    const expected = {
      'vorticity.z': -2,
      vorticity: 2,
      qCriterion: -3,
      strainRate: 4,
      dissipation: 32,
      turbulentShearStress: 20,
    };
    for (const [field, value] of Object.entries(expected)) {
      for (const reduce of ['min', 'max'])
        expect(measure(turbulent, fields, { field, reduce }), field).toBeCloseTo(value, 8);
    }
  });

  it('counts the hoop strain of an axisymmetric flow', () => {
    const pipe = domainOf([4, 4], straight, { axisymmetric: true });
    expect(measure(pipe, { velocity: (x, y) => [-2 * x, y, 0] }, at('strainRate'))).toBeCloseTo(Math.sqrt(12), 8);
  });

  it('measures Cf against the inlet, and heat flux into the fluid', () => {
    const domain = domainOf([4, 4], straight, { xmin: { type: 'velocity-inlet' } });
    const fields = { velocity: () => [4, 0, 0], viscosity: () => 1, temperature: () => 300 };
    const fluxes = { viscousForce: () => [2, 7, 0], heatRate: () => -9 };
    expect(measure(domain, fields, { ...at('cf'), boundary: 'ymin' }, fluxes)).toBeCloseTo(0.25, 12);
    expect(measure(domain, fields, { ...at('heatFlux'), boundary: 'ymin' }, fluxes)).toBeCloseTo(9, 12);
  });
});
