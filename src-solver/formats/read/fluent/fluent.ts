import type { Region } from '../../../mesh/mesh.ts';
import type { LooseFaces } from '../../topology/assemble.ts';
import { meshFromFaces } from '../../topology/from-faces.ts';
import { IntList, type Ragged, RaggedBuilder } from '../../topology/lists.ts';
import { Scanner } from '../scanner.ts';
import type { MeshFile, Parsed } from '../source.ts';
import { FluentSections, type Zone } from './sections.ts';

const WALL = 3;
const PARENT_FACES = 31;
const PARENT_CELLS = 32;

/** For zones that the file does not name. */
// prettier-ignore
const FACE_TYPES: Readonly<Record<number, string | undefined>> = {
  3: 'wall', 4: 'pressure-inlet', 5: 'pressure-outlet', 7: 'symmetry', 8: 'periodic-shadow', 9: 'pressure-far-field',
  10: 'velocity-inlet', 12: 'periodic', 20: 'mass-flow-inlet', 24: 'interface', 36: 'outflow', 37: 'axis',
};

export function readFluent(file: MeshFile): Parsed {
  const scanner: Scanner = new Scanner(file, { marks: '()"' });
  const sections = new FluentSections(scanner);
  const { dimension, nodes } = sections;
  if (sections.faces.count < Math.max(sections.announcedFaces, 1)) scanner.unexpected('more faces');
  if (nodes.tags.length === 0) scanner.unexpected('the nodes');
  if (dimension !== 2 && dimension !== 3) scanner.fail('The dimension must be 2 or 3.', undefined, 0);
  const faces = sections.faces.view();
  nodes.resolve(scanner, faces);
  const active = activeFaces(sections, faces);
  if (active.left.length === 0) scanner.fail('The file has only a surface mesh.', 'Write it again with its cells.');
  const cells = numberCells(sections, active, scanner);
  for (const { type, name } of sections.labels.values()) {
    if (type === 'solid') file.note(`The solid zone '${name}' is read as fluid.`);
  }
  const mesh = meshFromFaces({ dimension, nodes: nodes.coordinates(), ...active, ...cells }, scanner);
  return { format: 'Fluent', mesh };
}

type ActiveFaces = Pick<LooseFaces, 'faces' | 'left' | 'right' | 'patchOf' | 'patchNames'>;

/** The faces that bound cells, with the file's cell numbers. A wall between two cells becomes two boundaries. */
function activeFaces(sections: FluentSections, all: Ragged): ActiveFaces {
  const faces = new RaggedBuilder();
  const [left, right, patchOf] = [new IntList(), new IntList(), new IntList()];
  const patchNames: string[] = [];
  const add = (face: number, cell: number, other: number, patch: number, turned: boolean): void => {
    const [first, last] = [all.start[face], all.start[face + 1] - 1];
    for (let i = first; i <= last; i++) faces.items.push(all.items[turned ? first + last - i : i]);
    faces.end(all.origin?.[face]);
    left.push(cell);
    right.push(other);
    patchOf.push(patch);
  };
  let face = 0;
  for (const { id, first, last, type } of sections.faceZones) {
    const name = sections.labels.get(id)?.name ?? `${FACE_TYPES[type] ?? 'zone'}-${id}`;
    const patch = patchNames.push(name, `${name}-shadow`) - 2;
    const covering = sections.coveringFaces.filter(([from, to]) => from <= last && to >= first);
    for (let number = first; number <= last; number++, face++) {
      if (type === PARENT_FACES || covering.some(([from, to]) => number >= from && number <= to)) continue;
      const [cell0, cell1] = [sections.cells0.data[face], sections.cells1.data[face]];
      const twoSided = type === WALL && cell0 !== 0;
      if (cell0 !== 0) add(face, cell0, twoSided ? 0 : cell1, patch, false);
      if (cell1 !== 0 && (cell0 === 0 || twoSided)) add(face, cell1, 0, patch + Number(twoSided), true);
    }
  }
  return { faces: faces.view(), left: left.view(), right: right.view(), patchOf: patchOf.view(), patchNames };
}

/** Numbers the cells from 0 in place, leaving out those that were refined into others. */
function numberCells(
  { cellZones, labels }: FluentSections,
  { faces, left, right }: ActiveFaces,
  scanner: Scanner,
): { cellCount: number; regions: Region[] } {
  const zones = cellZones.filter(({ type }) => type !== PARENT_CELLS);
  const highest = zones.reduce((most, { last }) => Math.max(most, last), 0) || 2 * left.length;
  if (highest > 2 * left.length) scanner.fail(`${left.length} faces cannot enclose the ${highest} cells announced.`);
  const index = new Int32Array(highest + 1).fill(-1);
  for (const side of [left, right]) {
    side.forEach((cell, face) => {
      if (cell < 0 || cell > highest) scanner.fail(`Cell ${cell} is in no zone.`, undefined, faces.origin?.[face]);
      if (cell > 0) index[cell] = 0;
    });
  }
  let cellCount = 0;
  for (let cell = 1; cell <= highest; cell++) if (index[cell] === 0) index[cell] = cellCount++;
  for (const side of [left, right]) side.forEach((cell, face) => (side[face] = index[cell]));
  const regionOf = ({ id, first, last }: Zone): Region => ({
    name: labels.get(id)?.name ?? `fluid-${id}`,
    cells: index.subarray(first, last + 1).filter((cell) => cell >= 0),
  });
  return { cellCount, regions: zones.map(regionOf) };
}
