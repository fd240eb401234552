/**
 * The loops that assemble the first-order Jacobian (Mulas et al. 2002, §6), by differentiating the same formulas that
 * give the residual. Rows and columns are divided by the sizes of their equations and unknowns.
 */
import { Kernel } from '../kernel/kernel.ts';
import { indices, table, type Index, type Item } from '../kernel/loop.ts';
import { frozen, jacobianColumns } from '../kernel/real.ts';

import { hyperbolicShare } from './reconstruction.kernel.ts';
import { ROW_WIDTH, RowEntry } from '../linear/pattern.ts';
import type { Model } from '../physics/model.kernel.ts';

import type { Equations } from '../physics/variables.ts';
import { INSIDE, LEFT, RIGHT, type Access } from './access.kernel.ts';
import { boundaryFlux } from './boundaries/condition.kernel.ts';
import { BoundaryFace } from './boundaries/face.kernel.ts';
import { cellTerms, faceTerms, inertia, sum, times } from './residual-loops.kernel.ts';

const STIFFENED_CFL = 0.1;

const DIAGONAL = indices('rows', ROW_WIDTH)[RowEntry.diagonal];
const [LEFT_DIAGONAL, RIGHT_DIAGONAL] = indices('diagonals', 2);
const [LEFT_BY_RIGHT, RIGHT_BY_LEFT] = indices('slots', 2);
const [INSIDE_DIAGONAL] = indices('diagonals', 1);
const [COARSE_DIAGONAL] = indices('coarseDiagonals', 1);

export const rowScales = (model: Model): number[] =>
  model.equations.pack(model.fluxScales(model.reference.state.density, model.reference.speed));

/** Adds ∂terms/∂q of the cell at `by` to the block at `slot`. */
function addBlock(model: Model, item: Item, terms: Equations, by: Index, slot: Index): void {
  const { size, spec } = model;
  const [rows, columns] = [rowScales(model), model.unknowns.pack(model.scales)];
  // Mulas solves the turbulence model apart from the flow (§8).
  const apart =
    model.turbulent && spec.solver.method === 'red-black' ? model.equationNames().indexOf('turbulence') : -1;
  const block = jacobianColumns(model.equations.pack(terms), item.read(model.unknowns.table, by)).flatMap((column, c) =>
    column.map((entry, r) => ((r === apart) === (c === apart) ? entry * (columns[c] / rows[r]) : 0)),
  );
  item.add(table('matrix', size * size, spec.precision), block, slot);
}

export const cellMatrixLoop = (access: Access): Kernel =>
  Kernel.of('cellMatrix', (item) => {
    const { model, records } = access;
    const [context, cell, site] = [access.matrixContext(item), access.variableCell(item), records.cell.read(item)];
    const terms = cellTerms(access, item, context, cell);
    // Only the decay of turbulence goes in, which keeps the diagonal safe.
    const damping = Math.max(0, -access.pace.read(item).turbulenceGrowth);
    const unsteady = context.controls.timeFactor * (model.reference.state.density + cell.excessDensity);
    const turbulence = site.volume * frozen(damping + unsteady) * cell.nuTilde;
    addBlock(model, item, sum({ ...terms, turbulence }, inertia(access, item, context, cell)), 'own', DIAGONAL);
  });

/**
 * Stiffens the coarse levels where the flow is supersonic or shocked, so that they leave it to the smoother. One
 * correction shared by cells on both sides of a shock is no correction, and summing their rows gives an unstable level.
 */
export const coarseStiffnessLoop = (access: Access): Kernel =>
  Kernel.of('coarseStiffness', (item) => {
    const { model } = access;
    const [context, cell] = [access.matrixContext(item), access.variableCell(item)];
    const share = hyperbolicShare(cell, model.slopes.read(item));
    const controls = { ...context.controls, inverseCfl: frozen(share / STIFFENED_CFL) };
    addBlock(model, item, inertia(access, item, { ...context, controls }, cell), 'own', COARSE_DIAGONAL);
  });

export const faceMatrixLoop = (access: Access, join: number): Kernel =>
  Kernel.of('faceMatrix', (item) => {
    const { model, records } = access;
    const face = records.face.read(item);
    const [left, right] = [
      access.variableSide(item, LEFT, face.leftOffset),
      access.variableSide(item, RIGHT, face.rightOffset),
    ];
    const [toLeft, toRight] = faceTerms(access, access.matrixContext(item), join, face, left, right);
    addBlock(model, item, toLeft, LEFT, LEFT_DIAGONAL);
    addBlock(model, item, toRight, LEFT, RIGHT_BY_LEFT);
    addBlock(model, item, toLeft, RIGHT, LEFT_BY_RIGHT);
    addBlock(model, item, toRight, RIGHT, RIGHT_DIAGONAL);
  });

export const boundaryMatrixLoop = (access: Access, patch: number): Kernel =>
  Kernel.of('boundaryMatrix', (item) => {
    const { model, records } = access;
    const record = records.boundary.read(item);
    const face = new BoundaryFace(access.matrixContext(item), access.variableSide(item, INSIDE, record.offset), record);
    addBlock(
      model,
      item,
      times(record.area, boundaryFlux(face, model.spec.boundaries[patch]).balance),
      INSIDE,
      INSIDE_DIAGONAL,
    );
  });
