/** Collects the partitions' reports into a `Solution` in the mesh's own order. */
import { sequence } from '../parallel/graph.ts';
import type { Reported } from './partition.ts';
import type { Setup } from './setup.ts';
import type { BoundaryFluxes, Solution } from './solution.ts';
import type { Stage } from './stage.ts';

type Columns = Record<string, Float64Array>;

function spread({ layout, records }: Reported, at: Int32Array, count: number, into: Columns): void {
  const stride = records.length / at.length;
  let column = 0;
  for (const [name, width] of layout) {
    const field = (into[name] ??= new Float64Array(width * count));
    for (let i = 0; i < at.length; i++) {
      for (let k = 0; k < width; k++) field[width * at[i] + k] = records[stride * i + column + k];
    }
    column += width;
  }
}

/** For each face of the control volumes from the first periodic one on, its place among the mesh's boundary faces. */
function boundaryPlaces({ mesh, volumes, spec }: Setup): Int32Array {
  const interior = mesh.right.length;
  const places = new Int32Array(volumes.left.length - interior);
  const ranges = [...volumes.joins.slice(1), ...volumes.patches];
  const patches = [
    ...spec.periodic.map(({ from }) => mesh.patches.find(({ name }) => name === from)!),
    ...mesh.patches,
  ];
  ranges.forEach(({ firstFace, faceCount }, k) =>
    places.set(
      sequence(faceCount).map((face) => patches[k].firstFace + face - interior),
      firstFace - interior,
    ),
  );
  return places;
}

const FLUXES: readonly string[] = ['massFlow', 'energyFlow', 'heatRate', 'inviscidForce', 'viscousForce'];

/** The `to` side of a periodic pair has the values of the `from` side, turned, and the opposite fluxes. */
function mirrorPeriodic({ mesh, periodic }: Setup, columns: Columns): void {
  const interior = mesh.right.length;
  for (const { from, partners, rotation } of periodic) {
    const first = mesh.patches.find(({ name }) => name === from)!.firstFace - interior;
    for (const [name, field] of Object.entries(columns)) {
      const width = field.length / (mesh.left.length - interior);
      const sign = FLUXES.includes(name) ? -1 : 1;
      partners.forEach((partner, k) => {
        const value = [...field.subarray(width * (first + k), width * (first + k + 1))];
        const turned =
          rotation && width === 3 ? rotation.map(([x, y, z]) => x * value[0] + y * value[1] + z * value[2]) : value;
        field.set(
          turned.map((component) => sign * component),
          width * (partner - interior),
        );
      });
    }
  }
}

export function gatherSolution(setup: Setup, { team, ownCells }: Stage, time?: number): Solution {
  const { mesh, spec, volumes } = setup;
  const interior = mesh.right.length;
  const boundaryCount = mesh.left.length - interior;
  const cells: Columns = {};
  const onFaces: Columns = {};
  const places = boundaryPlaces(setup);
  team.gather('reportCells', (reported, rank) => spread(reported, ownCells[rank], mesh.cellCount, cells));
  if (time !== undefined)
    team.gather('reportMeans', (reported, rank) => reported && spread(reported, ownCells[rank], mesh.cellCount, cells));
  team.gather('reportFaces', (sets) => {
    for (const reported of sets)
      spread(
        reported,
        reported.faces!.map((face) => places[face - interior]),
        boundaryCount,
        onFaces,
      );
  });
  mirrorPeriodic(setup, onFaces);

  const { massFlow, energyFlow, heatRate, inviscidForce, viscousForce, ...boundary } = onFaces;
  const fluxes: BoundaryFluxes = { massFlow, energyFlow, heatRate, inviscidForce, viscousForce };
  if (spec.physics.flow === 'spalart-allmaras') {
    cells.wallDistance = volumes.cellData[0];
    boundary.wallDistance = Float64Array.from(mesh.left.subarray(interior), (cell) => cells.wallDistance[cell]);
  }
  return { time, referencePressure: spec.referencePressure, cells, boundary, fluxes };
}
