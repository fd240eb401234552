import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { simpleBox } from '../../src-solver/mesh/blocks/box.ts';
import { buildBlockMesh } from '../../src-solver/mesh/blocks/build.ts';
import { OpenRuns } from '../../src-solver/post/node/open-runs.ts';
import { RunFolder } from '../../src-solver/project/node/run-folder.ts';
import { RUN_FILES } from '../../src-solver/project/records.ts';

const SIDE = Number(process.env.BENCH_SIDE ?? 100);

/** Stores a cube with a swirl in it as a run, so that the timing starts from the disk. */
async function storeRun(project: string) {
  const mesh = buildBlockMesh({ box: simpleBox([1, 1, 1], [SIDE, SIDE, SIDE]) });
  const fieldsOf = (count: number) => ({
    pressure: new Float64Array(count).map((_, at) => Math.sin(at / SIDE ** 2)),
    velocity: new Float64Array(3 * count).map((_, at) => Math.cos(at / SIDE ** 2 + (at % 3))),
    density: new Float64Array(count).fill(1),
  });
  const problem = {
    fluid: { model: 'liquid' },
    physics: { flow: 'laminar' },
    boundaries: mesh.patches.map(() => ({ type: 'wall', slip: false, velocity: [0, 0, 0] })),
  };
  const folder = new RunFolder(project, '0001');
  await folder.writeArchive(RUN_FILES.setup, { mesh, axisymmetric: false, problem, outputs: {} });
  const boundary = fieldsOf(mesh.left.length - mesh.right.length);
  await folder.writeArchive(RUN_FILES.fields, { referencePressure: 0, cells: fieldsOf(mesh.cellCount), boundary });
}

export default async function () {
  const project = await mkdtemp(join(tmpdir(), 'allmach-bench-'));
  try {
    await storeRun(project);
    const runs = new OpenRuns();
    const time = async (measure: string, geometry: object, target?: string) => {
      const start = performance.now();
      const { extractor } = await runs.open({ project, run: '0001' });
      extractor.extract({ field: 'velocity', mirrors: [], revolve: 0, geometry } as never);
      return { measure: `${measure}, ${SIDE}³ cells`, value: (performance.now() - start) / 1000, unit: 's', target };
    };
    return [
      await time('Open a run and extract its surface', { kind: 'surface' }, '< 5'),
      await time('Oblique slice', { kind: 'slice', plane: { normal: [1, 2, 3], point: [0.5, 0.5, 0.5] } }, '< 1'),
    ];
  } finally {
    await rm(project, { recursive: true, force: true });
  }
}
