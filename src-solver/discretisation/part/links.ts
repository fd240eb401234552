import { linksHaveFaces, linksHaveFall } from '../records.ts';
import { MIRRORED } from '../stencil.ts';
import type { Cut } from './cut.ts';
import type { Part } from './part.ts';

/** The own cells' gradient stencils. They bring every neighbour into the halo. */
export function cutLinks(cut: Cut, stencilWidth: number): Pick<Part, 'stencils' | 'extraLinks'> {
  const { stencil, spec, numbering, make } = cut;
  const { dimension, physics } = spec;
  const [hasFall, hasFaces] = [linksHaveFall(spec), linksHaveFaces(spec)];
  const [gx, gy, gz] = physics.gravity;
  const { weights, offsets, faceOffsets } = stencil;
  const writeLink = (j: number, into: Float64Array | number[], at: number): void => {
    for (let i = 0; i < dimension; i++) into[at++] = weights[3 * j + i];
    if (hasFall) into[at++] = gx * offsets[3 * j] + gy * offsets[3 * j + 1] + gz * offsets[3 * j + 2];
    if (hasFaces) for (let i = 0; i < dimension; i++) into[at++] = faceOffsets[3 * j + i];
  };

  const { own } = numbering;
  const linkWidth = cut.records.links(1).width;
  const cells = make.integers(own.length * stencilWidth);
  const records = make.doubles(cells.length * linkWidth);
  const extras = new Map<number, { cells: number[]; records: number[] }>();
  for (let cell = 0; cell < own.length; cell++) {
    stencil.build(own[cell]);
    let slot = cell * stencilWidth;
    const end = slot + stencilWidth;
    for (let j = 0; j < stencil.size; j++) {
      const turn = stencil.turns[j];
      if (turn === 0 && slot < end) {
        writeLink(j, records, slot * linkWidth);
        cells[slot++] = numbering.of(stencil.neighbours[j]);
        continue;
      }
      if (!extras.has(turn)) extras.set(turn, { cells: [], records: [] });
      const extra = extras.get(turn)!;
      extra.cells.push(cell, numbering.of(stencil.neighbours[j]));
      writeLink(j, extra.records, extra.records.length);
      if (turn !== MIRRORED) continue;
      const toImage = [...offsets.subarray(3 * j, 3 * j + dimension)];
      extra.records.push(...toImage.map((component) => component / Math.hypot(...toImage)));
    }
    while (slot < end) cells[slot++] = cell;
  }
  const extraLinks = [...extras]
    .sort(([a], [b]) => a - b)
    .map(([kind, extra]) => ({
      kind,
      cells: Int32Array.from(extra.cells),
      records: Float64Array.from(extra.records),
    }));
  return { stencils: { cells, records }, extraLinks };
}
