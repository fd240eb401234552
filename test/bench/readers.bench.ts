/** Reads a box of hexahedra in each format, at two sizes, each time in a fresh process. */
import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listAt } from '../../src-solver/formats/topology/lists.ts';
import { elementsFromMesh } from '../../src-solver/formats/topology/to-elements.ts';
import { cgnsBytes } from '../../src-solver/formats/write/cgns/cgns.ts';
import { inChunks } from '../../src-solver/formats/write/lines.ts';
import { meshFromGrids } from '../../src-solver/mesh/grid/mesh-from-grids.ts';
import { nodesOf } from '../../src-solver/mesh/lookup.ts';
import { type FileContent, writeAtomically } from '../../src-solver/support/node/files.ts';

const READ = `
  const { readMeshFile } = await import(${JSON.stringify(pathToFileURL('src-solver/formats/node/read-mesh-file.ts'))});
  const [start, before] = [performance.now(), process.memoryUsage().rss];
  const { mesh } = await readMeshFile(process.argv[1]);
  const bytes = 1024 * process.resourceUsage().maxRSS - before;
  console.log(JSON.stringify({ cells: mesh.cellCount, seconds: (performance.now() - start) / 1000, bytes }));`;

function* pieces(...parts: (string | Iterable<string>)[]) {
  for (const part of parts) yield* typeof part === 'string' ? [part] : part;
}

/** For each format its files, the first being the one to open. Coordinates have all 17 digits, the slowest case. */
async function boxFiles(n: number): Promise<Record<string, Record<string, FileContent>>> {
  const nodes = (n + 1) ** 3;
  const points = new Float64Array(3 * nodes).map((_, at) =>
    Math.sqrt(2 + (Math.floor(at / 3 / (n + 1) ** (at % 3)) % (n + 1))),
  );
  const mesh = meshFromGrids([{ name: 'box', size: [n + 1, n + 1, n + 1], points }]);
  const { corners } = elementsFromMesh(mesh);
  const [cells, faces] = [mesh.cellCount, mesh.left.length];
  const rows = (count: number, row: (index: number) => unknown) => inChunks(count, (index) => `${row(index)}\n`);
  const point = (node: number) => points.subarray(3 * node, 3 * node + 3).join(' ');
  const cell = (index: number, order = [0, 1, 2, 3, 4, 5, 6, 7], first = 1) =>
    order.map((at) => listAt(corners, index)[at] + first).join(' ');
  const hex = (...values: number[]) => values.map((value) => (value + 1).toString(16)).join(' ');
  const foam = (count: number, row: (index: number) => unknown) =>
    pieces(`FoamFile { format ascii; }\n${count}(\n`, rows(count, row), ')');
  return {
    SU2: {
      su2: pieces(
        `NDIME=3\nNELEM=${cells}\n`,
        rows(cells, (at) => `12 ${cell(at, undefined, 0)}`),
        `NPOIN=${nodes}\n`,
        rows(nodes, point),
        'NMARK=0\n',
      ),
    },
    Gmsh: {
      gmsh: pieces(
        `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${nodes}\n`,
        rows(nodes, (at) => `${at + 1} ${point(at)}`),
        `$EndNodes\n$Elements\n${cells}\n`,
        rows(cells, (at) => `${at + 1} 5 2 1 1 ${cell(at)}`),
        '$EndElements\n',
      ),
    },
    Gambit: {
      gambit: pieces(
        `CONTROL INFO\nNUMNP\n${nodes} ${cells} 0 0 3 3\nENDOFSECTION\nNODAL COORDINATES\n`,
        rows(nodes, (at) => `${at + 1} ${point(at)}`),
        'ENDOFSECTION\nELEMENTS/CELLS\n',
        rows(cells, (at) => `${at + 1} 4 8 ${cell(at, [0, 1, 3, 2, 4, 5, 7, 6])}`),
        'ENDOFSECTION\n',
      ),
    },
    Fluent: {
      fluent: pieces(
        `(2 3)\n(10 (1 1 ${hex(nodes - 1)} 1 3)(\n`,
        rows(nodes, point),
        `))\n(12 (2 1 ${hex(cells - 1)} 1 4))\n(13 (3 1 ${hex(faces - 1)} 2 4)(\n`,
        rows(faces, (at) => hex(...nodesOf(mesh, at), mesh.left[at], mesh.right[at] ?? -1)),
        '))\n',
      ),
    },
    OpenFOAM: {
      faces: foam(faces, (at) => `4(${nodesOf(mesh, at).join(' ')})`),
      points: foam(nodes, (at) => `(${point(at)})`),
      owner: foam(faces, (at) => mesh.left[at]),
      neighbour: foam(mesh.right.length, (at) => mesh.right[at]),
      boundary: foam(1, () => `walls { startFace ${mesh.right.length}; nFaces ${faces - mesh.right.length}; }`),
    },
    Plot3D: {
      plot3d: pieces(
        `1\n${n + 1} ${n + 1} ${n + 1}\n`,
        ...[0, 1, 2].map((axis) => rows(nodes, (at) => points[3 * at + axis])),
      ),
    },
    CGNS: { cgns: await cgnsBytes(mesh, { pressure: new Float64Array(cells) }) },
  };
}

async function readBoxes(n: number) {
  const results = new Map<string, { seconds: number; bytes: number }>();
  for (const [format, files] of Object.entries(await boxFiles(n))) {
    const folder = await mkdtemp(join(tmpdir(), 'allmach-bench-'));
    try {
      for (const [name, content] of Object.entries(files)) await writeAtomically(join(folder, name), content);
      const args = ['--import', 'tsx', '--input-type=module', '-e', READ, join(folder, Object.keys(files)[0])];
      const result = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
      if (result.cells !== n ** 3) throw new Error(`${format} gave ${result.cells} cells, not ${n ** 3}.`);
      results.set(format, result);
    } finally {
      await rm(folder, { recursive: true });
    }
  }
  return results;
}

export default async function (n = 100) {
  const eighth = await readBoxes(n / 2);
  return [...(await readBoxes(n))].flatMap(([format, { seconds, bytes }]) => [
    { measure: `Read ${n ** 3} cells, ${format}`, value: seconds, unit: 's', target: 'under 10' },
    {
      measure: `Time for 8 times the cells, ${format}`,
      value: seconds / eighth.get(format)!.seconds,
      unit: 'times',
      target: 'about 8 or less',
    },
    {
      measure: `Memory for 8 times the cells, ${format}`,
      value: bytes / eighth.get(format)!.bytes,
      unit: 'times',
      target: 'about 8 or less',
    },
    { measure: `Memory to read, ${format}`, value: bytes / n ** 3, unit: 'bytes a cell' },
  ]);
}
