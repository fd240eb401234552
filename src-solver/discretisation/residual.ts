/** Runs the loops of the residual, of its derivative, and of the first-order matrix. */
import type { Kernel } from '../kernel/kernel.ts';
import type { Table } from '../kernel/loop.ts';
import type { Algebra } from '../linear/algebra.ts';
import { BlockMatrix } from '../linear/matrix.ts';
import { buildPattern, ROW_WIDTH, RowEntry } from '../linear/pattern.ts';
import type { Domain, LoopSource } from './domain.ts';
import { boundaryMatrixLoop, cellMatrixLoop, faceMatrixLoop } from './matrix-loops.kernel.ts';
import {
  boundaryLoop,
  cellLoop,
  extraSlopesLoop,
  faceLoop,
  propertiesLoop,
  slopesLoop,
} from './residual-loops.kernel.ts';

const steadyCells: LoopSource = (access) => cellLoop(access, { steady: true, pseudoTime: false });
const pacedCells: LoopSource = (access) => cellLoop(access, { steady: true, pseudoTime: true });
const inertiaOnly: LoopSource = (access) => cellLoop(access, { steady: false, pseudoTime: true });

/** Picks the values or the tangents of kernels and tables. */
interface Mode {
  kernel(kernel: Kernel): Kernel;
  table(table: Table): Table;
}

const VALUES: Mode = { kernel: (kernel) => kernel, table: (table) => table };
const TANGENTS: Mode = { kernel: (kernel) => kernel.linearised(), table: (table) => table.tangent! };

function refreshHalo(domain: Domain, table: Table): void {
  domain.halo.update(domain.doubles(table), table.width);
}

function updateProperties(domain: Domain, mode: Mode): void {
  const { model, loops } = domain;
  refreshHalo(domain, mode.table(model.unknowns.table));
  if (model.properties.width > 0)
    domain.overCells(mode.kernel(loops.get(propertiesLoop)), domain.arrays, domain.cellCount);
}

function sumTerms(domain: Domain, mode: Mode, cells: LoopSource): void {
  const { model, loops } = domain;
  const loop = (source: LoopSource, variant?: number): Kernel => mode.kernel(loops.get(source, variant));
  updateProperties(domain, mode);
  domain.overCells(loop(slopesLoop, domain.stencilWidth));
  for (const links of domain.extraLinks) domain.over(links, loop(extraSlopesLoop, links.kind));
  refreshHalo(domain, mode.table(model.slopes.table));
  domain.overCells(loop(cells));
  if (model.isDriven) domain.doubles(mode.table(loops.access.throughflow)).fill(0);
  for (const faces of domain.joins) domain.over(faces, loop(faceLoop, faces.kind));
  for (const faces of domain.boundaries) domain.over(faces, loop(boundaryLoop, faces.kind));
}

/** residual ← R(state) */
export const evaluateResidual = (domain: Domain): void => sumTerms(domain, VALUES, steadyCells);

export const evaluateProperties = (domain: Domain): void => updateProperties(domain, VALUES);

/** The residual's tangent ← (V Γ/Δτ + ∂R/∂q) times the state's tangent, exactly. The residual must be up to date. */
export const applyJacobian = (domain: Domain): void => sumTerms(domain, TANGENTS, pacedCells);

/** The residual's tangent ← V Γ/Δτ times the state's tangent. */
export function applyInertia(domain: Domain): void {
  updateProperties(domain, TANGENTS);
  domain.overCells(domain.loops.get(inertiaOnly).linearised());
}

/** An empty matrix with a block for each cell and each side of a face. The domain's face sets learn their slots. */
export function matrixFor(domain: Domain, algebra: Algebra): BlockMatrix {
  const { heap, joins, tiling, cellCount, ownCount } = domain;
  const from = new Int32Array(joins.reduce((length, { cells }) => length + cells.length, 0));
  joins.reduce((at, { cells }) => (from.set(cells, at), at + cells.length), 0);
  const to = new Int32Array(from.length);
  for (let pair = 0; pair < from.length; pair++) to[pair] = from[pair ^ 1];
  const pattern = buildPattern(heap, tiling.tileStart, cellCount, from, to);

  let at = 0;
  for (const { cells, arrays } of joins) arrays.slots = pattern.slots.subarray(at, (at += cells.length));
  for (const { cells, arrays } of [...joins, ...domain.boundaries]) {
    const diagonals = (arrays.diagonals = heap.integers(cells.length));
    for (let k = 0; k < cells.length; k++) {
      diagonals[k] = cells[k] < ownCount ? pattern.rows[ROW_WIDTH * cells[k] + RowEntry.diagonal] : pattern.slotCount;
    }
  }
  const matrix = new BlockMatrix(algebra, pattern, tiling, domain.halo, cellCount);
  Object.assign(domain.arrays, { rows: pattern.rows, matrix: matrix.values });
  return matrix;
}

/** matrix ← V Γ/Δτ + the first-order ∂R/∂q. The residual must be up to date. */
export function assembleMatrix(domain: Domain, matrix: BlockMatrix): void {
  const { loops } = domain;
  matrix.values.fill(0);
  domain.overCells(loops.get(cellMatrixLoop));
  for (const faces of domain.joins) domain.over(faces, loops.get(faceMatrixLoop, faces.kind));
  for (const faces of domain.boundaries) domain.over(faces, loops.get(boundaryMatrixLoop, faces.kind));
}
