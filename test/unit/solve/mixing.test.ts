import { expect, it } from 'vitest';
import { box, largest, LIQUID, relativeError, run } from './support.ts';

it('Spalart-Allmaras has ν̃ = κ u_τ y and the logarithmic law beside a wall', async () => {
  const frictionReynolds = 1e4;
  const { field, centres } = await run({
    mesh: { box: { size: [1, 1], cells: [2, 80], grading: [1, { first: 0.5 / frictionReynolds }] } },
    fluid: { ...LIQUID, density: 1, viscosity: 1 / frictionReynolds },
    physics: { flow: 'spalart-allmaras' },
    boundaries: {
      xmin: { type: 'periodic', partner: 'xmax', pressureDrop: 1 },
      ymin: { type: 'wall' },
      ymax: { type: 'symmetry' },
    },
  });
  const errorsBetween = (low, high, name, exact) =>
    field(name).map((value, cell) => {
      const y = centres[cell][1] * frictionReynolds;
      return y > low && y < high ? relativeError(value, exact(y)) : 0;
    });
  expect(largest(errorsBetween(1, 100, 'nuTilde', (y) => (0.41 * y) / frictionReynolds))).toBeLessThan(0.02);
  expect(largest(errorsBetween(0, 2, 'u', (y) => y))).toBeLessThan(0.005);
  // The constant is that of the model's own wall law (Allmaras, Johnson and Spalart 2012).
  expect(largest(errorsBetween(100, 500, 'u', (y) => Math.log(y) / 0.41 + 5.03))).toBeLessThan(0.01);
});

it('a trace of one species diffuses at the rate of its Schmidt number, and leaves the temperature alone', async () => {
  const { solution, mean, worstError, field, centres } = await run({
    mesh: box([0.01, 0.01], [24, 1]),
    fluid: { model: 'mixture', species: ['N2', 'H2'], schmidt: 0.5 },
    boundaries: { default: { type: 'wall', slip: true } },
    initial: { temperature: 600, massFractions: { N2: 1, H2: '1e-4 * (1 + cos(100 * pi * x))' } },
    time: { end: 0.1, step: 0.005 },
  });
  const decay = Math.exp((-0.1 * (100 * Math.PI) ** 2 * mean('viscosity')) / (0.5 * mean('density')));
  const hydrogen = solution.cells.H2 ?? field('N2').map((fraction) => 1 - fraction);
  const errors = hydrogen.map((value, cell) => value / 1e-4 - 1 - decay * Math.cos(100 * Math.PI * centres[cell][0]));
  expect(largest(errors)).toBeLessThan(0.005);
  expect(worstError('temperature', () => 600)).toBeLessThan(1e-3);
});
