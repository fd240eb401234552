/** The loops of time stepping. */
import type { Access } from '../../discretisation/access.kernel.ts';
import { Kernel } from '../../kernel/kernel.ts';
import { table, type Table } from '../../kernel/loop.ts';
import { withPartials, type Real } from '../../kernel/real.ts';
import { dot, scaled, total } from '../../kernel/vector.kernel.ts';
import { cellOf, conserved, datumPressure, greatestDiffusivity, temperatureOf } from '../../physics/cell.kernel.ts';
import type { Model } from '../../physics/model.kernel.ts';

export const cellVector = ({ size }: Model, name: string): Table => table(name, size);

/** The three coefficients of `blendLoop`. */
export const BLEND = table('blend', 3);

export const conservedLoop = (access: Access): Kernel =>
  Kernel.of('conserved', (item) => {
    const { model } = access;
    item.write(
      cellVector(model, 'to'),
      model.equations.pack(conserved(model, access.cell(item), access.context(item).levels.pressure)),
    );
  });

/** to ← a A + b B + c C; with `variant` 1 the last term is c R/V. */
export const blendLoop = ({ model, records }: Access, variant: number): Kernel =>
  Kernel.of('blend', (item) => {
    const factors = item.read(BLEND, 'first');
    const [a, b, c] = ['a', 'b', 'c'].map((name) => item.read(cellVector(model, name)));
    const last = variant ? scaled(1 / records.cell.read(item).volume, item.read(model.equations.table)) : c;
    item.write(
      cellVector(model, 'to'),
      a.map((_, k) => dot(factors, [a[k], b[k], last[k]])),
    );
  });

/** Sums the cells, and the squares of how far the state lies from its prediction. Pressure need not be smooth in time. */
export const departureLoop = ({ model }: Access): Kernel =>
  Kernel.of('departure', (item) => {
    const predicted = item.read(cellVector(model, 'predicted'));
    const scales = model.unknowns.pack({ ...model.scales, pressure: Infinity, radiation: Infinity });
    item.sum(
      1,
      total(item.read(model.unknowns.table).map((value, k) => ((value - predicted[k]) * (1 / scales[k])) ** 2)),
    );
  });

/** The largest rate [1/s] at which a signal crosses a cell: by the flow alone, or with `variant` 1 by sound and diffusion too. */
export const crossingRateLoop = (access: Access, variant: number): Kernel =>
  Kernel.of('crossingRate', (item) => {
    const { model } = access;
    const [cell, { volume, surface, size }] = [access.cell(item), access.records.cell.read(item)];
    const speed = Math.sqrt(dot(cell.velocity, cell.velocity));
    if (!variant) return item.largest(Math.max(speed, model.reference.floorSpeed) / size);
    const inverseWidth = surface / (2 * volume);
    const diffusivity = greatestDiffusivity(model, cell);
    item.largest(
      (speed + 1 / Math.sqrt(cell.inverseSoundSpeedSquared) + 2 * diffusivity * inverseWidth) * inverseWidth,
    );
  });

/** One Newton iteration for the unknowns that have the conserved variables in `from`. Finds the largest relative change. */
export const primitivesLoop = ({ model, records }: Access): Kernel =>
  Kernel.of('primitives', (item) => {
    const q = model.equations.unpack(item.read(cellVector(model, 'from')));
    const [old, level] = [model.unknowns.read(item), model.levels.read(item, 'first').pressure];
    const volume = 1 / (model.reference.state.density + q.mass);
    const direct = {
      ...old,
      velocity: scaled(volume, q.momentum),
      carried: scaled(volume, q.carried),
      nuTilde: volume * q.turbulence,
    };
    const internalEnergy = volume * q.energy - 0.5 * dot(direct.velocity, direct.velocity);
    const mismatch = ([pressure, temperature]: Real[]): Real[] => {
      const cell = cellOf(model, { ...direct, pressure, temperature }, records.cell.read(item).centre, level);
      const energy = model.spec.physics.energy
        ? cell.enthalpy - volume * (pressure + level) - internalEnergy
        : temperature;
      return [cell.excessDensity - q.mass, energy];
    };
    const { values, partials } = withPartials(mismatch, [old.pressure, old.temperature]);
    const [[a, b], [c, d]] = partials;
    const [p, T] = [datumPressure(model) + level + old.pressure, temperatureOf(model, old)];
    const free = (b * values[1] - d * values[0]) / (a * d - b * c);
    const dp = model.reference.isGas ? Math.max(free, -0.8 * p) : free;
    const dT = Math.max((c * values[0] - a * values[1]) / (a * d - b * c), -0.8 * T);
    model.unknowns.write(item, { ...direct, pressure: old.pressure + dp, temperature: old.temperature + dT });
    item.largest(Math.abs(dp * a * volume) + Math.abs(dT) / T);
  });

/** Sums V ∂ρ/∂t and V. */
export const swellingLoop = (access: Access): Kernel =>
  Kernel.of('swelling', (item) => {
    const { model } = access;
    const { volume, centre } = access.records.cell.read(item);
    const { controls, levels } = access.context(item);
    const { excessDensity } = cellOf(model, model.unknowns.read(item), centre, levels.pressure);
    item.sum(volume * (controls.timeFactor * excessDensity + item.read(access.history)[0]), volume);
  });
