/** OpenFOAM's polyMesh: the files `points`, `faces`, `owner`, `neighbour`, `boundary` and perhaps `cellZones`. */
import type { Region } from '../../../mesh/mesh.ts';
import { InputError } from '../../../support/errors.ts';
import { meshFromFaces } from '../../topology/from-faces.ts';
import { listCount } from '../../topology/lists.ts';
import type { MeshFile, Parsed } from '../source.ts';
import { FoamFile } from './foam-file.ts';

/** Looks in a folder and where a case keeps its mesh below it. `folder` is empty or ends in a slash. */
export async function readOpenFoam(folder: string, open: MeshFile['open']): Promise<Parsed | undefined> {
  for (const place of [folder, `${folder}constant/polyMesh/`, `${folder}polyMesh/`]) {
    const faces = await open(`${place}faces`);
    if (faces) return readPolyMesh(place, faces);
  }
  return undefined;
}

async function readPolyMesh(folder: string, facesFile: MeshFile): Promise<Parsed> {
  const need = async (name: string): Promise<FoamFile> => {
    const file = await facesFile.open(folder + name);
    if (file) return new FoamFile(file);
    throw new InputError({ file: folder + name, message: 'This file of the polyMesh is missing.' });
  };
  const faceList = new FoamFile(facesFile);
  const faces = faceList.faces();
  const faceCount = listCount(faces);
  const nodes = (await need('points')).points();
  const owner = await need('owner');
  const left = owner.labels(faceCount);
  if (left.length !== faceCount) owner.scanner.fail(`There are ${left.length} owners for ${faceCount} faces.`);
  const neighbour = await need('neighbour');
  const neighbours = neighbour.labels(faceCount);
  if (neighbours.length > faceCount) neighbour.scanner.fail(`There are more neighbours than the ${faceCount} faces.`);
  // Old versions give boundary faces the neighbour -1.
  const right = left.map((_, face) => Math.max(neighbours[face] ?? -1, -1));
  const cellCount = left.reduce((count, cell, face) => Math.max(count, cell + 1, right[face] + 1), 0);
  const patches = readPatches(await need('boundary'), right);
  const zones = await facesFile.open(`${folder}cellZones`);
  const regions = zones ? readZones(new FoamFile(zones), cellCount) : [];
  const list = { dimension: 3 as const, nodes, cellCount, faces, left, right, regions, ...patches };
  return { format: 'OpenFOAM', mesh: meshFromFaces(list, faceList.scanner) };
}

function readPatches(file: FoamFile, right: Int32Array): { patchOf: Int32Array; patchNames: string[] } {
  const patchOf = new Int32Array(right.length).fill(-1);
  const patchNames = file.namedEntries().map(({ name, entries, origin }, patch) => {
    const [first, count] = ['startFace', 'nFaces'].map((key) => Number(entries.get(key)));
    const inRange = [first, count, right.length - first - count].every(
      (value) => Number.isInteger(value) && value >= 0,
    );
    if (!inRange || right.subarray(first, first + count).some((cell, i) => cell >= 0 || patchOf[first + i] >= 0)) {
      file.scanner.fail(
        `The startFace and nFaces of '${name}' are not a free range of boundary faces.`,
        undefined,
        origin,
      );
    }
    patchOf.fill(patch, first, first + count);
    if (entries.get('type') === 'processor') file.scanner.note(`'${name}' joins another part of a decomposed case.`);
    return name;
  });
  return { patchOf, patchNames };
}

function readZones(file: FoamFile, cellCount: number): Region[] {
  return file.namedEntries().map(({ name, entries, origin }) => {
    const cells = entries.get('cellLabels');
    if (cells instanceof Int32Array && cells.every((cell) => cell >= 0 && cell < cellCount)) return { name, cells };
    return file.scanner.fail(`Zone '${name}' does not list cells of this mesh.`, undefined, origin);
  });
}
