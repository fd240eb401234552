import type { ControlVolumes } from '../discretisation/control-volumes.ts';
import { evaluate } from '../formula/evaluate.kernel.ts';
import type { Expression } from '../formula/expression.ts';
import type { Model } from '../physics/model.kernel.ts';
import { blackbodyIntensity } from '../physics/radiation.kernel.ts';
import { FREE_STREAM_RATIO } from '../physics/spalart-allmaras.kernel.ts';
import type { Unknowns } from '../physics/variables.ts';
import { makeHydrostatic, startsStratified } from './hydrostatic-start.ts';
import type { FlowState } from './partition.ts';
import type { Fields } from './solution.ts';

/** The state of the case's `initial` section, overlaid by any fields of another run. */
export function initialState(model: Model, volumes: ControlVolumes, fields: Fields = {}): FlowState {
  const { cellCount, cellCentre } = volumes;
  const { reference, size, fluid } = model;
  const { initial, boundaries } = model.spec;
  const values = new Float64Array(cellCount * size);
  const columns: Unknowns = model.unknowns.unpack(Array.from({ length: size }, (_, column) => column + 1));

  /** `column` counts from 1, and is 0 for what is not solved for. */
  const fill = (
    column: number,
    formula: Expression,
    field: Float64Array | undefined,
    { datum = 0, factor = 1, component = 0 } = {},
  ): void => {
    if (column === 0) return;
    const width = field ? field.length / cellCount : 0;
    for (let cell = 0; cell < cellCount; cell++) {
      const value = field
        ? field[width * cell + component]
        : typeof formula === 'number'
          ? factor * formula
          : factor *
            evaluate(formula, {
              x: cellCentre[3 * cell],
              y: cellCentre[3 * cell + 1],
              z: cellCentre[3 * cell + 2],
              t: 0,
            });
      values[size * cell + column - 1] = value - datum;
    }
  };

  const inflowTurbulence = boundaries.flatMap((boundary) =>
    'turbulence' in boundary && typeof boundary.turbulence === 'number' ? boundary.turbulence : [],
  );
  const turbulence = initial.turbulence ?? Math.max(FREE_STREAM_RATIO, ...inflowTurbulence);
  fill(columns.pressure, initial.pressure ?? reference.pressure, fields.pressure, { datum: reference.pressure });
  columns.velocity.forEach((column, component) =>
    fill(column, (initial.velocity ?? reference.velocity)[component], fields.velocity, { component }),
  );
  fill(columns.temperature, initial.temperature ?? reference.temperature, fields.temperature, {
    datum: reference.temperature,
  });
  fluid.mixture?.carried.forEach(({ name }, k) =>
    fill(columns.carried[k], (initial.carried ?? reference.carried)[k], fields[name]),
  );
  fill(columns.nuTilde, turbulence, fields.nuTilde, { factor: reference.state.viscosity / reference.state.density });
  fill(columns.radiation, blackbodyIntensity(reference.temperature), fields.incidentRadiation);
  if (startsStratified(model) && !fields.pressure) makeHydrostatic(model, volumes, values);
  return { values, levels: { pressure: 0, drive: 0, makeUp: 0 } };
}
