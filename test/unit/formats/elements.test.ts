import { describe, expect, it } from 'vitest';
import { elementsFromMesh } from '../../../src-solver/formats/topology/to-elements.ts';
import { boundariesOf, expectVolumes, HOUSE, meshOf, RAMP } from './meshes.ts';

const MIRROR = { 4: [0, 2, 1, 3], 5: [0, 3, 2, 1, 4], 6: [0, 2, 1, 3, 5, 4], 8: [4, 5, 6, 7, 0, 1, 2, 3] };

describe('meshFromElements', () => {
  it('gives the same solids whichever of them are mirrored', () => {
    for (let mask = 0; mask < 16; mask++) {
      const cells = HOUSE.cells.map((cell, i) => (mask & (1 << i) ? MIRROR[cell.length].map((at) => cell[at]) : cell));
      const mesh = meshOf({ ...HOUSE, cells });
      expectVolumes(mesh, HOUSE.volumes);
      expect(boundariesOf(mesh)).toEqual(HOUSE.boundaries);
    }
  });

  it('accepts clockwise polygons and drops unused nodes', () => {
    const mesh = meshOf({ ...RAMP, nodes: [...RAMP.nodes, [9, 9, 0]], cells: [[3, 2, 1, 0], RAMP.cells[1]] });
    expectVolumes(mesh, RAMP.volumes);
    expect(mesh.nodes).toHaveLength(15);
  });

  it('reads hexahedra with repeated nodes as the solids they collapse to', () => {
    const cells = [HOUSE.cells[0], [4, 5, 6, 7, 8, 8, 8, 8], [1, 5, 9, 9, 2, 6, 10, 10], [4, 5, 8, 8, 11, 11, 11, 11]];
    const mesh = meshOf({ ...HOUSE, cells });
    expectVolumes(mesh, HOUSE.volumes);
    expect(boundariesOf(mesh)).toEqual(HOUSE.boundaries);
  });

  it('leaves a cell that folds over its neighbour negative, for the quality check to find', () => {
    expectVolumes(meshOf({ ...RAMP, nodes: RAMP.nodes.with(4, [0.5, 0, 0]) }), [1, -0.25]);
  });

  it('pairs the faces of a fan of 100,000 triangles about one node', () => {
    const count = 100_000;
    const turn = (2 * Math.PI) / count;
    const rim = Array.from({ length: count }, (_, i) => [Math.cos(i * turn), Math.sin(i * turn), 0]);
    const mesh = meshOf({ nodes: [[0, 0, 0], ...rim], cells: rim.map((_, i) => [0, i + 1, ((i + 1) % count) + 1]) });
    expect(mesh.right).toHaveLength(count);
  });

  it('refuses missing nodes, overlapping cells and stray boundary elements', () => {
    expect(() => meshOf({ ...RAMP, cells: [[0, 1, 7]] })).toThrow(/not among the mesh's 5 nodes/);
    expect(() => meshOf({ ...RAMP, cells: [...RAMP.cells, [1, 2, 0]] })).toThrow(/Cells 1, 2 and 3 overlap/);
    expect(() => meshOf({ ...RAMP, floor: [[0, 2]] })).toThrow(/'floor' is no cell's face/);
  });
});

describe('elementsFromMesh', () => {
  it.each([HOUSE, RAMP])('recovers the standard cells', (sample) => {
    const { corners, isGeneral } = elementsFromMesh(meshOf(sample));
    const cells = sample.cells.map((_, i) => [...corners.items.subarray(corners.start[i], corners.start[i + 1])]);
    expect(isGeneral).not.toContain(1);
    expect(cells.map((cell) => cell.toSorted())).toEqual(sample.cells.map((cell) => cell.toSorted()));
    expectVolumes(meshOf({ ...sample, cells }), sample.volumes);
  });
});
