/**
 * A MODEL of one linear iteration on up to 1,000 ranks, not a measurement. It rests on what `cavity-3d` computes and
 * sends here, carried over to a mesh of `GROWTH` times as many tiles of the same size, and on an assumed network.
 * Set-up, output and any growth in the number of iterations are left out.
 */
import { PartBuilder } from '../../src-solver/discretisation/part/builder.ts';
import { PLAIN_ARRAYS } from '../../src-solver/discretisation/part/part.ts';
import { intervalOf } from '../../src-solver/support/search.ts';
import { ALONE, type Transport } from '../../src-solver/parallel/transport.ts';
import { loadCase } from '../../src-solver/project/node/project.ts';
import { drive } from '../../src-solver/solve/drive.ts';
import { startCrew } from '../../src-solver/solve/node/crew.ts';
import { abandon, CODEC, localTransport } from '../../src-solver/solve/node/seat.ts';
import { Partition } from '../../src-solver/solve/partition.ts';
import { setUp, type Setup } from '../../src-solver/solve/setup.ts';
import { Team } from '../../src-solver/solve/team.ts';
import type { Measurement } from '../support/bench-runner.ts';
import { SCALE } from '../support/timing.ts';

const GROWTH = 1024;
const COUNTED_PARTITIONS = 4;
/** Assumed, as for InfiniBand: seconds for each message, and bytes a second for each rank. */
const [LATENCY, BANDWIDTH] = [2e-6, 5e9];

type Totals = Record<string, number>;

/** The growth of `totals` for each linear iteration on the finest mesh, after its first step. */
async function perIteration(setup: Setup, transport: Transport, totals: (team: Team) => Totals): Promise<Totals> {
  const team = new Team(new Partition(transport), transport, CODEC);
  const steps: Totals[] = [];
  let iterations = 0;
  const onStep = ({ stage, linearIterations }: { stage: number; linearIterations: number }): void => {
    if (stage === 0 && steps.push({ ...totals(team) }) > 1) iterations += linearIterations;
  };
  await drive(setup, team, { onStep }, async () => undefined);
  return Object.fromEntries(
    Object.entries(steps.at(-1)!).map(([name, last]) => [name, (last - steps[0][name]) / iterations]),
  );
}

/** What the first partition receives. A halo's messages carry their list of cells; the rest are gathers and orders. */
async function countTraffic(setup: Setup): Promise<Totals> {
  const { seat, watched } = startCrew(COUNTED_PARTITIONS);
  const inner = localTransport(seat);
  const counts = { haloUpdates: 0, haloBytes: 0, gatherRounds: 0, gatherBytes: 0 };
  const counting: Transport = {
    rank: inner.rank,
    size: inner.size,
    exchange(sends, receives) {
      const isHalo = receives.some((message) => 'cells' in message);
      counts[isHalo ? 'haloUpdates' : 'gatherRounds']++;
      for (const { bytes } of receives) counts[isHalo ? 'haloBytes' : 'gatherBytes'] += bytes.length;
      inner.exchange(sends, receives);
    },
  };
  await watched;
  return perIteration(setup, counting, () => counts).finally(() => abandon(seat, 'The run is over.'));
}

/** The largest halo when each tile is a partition, and the share of a W-cycle on levels that every partition repeats. */
function shapeOf({ spec, volumes }: Setup) {
  const counted = new PartBuilder(spec, volumes, COUNTED_PARTITIONS);
  const { tileStarts, parents } = counted.decomposition;
  const tiles = tileStarts[0].length - 1;
  const byTile = new PartBuilder(spec, volumes, tiles);
  const halos = Array.from({ length: tiles }, (_, tile) => byTile.build(tile, PLAIN_ARRAYS).haloIds);
  const work = parents.map((level, depth) => level.length * 2 ** depth);
  const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
  return {
    tiles,
    countedHalo: counted.build(0, PLAIN_ARRAYS).haloIds.length,
    tileHalo: Math.max(...halos.map((ids) => ids.length)),
    neighbours: Math.max(...halos.map((ids) => new Set(ids.map((id) => intervalOf(tileStarts[0], id))).size)),
    repeatedShare: sum(work.slice(tileStarts.length - 1)) / sum(work),
  };
}

export default async function (): Promise<Measurement[]> {
  const n = Math.max(20, Math.round(48 * SCALE));
  const { problem, mesh, geometry } = await loadCase('resources/examples/cavity-3d', { set: { n } });
  const setup = setUp(problem, mesh, geometry);
  const { tiles, countedHalo, tileHalo, neighbours, repeatedShare } = shapeOf(setup);
  const { haloUpdates, haloBytes, gatherRounds, gatherBytes } = await countTraffic(setup);
  const { all, multigrid } = await perIteration(setup, ALONE, (team) => ({
    all: performance.now() / 1000,
    multigrid: team.own.timings().multigrid,
  }));
  const gathers = gatherRounds / Math.log2(COUNTED_PARTITIONS);
  const gatheredBytes = gatherBytes / (1 - 1 / COUNTED_PARTITIONS);
  const repeated = repeatedShare * multigrid;

  const predict = (ranks: number): Measurement[] => {
    const ownTiles = Math.ceil((GROWTH * tiles) / ranks);
    const haloCells = tileHalo * ownTiles ** (2 / 3);
    const parts = {
      'own cells': ((all - repeated) * ownTiles) / tiles,
      'coarse levels that every rank repeats': GROWTH * repeated,
      halos: haloUpdates * neighbours * LATENCY + (haloBytes * haloCells) / countedHalo / BANDWIDTH,
      gathers: gathers * Math.ceil(Math.log2(ranks)) * LATENCY + (GROWTH * gatheredBytes) / BANDWIDTH,
    };
    const total = Object.values(parts).reduce((a, b) => a + b);
    return [
      {
        measure: `MODEL: ${GROWTH * mesh.cellCount} cells on ${ranks} ranks`,
        value: (GROWTH * all) / total,
        unit: 'times as fast as one',
      },
      ...Object.entries(parts).map(([name, seconds]) => ({
        measure: `  ${name}`,
        value: (100 * seconds) / total,
        unit: '%',
      })),
    ];
  };
  return [
    { measure: `measured on ${mesh.cellCount} cells: one linear iteration`, value: 1000 * all, unit: 'ms' },
    { measure: '  of it, coarse levels that every rank repeats', value: (100 * repeated) / all, unit: '%' },
    { measure: '  halo updates', value: haloUpdates, unit: '' },
    { measure: '  bytes for each cell of the halo', value: haloBytes / countedHalo, unit: 'B' },
    { measure: '  gathers', value: gathers, unit: '' },
    { measure: '  bytes gathered', value: gatheredBytes, unit: 'B' },
    { measure: `largest halo of ${tiles} partitions`, value: tileHalo, unit: 'cells' },
    { measure: 'most neighbours of a partition', value: neighbours, unit: '' },
    { measure: 'assumed latency', value: 1e6 * LATENCY, unit: 'µs' },
    { measure: 'assumed bandwidth', value: BANDWIDTH / 1e9, unit: 'GB/s' },
    ...[10, 100, 1000].flatMap(predict),
  ];
}
