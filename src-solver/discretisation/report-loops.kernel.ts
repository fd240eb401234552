/** The loops that give users' fields and boundary fluxes. They run only when a solution is asked for. */
import { Kernel } from '../kernel/kernel.ts';
import { table, type Item } from '../kernel/loop.ts';
import { isConstant, type Real } from '../kernel/real.ts';
import { dot, mean, midway, scaled, zeros, type Vector } from '../kernel/vector.kernel.ts';
import { cellOf, densityOf, temperatureOf } from '../physics/cell.kernel.ts';
import type { Context, Model } from '../physics/model.kernel.ts';
import { mapFields, type Cell } from '../physics/variables.ts';
import type { BoundaryFluxes } from '../solve/solution.ts';
import { INSIDE, LEFT, RIGHT, type Access } from './access.kernel.ts';
import { boundaryFlux } from './boundaries/condition.kernel.ts';
import { BoundaryFace, type BoundaryFlux } from './boundaries/face.kernel.ts';
import { faceFlux } from './face-flux.kernel.ts';

/** A mass fraction this close below zero is zero. */
const ROUND_OFF = 1e-12;

const inSpace = (vector: Vector): Real[] => [...vector, ...zeros(3 - vector.length)];
const gaugeOffset = ({ model, levels }: Context): Real => model.reference.pressure + levels.pressure;

function fieldsOf(model: Model, cell: Cell, offset: Real): Record<string, Real[]> {
  const { energy, radiation } = model.spec.physics;
  const inverseSquare = cell.inverseSoundSpeedSquared;
  const hasSound = !isConstant(inverseSquare) || inverseSquare > 0;
  const molecular = cellOf(
    model,
    { ...cell, nuTilde: 0 },
    model.reference.origin.slice(0, model.dimension),
    offset - model.reference.pressure,
  );
  const fields: Record<string, Real[] | false> = {
    pressure: [offset + cell.pressure],
    velocity: inSpace(cell.velocity),
    density: [densityOf(model, cell)],
    temperature: energy && [temperatureOf(model, cell)],
    enthalpy: energy && [cell.enthalpy],
    soundSpeed: hasSound && [1 / Math.sqrt(Math.max(inverseSquare, 1e-30))],
    viscosity: model.viscous && [cell.viscosity],
    conductivity: model.viscous && energy && [model.turbulent ? molecular.conductivity : cell.conductivity],
    nuTilde: model.turbulent && [cell.nuTilde],
    eddyViscosity: model.turbulent && [cell.eddyViscosity],
    incidentRadiation: radiation?.model === 'p1' && [cell.radiation],
  };
  model.fluid.mixture?.carried.forEach(
    ({ name }, k) =>
      (fields[name] = [
        cell.carried[k] > -ROUND_OFF * model.scales.carried[k] ? Math.max(0, cell.carried[k]) : cell.carried[k],
      ]),
  );
  return Object.fromEntries(Object.entries(fields).filter((entry): entry is [string, Real[]] => entry[1] !== false));
}

function fluxesOf(
  { state, convective, diffusion }: BoundaryFlux,
  area: Real,
  normal: Vector,
  offset: Real,
): Record<keyof BoundaryFluxes, Real[]> {
  const heat = diffusion.heat + diffusion.radiation;
  return {
    massFlow: [area * convective.mass],
    energyFlow: [area * (convective.energy + heat - dot(state.velocity, diffusion.traction))],
    heatRate: [area * heat],
    inviscidForce: inSpace(convective.momentum.map((flux, i) => area * (flux + offset * normal[i]))),
    viscousForce: inSpace(scaled(-area, diffusion.traction)),
  };
}

/** A kernel that writes a record of named values for each item. */
export interface Report {
  readonly kernel: Kernel;
  /** The names and widths of the record's members. */
  layout(): readonly (readonly [name: string, width: number])[];
}

function report(name: string, valuesOf: (item: Item) => Record<string, Real[]>): Report {
  let layout: [string, number][] = [];
  const kernel = Kernel.of(name, (item) => {
    const values = valuesOf(item);
    const record = Object.values(values).flat();
    layout = Object.entries(values).map(([key, value]) => [key, value.length]);
    item.write(table('report', record.length), record);
  });
  return { kernel, layout: () => (kernel.trace(), layout) };
}

export const cellReport = (access: Access): Report =>
  report('cellReport', (item) => fieldsOf(access.model, access.cell(item), gaugeOffset(access.context(item))));

export const boundaryReport = (access: Access, patch: number): Report =>
  report('boundaryReport', (item) => {
    const { model, records } = access;
    const [context, record] = [access.context(item), records.boundary.read(item)];
    const face = new BoundaryFace(context, access.side(item, INSIDE, record.offset), record);
    const flux = boundaryFlux(face, model.spec.boundaries[patch]);
    const offset = gaugeOffset(context);
    return { ...fieldsOf(model, flux.state, offset), ...fluxesOf(flux, record.area, record.normal, offset) };
  });

/** For the `from` side of a periodic pair. */
export const joinReport = (access: Access, join: number): Report =>
  report('joinReport', (item) => {
    const { model, records } = access;
    const [context, face] = [access.context(item), records.face.read(item)];
    const left = access.side(item, LEFT, face.leftOffset);
    const right = access.acrossJoin(join, access.side(item, RIGHT, face.rightOffset));
    const atFace = mapFields(left.cell, (of) =>
      mean(
        ...([left, right].map(({ cell, slopes, offset }) => of(cell) + dot(of(slopes.gradients), offset)) as [
          Real,
          Real,
        ]),
      ),
    );
    const state = { ...left.cell, ...atFace, velocity: midway(left.cell.velocity, right.cell.velocity) };
    const flux = { ...faceFlux(context, left, right, face.normal), state };
    const offset = gaugeOffset(context);
    return { ...fieldsOf(model, state, offset), ...fluxesOf(flux, face.area, face.normal, offset) };
  });
