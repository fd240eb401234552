import type { Grid, GridBoundary } from '../grid/grid.ts';
import { type Axis, coordinatesAlong } from './box.ts';

/** Makes a 2-D mesh 3-D. */
export interface Sweep {
  /** Along z [m], or about an axis of the plane [rad]; a full turn closes on itself. */
  readonly motion: 'extrude' | 'about-x' | 'about-y';
  readonly axis: Axis;
  /** The names of the first and last plane. */
  readonly sides: readonly [string, string];
}

export function sweepGrid(grid: Grid, { motion, axis, sides }: Sweep, refine: number): Grid {
  const stations = coordinatesAlong(axis, refine);
  const plane = grid.points;
  const points = new Float64Array(plane.length * stations.length);
  const radial = motion === 'about-x' ? 1 : 0;
  stations.forEach((station, k) => {
    const layer = points.subarray(k * plane.length, (k + 1) * plane.length);
    const [cos, sin] = [Math.cos(station), Math.sin(station) * (motion === 'about-x' ? 1 : -1)];
    layer.set(plane);
    for (let at = 0; at < plane.length; at += 3) {
      layer[at + 2] = motion === 'extrude' ? station : plane[at + radial] * sin;
      if (motion !== 'extrude') layer[at + radial] *= cos;
    }
  });
  const drawnOut = (grid.boundaries ?? []).map(({ range, ...rest }): GridBoundary => {
    return {
      ...rest,
      range: range && [
        [range[0][0], range[0][1], 0],
        [range[1][0], range[1][1], stations.length],
      ],
    };
  });
  const boundaries: GridBoundary[] = [...drawnOut, { name: sides[0], side: 'kmin' }, { name: sides[1], side: 'kmax' }];
  return { name: grid.name, size: [grid.size[0], grid.size[1], stations.length], points, boundaries };
}
