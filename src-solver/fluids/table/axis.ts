import { intervalOf } from '../../support/search.ts';

/** An uneven axis, indexed so that a kernel finds a point's interval in a fixed, small number of steps. */
export interface Axis {
  readonly nodes: Float64Array;
  readonly inverseWidths: Float64Array;
  /** The first interval that each of many equal buckets touches. */
  readonly buckets: Float64Array;
  readonly bucketsPerUnit: number;
  /** The steps of a bisection from there. */
  readonly strides: readonly number[];
  /** Where each interval starts, then Infinity, which keeps the bisection within the axis. */
  readonly starts: Float64Array;
  /** How far the end intervals' cubics are followed below and above the axis. */
  readonly margins: readonly [number, number];
}

const MOST_BUCKETS = 4096;

export function indexAxis(nodes: Float64Array): Axis {
  const last = nodes.length - 1;
  const widths = nodes.subarray(1).map((node, index) => node - nodes[index]);
  const span = nodes[last] - nodes[0];
  const count = Math.min(Math.ceil((1.5 * span) / widths.reduce((a, b) => Math.min(a, b))), MOST_BUCKETS);
  const buckets = Float64Array.from({ length: count }, (_, k) => intervalOf(nodes, nodes[0] + (k * span) / count));
  const crowd = buckets.reduce((most, first, k) => Math.max(most, (buckets[k + 1] ?? last - 1) - first), 0);
  const strides: number[] = [];
  for (let stride = 1; stride <= crowd; stride *= 2) strides.unshift(stride);
  return {
    nodes,
    inverseWidths: widths.map((width) => 1 / width),
    buckets,
    bucketsPerUnit: count / span,
    strides,
    starts: nodes.map((node, index) => (index < last ? node : Infinity)),
    margins: [Math.min(widths[0], nodes[0]) / 8, widths[last - 1] / 8],
  };
}
