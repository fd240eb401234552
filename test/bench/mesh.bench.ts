import { simpleBox } from '../../src-solver/mesh/blocks/box.ts';
import { buildBlockMesh } from '../../src-solver/mesh/blocks/build.ts';
import { nacaOutline } from '../../src-solver/mesh/bodies/outline.ts';
import { computeGeometry } from '../../src-solver/mesh/geometry.ts';
import { facesOf } from '../../src-solver/mesh/lookup.ts';
import { wallDistance } from '../../src-solver/mesh/wall-distance.ts';

interface Result {
  measure: string;
  value: number;
  unit: string;
}

export default async function (sizes = [48, 100]): Promise<Result[]> {
  const results: Result[] = [];
  function timed<T>(measure: string, work: () => T): T {
    const start = performance.now();
    const result = work();
    results.push({ measure, value: performance.now() - start, unit: 'ms' });
    return result;
  }
  for (const n of sizes) {
    const mesh = timed(`Mesh a ${n}³ box`, () => buildBlockMesh({ box: simpleBox([1, 1, 1], [n, n, n]) }));
    const geometry = timed(`Metrics of a ${n}³ box`, () => computeGeometry(mesh));
    const walls = Int32Array.from(mesh.patches.flatMap((patch) => [...facesOf(patch)]));
    timed(`Wall distance in a ${n}³ box`, () => wallDistance(mesh, geometry, walls));
  }
  const aerofoil = { outline: nacaOutline('2412'), topology: 'C', cells: [256, 96], first: 1e-6 } as const;
  timed('Mesh an aerofoil, 384 × 96 cells', () => buildBlockMesh({ aerofoil }));
  return results;
}
