import { cellsOf, type Grid, type Index3, isLeftHanded } from './grid.ts';

/** Reads the faces of one grid's cells in the mesh's node numbers. */
export class GridFaces {
  readonly cells: Index3;
  /** The nodes of the face read last. */
  readonly nodes = new Int32Array(4);
  private readonly corners: number;
  /** For each side, the offsets of its nodes from the cell's first, in the order that makes the normal point out. */
  private readonly offsets = new Int32Array(24);

  constructor(
    readonly grid: Grid,
    readonly firstCell: number,
    private readonly numbers: Int32Array,
  ) {
    const [ni, nj, nk] = grid.size;
    const strides = [1, ni, ni * nj];
    const turned = isLeftHanded(grid);
    this.cells = cellsOf(grid);
    this.corners = nk === 1 ? 2 : 4;
    for (let side = 0; side < (nk === 1 ? 4 : 6); side++) {
      const axis = side >> 1;
      const [u, v] = [strides[(axis + 1) % 3], strides[(axis + 2) % 3]];
      const loop = nk > 1 ? [0, u, u + v, v] : axis === 0 ? [0, ni] : [1, 0];
      if ((side % 2 === 0) !== turned) loop.reverse();
      loop.forEach((offset, at) => (this.offsets[4 * side + at] = offset + (side % 2) * strides[axis]));
    }
  }

  /** Puts the distinct nodes of a side of cell (i, j, k) in `nodes`, and returns how many: 0 if it has collapsed. */
  read(i: number, j: number, k: number, side: number): number {
    const { nodes, numbers, offsets, corners } = this;
    const first = i + (this.cells[0] + 1) * (j + (this.cells[1] + 1) * k);
    let count = 0;
    for (let at = 0; at < corners; at++) {
      const node = numbers[first + offsets[4 * side + at]];
      if (count === 0 || node !== nodes[count - 1]) nodes[count++] = node;
    }
    if (nodes[count - 1] === nodes[0]) count--;
    return count > corners / 2 ? count : 0;
  }

  cell(i: number, j: number, k: number): number {
    return this.firstCell + i + this.cells[0] * (j + this.cells[1] * k);
  }
}
