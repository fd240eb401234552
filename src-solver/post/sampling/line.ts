import { between, distance, scale, subtract } from '../../mesh/vectors.ts';
import { InputError } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import type { Grid } from '../domain.ts';
import { higher, peakOnSegment } from './climb.ts';
import { cellFit, faceFit, type Fit } from './fit.ts';
import { crossCells, type Piece } from './locate.ts';
import type { Samples } from './samples.ts';
import { facesNear, patchNeighbours } from './topology.ts';

interface Station {
  readonly start: number;
  readonly end: number;
  readonly fit: Fit;
}

/** One for each crossed cell, and one of no length wherever the line meets a boundary. */
function stationsOf(grid: Grid, pieces: readonly Piece[]): Station[] {
  const facesOf = facesNear(
    grid.mesh,
    pieces.map(({ cell }) => cell),
  );
  const onBoundary = (face: number | undefined, share: number): Station[] =>
    face === undefined
      ? []
      : [{ start: share, end: share, fit: faceFit(grid, face, patchNeighbours(grid.mesh, face)) }];
  return pieces.flatMap(({ cell, start, end, startFace, endFace }) => [
    ...onBoundary(startFace, start),
    { start, end, fit: cellFit(grid, cell, facesOf) },
    ...onBoundary(endFace, end),
  ]);
}

/** In 2-D a line is also a surface, whose normal points to the right of the way along it. */
export function lineSamples(grid: Grid, from: Vector3, to: Vector3): Samples {
  const length = distance(from, to);
  if (length === 0) throw new InputError({ message: 'The line has no length.', hint: 'Give two different points.' });
  const stations = stationsOf(grid, crossCells(grid, from, to));
  if (stations.length === 0) {
    throw new InputError({ message: 'The line does not pass through the mesh.', hint: 'Check its points and units.' });
  }
  const positions = stations.map(({ start, end }) => between(from, to, (start + end) / 2));
  const share = (sample: number): number => stations[sample].end - stations[sample].start;
  const [dx, dy] = subtract(to, from);
  const depth = (sample: number): number => (grid.geometry.axisymmetric ? 2 * Math.PI * positions[sample][1] : 1);
  const touch = (a: number, b: number): boolean =>
    a >= 0 && b < stations.length && stations[b].start - stations[a].end < 1e-8;
  const neighbours = (at: number): number[] => [
    ...(touch(at - 1, at) ? [at - 1] : []),
    ...(touch(at, at + 1) ? [at + 1] : []),
  ];

  return {
    count: stations.length,
    position: (sample) => positions[sample],
    size: (sample) => length * share(sample),
    area: grid.mesh.dimension === 2 ? (sample) => scale([dy, -dx, 0], share(sample) * depth(sample)) : undefined,
    neighbours,
    read: (value) => (sample) => stations[sample].fit(value)(positions[sample]),
    peak(value, sign, sample) {
      const { fit, start, end } = stations[sample];
      const interpolant = fit(value);
      const own = { position: positions[sample], value: interpolant(positions[sample]) };
      return higher(sign, own, peakOnSegment(interpolant, sign, between(from, to, start), between(from, to, end)));
    },
  };
}
