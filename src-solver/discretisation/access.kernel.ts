/** How loop bodies read their cells. */
import { indices, table, withTangent, type Index, type Item, type Table } from '../kernel/loop.ts';
import { Packing } from '../kernel/packing.ts';
import { freshInput, frozen, type Real } from '../kernel/real.ts';
import { zeros, type Vector } from '../kernel/vector.kernel.ts';
import { cellOf } from '../physics/cell.kernel.ts';
import { freshVector, type Context, type Model } from '../physics/model.kernel.ts';
import { mapFields, type Cell } from '../physics/variables.ts';
import type { Side } from './reconstruction.kernel.ts';
import { recordsFor, type Records } from './records.ts';
import { transposed, turnFields, turnSlopes, type Matrix } from './rotation.kernel.ts';

export const [LEFT, RIGHT] = indices('pairs', 2);
export const [INSIDE] = indices('inside', 1);

/** The pseudo-time term of a cell, fixed for a step. */
export interface Pace {
  /** V/Δτ at a Courant number of 1. */
  readonly rate: Real;
  /** The same by the cell's thinnest width. It counts only at small Courant numbers, to tame thin cells too. */
  readonly thinRate: Real;
  /** 1/Vp² − 1/c²: what preconditioning adds to ∂ρ/∂p. */
  readonly softening: Real;
  readonly turbulenceGrowth: Real;
}

export class Access {
  readonly model: Model;
  readonly records: Records;
  readonly pace: Packing<Pace>;
  /** What earlier time levels give to ∂Q/∂t. */
  readonly history: Table;
  /** Each cell's share of the mass flow through a driven periodic pair. */
  readonly throughflow = withTangent(table('throughflow', 1));

  constructor(model: Model) {
    this.model = model;
    this.records = recordsFor(model.spec);
    const [rate, thinRate, softening] = freshVector(3);
    this.pace = new Packing('pace', {
      rate,
      thinRate,
      softening,
      turbulenceGrowth: model.turbulent ? freshInput() : 0,
    });
    this.history = table('history', model.size);
  }

  context(item: Item): Context {
    const { model } = this;
    return {
      model,
      controls: model.controls.read(item, 'first'),
      levels: model.levels.read(item, 'first'),
      hold: (value) => value,
    };
  }

  /** For the matrix: first order, with frozen coefficients. */
  matrixContext(item: Item): Context {
    const context = this.context(item);
    return { ...context, controls: { ...context.controls, order: 0 }, hold: frozen };
  }

  cell(item: Item, index?: Index): Cell {
    return { ...this.model.unknowns.read(item, index), ...this.model.properties.read(item, index) };
  }

  side(item: Item, index: Index, offset: Vector): Side {
    return { cell: this.cell(item, index), slopes: this.model.slopes.read(item, index), offset };
  }

  /** A cell whose density and enthalpy are functions of its unknowns, to be differentiated by them. */
  variableCell(item: Item, index?: Index): Cell {
    const { model } = this;
    const { centre } = this.records.cell.read(item, index);
    const { excessDensity, enthalpy } = cellOf(
      model,
      model.unknowns.read(item, index),
      centre,
      model.levels.read(item, 'first').pressure,
    );
    return { ...this.cell(item, index), excessDensity, enthalpy };
  }

  variableSide(item: Item, index: Index, offset: Vector): Side {
    const cell = this.variableCell(item, index);
    const gradients = mapFields(cell, () => zeros(offset.length));
    return { cell, slopes: { ...this.model.slopes.read(item, index), gradients }, offset };
  }

  /** What turns vectors from the left side of a join to its right; a negative join gives the reverse. */
  rotationOf(join: number): Matrix | undefined {
    const rotation = join === 0 ? undefined : this.model.spec.periodic[Math.abs(join) - 1]?.rotation;
    return rotation && join < 0 ? transposed(rotation) : rotation;
  }

  /** The right side of a join, as it looks from the left. */
  acrossJoin(join: number, side: Side): Side {
    const back = this.rotationOf(-join);
    return back ? { ...side, cell: turnFields(back, side.cell), slopes: turnSlopes(back, side.slopes) } : side;
  }
}
