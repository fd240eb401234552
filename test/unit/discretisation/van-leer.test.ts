/** Against Godfrey, Walters and van Leer (1993), in the variables (dp/ρa, du, dv), with u along the stream. */
import { describe, expect, it } from 'vitest';
import {
  addedDissipation,
  addedInertia,
  streamOf,
} from '../../../src-solver/discretisation/van-leer-preconditioner.kernel.ts';
import { range } from '../solve/lattice.ts';
import { box, GAS, largest, prepare, ROOM, succeed, sum } from '../solve/support.ts';

const matrix = (entry) => range(3).map((i) => range(3).map((j) => entry(i, j)));
const product = (a, b) => matrix((i, j) => sum(range(3).map((k) => a[i][k] * b[k][j])));
const blend = (x, a, y, b) => matrix((i, j) => x * a[i][j] + y * b[i][j]);
const distance = (a, b) => largest(blend(1, a, -1, b).flat());
const determinant = (m) =>
  sum(range(3).map((j) => m[0][j] * (m[1][(j + 1) % 3] * m[2][(j + 2) % 3] - m[1][(j + 2) % 3] * m[2][(j + 1) % 3])));
const IDENTITY = matrix((i, j) => +(i === j));

/** |X| = X sign X, by the Newton-Schulz iteration. */
function absolute(X) {
  let sign = blend(1 / Math.hypot(...X.flat()), X, 0, X);
  for (let step = 0; step < 30; step++) sign = blend(1.5, sign, -0.5, product(sign, product(sign, sign)));
  return product(X, sign);
}

const [DENSITY, SOUND, HEADING] = [1.7, 3, 0.8];
const turned = ([u, v], angle) => [
  u * Math.cos(angle) - v * Math.sin(angle),
  u * Math.sin(angle) + v * Math.cos(angle),
];

/** The matrix of what the solver adds, for a stream that does not run along x. */
function matrixOf(add) {
  const columns = IDENTITY.map(([p, u, v]) => {
    const { mass, momentum } = add(DENSITY * SOUND * p, turned([u, v], HEADING));
    return [mass * SOUND, ...turned(momentum, -HEADING)].map((value) => value / DENSITY);
  });
  return matrix((i, j) => columns[j][i]);
}

describe.each([0.05, 0.5, 0.85, 1.3, 3])('van Leer’s preconditioner at Mach %s', (M) => {
  const beta = Math.sqrt(Math.abs(1 - M * M));
  const tau = M < 1 ? beta : beta / M;
  const k = tau / beta ** 2;
  // prettier-ignore
  const [P, A, B] = [
    [[k * M * M, -k * M, 0], [-k * M, k + 1, 0], [0, 0, tau]],
    [[M, 1, 0], [1, M, 0], [0, 0, M]],
    [[0, 0, 1], [0, 0, 0], [1, 0, 0]],
  ];
  const stream = streamOf(DENSITY, turned([M * SOUND, 0], HEADING), SOUND ** -2, 0, 0);
  const inverse = blend(
    1,
    IDENTITY,
    1,
    matrixOf((p, V) => addedInertia(stream, p, V)),
  );

  it('is the inverse of equation 19', () => expect(distance(product(P, inverse), IDENTITY)).toBeLessThan(1e-10));

  it('has the wave speeds behind the condition numbers of table 1', () => {
    // Subsonic sound spreads as an ellipse, from Mβ along the stream to M across it: 1/β. Supersonic sound runs at M
    // along the two Mach lines, as fast as the flow: 1.
    for (const angle of [0, 0.4, 1.1, Math.PI / 2]) {
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const sound = [1, -1].map((side) =>
        M < 1 ? side * M * Math.hypot(beta * cos, sin) : M * Math.cos(angle + side * Math.asin(1 / M)),
      );
      for (const speed of [M * cos, ...sound])
        expect(determinant(blend(1, blend(cos, A, sin, B), -speed, inverse))).toBeCloseTo(0, 9);
    }
  });

  it.each([0.3, 1.2, 2.5, -0.9])('dissipates as equations 31 and 32 say, at %s rad to a face', (angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map(Math.abs);
    const normal = turned([1, 0], HEADING + angle);
    const added = matrixOf((p, V) => addedDissipation(stream, normal, M * SOUND * cos, p, V, 0));
    const wanted = blend(cos, absolute(product(P, A)), sin, absolute(product(P, B)));
    expect(distance(product(P, blend(M * cos, IDENTITY, 1 / SOUND, added)), wanted)).toBeLessThan(1e-8);
  });
});

it('space marching refuses a plane that heating has made subsonic', async () => {
  const setup = await prepare({
    mesh: box([1, 1], [10, 2]),
    fluid: GAS,
    physics: { ...ROOM, flow: 'inviscid' },
    boundaries: {
      xmin: { type: 'supersonic-inlet', mach: 1.2, temperature: 400 },
      xmax: { type: 'supersonic-outlet' },
      default: { type: 'wall' },
    },
    sources: { heater: { heat: 'if(x > 0.5, 1e8, 0)' } },
    solver: { method: 'space-marching' },
  });
  await expect(succeed(setup)).rejects.toThrow(/needs supersonic flow through every plane/);
});
