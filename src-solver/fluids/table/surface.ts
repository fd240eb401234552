import { directionsOf, estimateSlopes, ROUNDING } from './slopes.ts';

/** A bicubic Hermite surface over (x, T). */
export interface Surface {
  /** For each node in turn: f, f_T, f_x and f_xT. */
  readonly nodes: Float64Array;
  /** What is constant costs nothing in the solver. */
  readonly variesWith: 'nothing' | 'temperature' | 'both';
  readonly least: number;
}

export const NODE_SIZE = 4;

const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * Math.abs(a);

function variation(values: Float64Array, rowLength: number): Surface['variesWith'] {
  if (values.some((value, node) => !isSame(value, values[node % rowLength]))) return 'both';
  return values.every((value) => isSame(value, values[0])) ? 'nothing' : 'temperature';
}

/**
 * A patch lies within the hull of its Bézier points. Limited slopes keep those on its edges between the corner values.
 * This does the same for the four inner ones, by bounding the twist f_xT and, if no twist will do, easing the slopes.
 */
function confineTwist(nodes: Float64Array, x: Float64Array, T: Float64Array, i: number, j: number): void {
  const at = (i * T.length + j) * NODE_SIZE;
  const value = nodes[at];
  const slack = 4 * ROUNDING * Math.abs(value);
  for (let attempt = 0; attempt < 20; attempt++) {
    let lowest = -Infinity;
    let highest = Infinity;
    for (let di = i > 0 ? -1 : 1; di <= (i < x.length - 1 ? 1 : -1); di += 2) {
      for (let dj = j > 0 ? -1 : 1; dj <= (j < T.length - 1 ? 1 : -1); dj += 2) {
        const across = at + di * T.length * NODE_SIZE;
        const a = nodes[at + dj * NODE_SIZE];
        const b = nodes[across];
        const c = nodes[across + dj * NODE_SIZE];
        const dx = (x[i + di] - x[i]) / 3;
        const dT = (T[j + dj] - T[j]) / 3;
        const inner = value + nodes[at + 1] * dT + nodes[at + 2] * dx;
        const down = (Math.min(value, a, b, c) - slack - inner) / (dx * dT);
        const up = (Math.max(value, a, b, c) + slack - inner) / (dx * dT);
        lowest = Math.max(lowest, Math.min(down, up));
        highest = Math.min(highest, Math.max(down, up));
      }
    }
    nodes[at + 3] = Math.min(Math.max(nodes[at + 3], lowest), highest);
    if (!(lowest > highest)) return;
    nodes[at + 1] *= 0.8;
    nodes[at + 2] *= 0.8;
  }
}

export function buildSurface(
  x: Float64Array,
  T: Float64Array,
  values: Float64Array,
  byX: Float64Array,
  byT: Float64Array,
): Surface {
  const variesWith = variation(values, T.length);
  const nodes = new Float64Array(values.length * NODE_SIZE);
  const twists = variesWith === 'both' ? estimateSlopes(byT, directionsOf(x, T).across) : undefined;
  let least = Infinity;
  for (let node = 0, at = 0; node < values.length; node++, at += NODE_SIZE) {
    least = Math.min(least, values[node]);
    nodes[at] = values[node];
    nodes[at + 1] = variesWith === 'nothing' ? 0 : byT[node];
    if (!twists) continue;
    nodes[at + 2] = byX[node];
    nodes[at + 3] = twists[node];
  }
  if (twists) for (let i = 0; i < x.length; i++) for (let j = 0; j < T.length; j++) confineTwist(nodes, x, T, i, j);
  return { nodes, variesWith, least };
}
