/** The loops of an implicit step that are not the discretisation: scaling, norms and the update. */
import type { Access } from '../../discretisation/access.kernel.ts';
import { rowScales } from '../../discretisation/matrix-loops.kernel.ts';
import { preconditioningSpeedSquared } from '../../discretisation/preconditioning.kernel.ts';

import { times } from '../../discretisation/residual-loops.kernel.ts';
import { streamOf } from '../../discretisation/van-leer-preconditioner.kernel.ts';
import { fluidState } from '../../fluids/state.kernel.ts';
import { Kernel } from '../../kernel/kernel.ts';
import { table, type Item, type Table } from '../../kernel/loop.ts';
import { jacobianColumns, type Real } from '../../kernel/real.ts';
import { dot, total } from '../../kernel/vector.kernel.ts';
import {
  cellOf,
  datumPressure,
  densityOf,
  greatestDiffusivity,
  pressureAboveDatum,
  temperatureOf,
} from '../../physics/cell.kernel.ts';
import type { Model } from '../../physics/model.kernel.ts';
import { turbulenceGrowth } from '../../physics/sources.kernel.ts';
import type { Unknowns } from '../../physics/variables.ts';

/** A vector of the linear solver. */
const linear = ({ size, spec }: Model, name: string): Table => table(name, size, spec.precision);
const product = (a: readonly Real[], b: readonly Real[]): Real[] => a.map((value, k) => value * b[k]);
const squares = (values: readonly Real[]): Real[] => product(values, values);

const weightsOf = (model: Model, item: Item): Real[] => item.read(linear(model, 'weights'));
const columnScales = (model: Model): number[] => model.unknowns.pack(model.scales);

function localSpeed(access: Access, item: Item): { speed: Real; vpSquared: Real } {
  const cell = access.cell(item);
  const speedSquared = dot(cell.velocity, cell.velocity);
  const context = access.context(item);
  const vpSquared = preconditioningSpeedSquared(
    context,
    {
      speedSquared,
      inverseSoundSpeedSquared: cell.inverseSoundSpeedSquared,
      kinematicViscosity: cell.viscosity / densityOf(access.model, cell),
      inverseSpacing: 1 / access.records.cell.read(item).size,
      pressureJump: 0,
    },
    context.controls.inverseTimeStep,
  );
  return { speed: Math.sqrt(Math.max(speedSquared, vpSquared)), vpSquared };
}

function absolutePressure(access: Access, item: Item): Real {
  const { model, records } = access;
  const level = access.context(item).levels.pressure;
  return (
    datumPressure(model) + pressureAboveDatum(model, access.cell(item).pressure, records.cell.read(item).centre, level)
  );
}

/** At a Courant number of 1, no cell's step exceeds 20 times its explicit limit. */
const THIN_SHARE = 1 / 20;
/** Above this Damköhler number a species is taken to be in equilibrium. */
const STIFF = 1e4;

/** |∂S/∂z| of each carried quantity. Where reactions are fast, a large residual stands for a small error. */
function turnoverOf(access: Access, item: Item): Real[] {
  const { model } = access;
  const cell = access.cell(item);
  const sources =
    model.fluid.mixture?.sources(absolutePressure(access, item), temperatureOf(model, cell), cell.carried) ?? [];
  return sources.map((source, k) => Math.abs(jacobianColumns([source], [cell.carried[k]])[0][0]));
}

/** V/Δτ at the explicit stability limit: the fastest wave through half the cell's surface, and diffusion. */
function stableRate(access: Access, item: Item, vpSquared: Real): Real {
  const { model } = access;
  const [cell, { volume, surface }] = [access.cell(item), access.records.cell.read(item)];
  const speedSquared = dot(cell.velocity, cell.velocity);
  const epsilon = vpSquared * cell.inverseSoundSpeedSquared;
  const fastest =
    model.spec.solver.preconditioner === 'van-leer'
      ? streamOf(1, cell.velocity, 0, access.context(item).controls.floorSpeed).speed
      : 0.5 * (1 + epsilon) * Math.sqrt(speedSquared) + Math.sqrt(0.25 * (1 - epsilon) ** 2 * speedSquared + vpSquared);
  return 0.5 * surface * (fastest + (greatestDiffusivity(model, cell) * surface) / volume);
}

/**
 * Fixes a step's pseudo-time scale, and the weights that turn residuals into shares of what flows through each cell.
 * Both are local, so a slow chamber counts as much as the nozzle it feeds.
 */
export const paceLoop = (access: Access): Kernel =>
  Kernel.of('pace', (item) => {
    const { model } = access;
    const [cell, { volume, surface, size }] = [access.cell(item), access.records.cell.read(item)];
    const { speed, vpSquared } = localSpeed(access, item);
    const turnover = turnoverOf(access, item);
    const growth = model.turbulent
      ? turbulenceGrowth(model, cell, model.slopes.read(item), access.records.cell.read(item))
      : 0;
    const { method } = model.spec.solver;
    const stable = stableRate(access, item, vpSquared);
    const isBounded = method === 'explicit' || method === 'approximate-factorization';
    const [rate, thinRate] = isBounded ? [stable, 0] : [(volume * speed) / size, THIN_SHARE * stable];
    access.pace.write(item, {
      rate,
      thinRate,
      softening: 1 / vpSquared - cell.inverseSoundSpeedSquared,
      turbulenceGrowth: growth,
    });
    // In thin cells diffusion outruns the flow, and moves everything but mass.
    const spreading = (greatestDiffusivity(model, cell) * surface) / (2 * model.dimension * volume);
    const carriedOut = times(surface, model.fluxScales(densityOf(model, cell), speed));
    const flows = {
      ...times(1 + spreading / speed, carriedOut),
      mass: carriedOut.mass,
      radiation: carriedOut.radiation,
    };
    const turbulence = flows.turbulence * (1 + Math.abs(cell.nuTilde) / model.scales.nuTilde);
    const carried = flows.carried.map((flow, k) => {
      const damkoehler = (volume * model.scales.carried[k] * turnover[k]) / flow;
      return flow * (1 + damkoehler ** 2 / (damkoehler + STIFF));
    });
    item.write(
      linear(model, 'weights'),
      model.equations.pack({ ...flows, carried, turbulence }).map((flow) => 1 / flow),
    );
  });

/** Sums the number of cells, then each equation's weighted residual squared. */
export const normsLoop = ({ model }: Access): Kernel =>
  Kernel.of('norms', (item) =>
    item.sum(1, ...squares(product(weightsOf(model, item), item.read(model.equations.table)))),
  );

/** Sums the weighted square of R + α (VΓ/Δτ) Δq, the residual of the implicit step itself. */
export const meritLoop = ({ model }: Access): Kernel =>
  Kernel.of('merit', (item) => {
    const { damping } = model.controls.read(item, 'first');
    const inertia = item.read(model.equations.table.tangent!);
    const unsteady = item.read(model.equations.table).map((steady, k) => steady + damping * inertia[k]);
    item.sum(total(squares(product(weightsOf(model, item), unsteady))));
  });

/** to ← the weighted residual; with `variant` 1, its tangent. */
export const weighLoop = ({ model }: Access, variant: number): Kernel =>
  Kernel.of('weigh', (item) => {
    const { table: residual } = model.equations;
    item.write(linear(model, 'to'), product(weightsOf(model, item), item.read(variant ? residual.tangent! : residual)));
  });

/** From a weighted residual to the matrix's scaling, in which the rows of merged cells can be summed. */
export const unweighLoop = ({ model }: Access): Kernel =>
  Kernel.of('unweigh', (item) => {
    const weights = product(weightsOf(model, item), rowScales(model));
    item.write(
      linear(model, 'to'),
      item.read(linear(model, 'from')).map((value, k) => value / weights[k]),
    );
  });

/** The state's tangent ← a vector of the linear solver. */
export const seedLoop = ({ model }: Access): Kernel =>
  Kernel.of('seed', (item) =>
    item.write(model.unknowns.table.tangent!, product(item.read(linear(model, 'from')), columnScales(model))),
  );

const updateOf = (model: Model, item: Item): Unknowns =>
  model.unknowns.unpack(product(item.read(linear(model, 'update')), columnScales(model)));

/** How many times an update exceeds what one step may do: halve or triple a positive quantity, or half change the mixture. */
function excessOf(access: Access, item: Item, update: Unknowns): Real {
  const { model } = access;
  const [cell, p] = [access.cell(item), absolutePressure(access, item)];
  const excess = (change: Real, value: Real): Real => Math.max(-2 * change, 0.5 * change) / value;
  return Math.max(
    model.reference.isGas ? excess(update.pressure, p) : 0,
    excess(update.temperature, temperatureOf(model, cell)),
    ...update.carried.map((change, k) => Math.abs(change) / (0.5 * model.scales.carried[k])),
  );
}

/** Sums w, w p and w Δp for the mean pressure, and finds the update's largest excess. */
export const inspectLoop = (access: Access): Kernel =>
  Kernel.of('inspect', (item) => {
    const { model } = access;
    const [cell, update, { volume }] = [access.cell(item), updateOf(model, item), access.records.cell.read(item)];
    // In an open domain the level follows the slowest fluid, whose pressure differences are the smallest.
    const weight = model.reference.level === 'boundary' ? volume / localSpeed(access, item).speed ** 2 : volume;
    item.sum(weight, weight * cell.pressure, weight * update.pressure);
    item.largest(excessOf(access, item, update));
  });

export const previousState = ({ size }: Model): Table => table('previous', size);

/**
 * A step may take most of a species away, since kinetics with negative radicals lead nowhere. A trace below zero
 * stays within reach, in case the discrete solution lies there.
 */
const lowestAfter = (value: Real, scale: Real): Real => Math.min(0.3 * value, 1.5 * value) - 1e-13 * scale;

/** state ← previous + α Δq, with the mean pressure taken out. */
export const advanceLoop = ({ model }: Access): Kernel =>
  Kernel.of('advance', (item) => {
    const { damping, pressureShift, updateShift } = model.controls.read(item, 'first');
    const previous = model.unknowns.unpack(item.read(previousState(model)));
    const update = updateOf(model, item);
    const from = model.unknowns.pack({ ...previous, pressure: previous.pressure - pressureShift });
    const change = model.unknowns.pack({ ...update, pressure: update.pressure - updateShift });
    const next = model.unknowns.unpack(from.map((value, k) => value + damping * change[k]));
    const carried = next.carried.map((value, k) =>
      Math.max(value, lowestAfter(previous.carried[k], model.scales.carried[k])),
    );
    model.unknowns.write(item, { ...next, carried });
  });

/** Sums the mass beyond the reference density's, and its derivative by the pressure level. */
export const massLoop = (access: Access): Kernel =>
  Kernel.of('mass', (item) => {
    const { model } = access;
    const { volume, centre } = access.records.cell.read(item);
    const level = model.levels.read(item, 'first').pressure;
    const cell = cellOf(model, model.unknowns.read(item), centre, level);
    const p = datumPressure(model) + pressureAboveDatum(model, cell.pressure, centre, level);
    item.sum(
      volume * cell.excessDensity,
      volume * fluidState(model.fluid, p, temperatureOf(model, cell), cell.carried).densityByPressure,
    );
  });

export const throughflowLoop = (access: Access): Kernel =>
  Kernel.of('throughflow', (item) => item.sum(...item.read(access.throughflow)));

/** Sums the mass and energy residuals, which is what the whole domain fails to balance. */
export const imbalanceLoop = ({ model }: Access): Kernel =>
  Kernel.of('imbalance', (item) => {
    const { mass, energy } = model.equations.read(item);
    item.sum(mass, energy);
  });
