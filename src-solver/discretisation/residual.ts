/** Runs the loops of the residual and of its derivative. */
import type { Kernel } from '../kernel/kernel.ts';
import type { Table } from '../kernel/loop.ts';

import type { Domain, LoopSource } from './domain.ts';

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
  if (model.properties.width > 0) domain.overCellsAndHalo(mode.kernel(loops.get(propertiesLoop)));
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
