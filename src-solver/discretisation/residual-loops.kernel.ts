/** The loops that make up the residual R(q): the net flux out of each cell, less its sources. */
import { Kernel } from '../kernel/kernel.ts';
import { indices, type Item } from '../kernel/loop.ts';
import { frozen, type Real } from '../kernel/real.ts';
import { dot, minus, plus, scaled, zeros } from '../kernel/vector.kernel.ts';
import { carriedBy, conserved, densityOf, propertiesOf } from '../physics/cell.kernel.ts';
import type { Context } from '../physics/model.kernel.ts';
import { sourcesOf } from '../physics/sources.kernel.ts';
import { mapEquations, mapFields, type Cell, type Equations } from '../physics/variables.ts';
import { INSIDE, LEFT, RIGHT, type Access } from './access.kernel.ts';
import { boundaryFlux } from './boundaries/condition.kernel.ts';
import { BoundaryFace } from './boundaries/face.kernel.ts';
import { faceFlux } from './face-flux.kernel.ts';
import { slopesOf } from './gradient.kernel.ts';
import { physicalFlux } from './flux-roe.kernel.ts';
import { MARCHING } from './part/part.ts';
import { extrapolateToBoundary, type Side } from './reconstruction.kernel.ts';
import { addedInertia, streamOf } from './van-leer-preconditioner.kernel.ts';
import type { FaceRecord } from './records.ts';
import { turnEquations, turnFields } from './rotation.kernel.ts';
import { MIRRORED } from './stencil.ts';

export const times = (factor: Real, terms: Equations): Equations => mapEquations(terms, (of) => factor * of(terms));
export const sum = (a: Equations, b: Equations): Equations => mapEquations(a, (of) => of(a) + of(b));

/** Only its derivative is used, which is the pseudo-time term (V/Δτ) Γ δq. */
export function inertia(access: Access, item: Item, { model, controls, levels }: Context, cell: Cell): Equations {
  const { rate, thinRate, softening } = access.pace.read(item);
  const [density, velocity] = [frozen(densityOf(model, cell)), cell.velocity.map(frozen)];
  const { mass, momentum } =
    model.spec.solver.preconditioner === 'van-leer'
      ? addedInertia(
          streamOf(density, velocity, frozen(cell.inverseSoundSpeedSquared), controls.floorSpeed),
          cell.pressure,
          cell.velocity,
        )
      : { mass: softening * cell.pressure, momentum: zeros(model.dimension) };
  const perMass = carriedBy(1, cell);
  const q = conserved(model, cell, levels.pressure);
  const pushed = { ...q, momentum: plus(q.momentum, momentum), energy: q.energy + dot(velocity, momentum) };
  return mapEquations(
    q,
    (of) => (rate + thinRate * controls.inverseCfl) * controls.inverseCfl * (of(pushed) + frozen(of(perMass)) * mass),
  );
}

/** Up to about this Courant number a step takes the growth of turbulence explicitly. */
const RESTRAINED_CFL = 1000;

/** More inertia for turbulence where it grows. A long implicit step would turn that growth into decay, and relaminarise. */
function restraint(access: Access, item: Item, { controls }: Context, cell: Cell): Equations {
  const share = 1 - 1 / (1 + RESTRAINED_CFL * controls.inverseCfl);
  const growth = access.records.cell.read(item).volume * Math.max(0, access.pace.read(item).turbulenceGrowth);
  return { ...carriedBy(0, cell), turbulence: share * growth * cell.nuTilde };
}

/** V (∂Q/∂t − S) */
export function cellTerms(access: Access, item: Item, context: Context, cell: Cell): Equations {
  const { model, controls, levels } = context;
  const site = access.records.cell.read(item);
  const sources = sourcesOf(context, cell, model.slopes.read(item), site);
  if (!model.spec.time) return times(-site.volume, sources);
  const [q, history] = [conserved(model, cell, levels.pressure), model.equations.unpack(item.read(access.history))];
  const makeUp = carriedBy(levels.makeUp, cell);
  return mapEquations(q, (of) => site.volume * (controls.timeFactor * of(q) + of(history) - of(sources) - of(makeUp)));
}

/** What a face adds to the residuals of its left and right cells. */
export function faceTerms(
  access: Access,
  context: Context,
  join: number,
  face: FaceRecord,
  left: Side,
  right: Side,
): [Equations, Equations] {
  if (join === MARCHING) {
    const leaving = times(face.area, physicalFlux(context.model, extrapolateToBoundary(context, left), face.normal));
    return [leaving, times(-1, leaving)];
  }
  const { seenFrom } = faceFlux(context, left, access.acrossJoin(join, right), face.normal);
  const rotation = access.rotationOf(join);
  const intoRight = times(-1, times(face.area, seenFrom[1]));
  return [times(face.area, seenFrom[0]), rotation ? turnEquations(rotation, intoRight) : intoRight];
}

export const propertiesLoop = ({ model, records }: Access): Kernel =>
  Kernel.of('properties', (item) => {
    const level = model.levels.read(item, 'first').pressure;
    model.properties.write(item, propertiesOf(model, model.unknowns.read(item), records.cell.read(item).centre, level));
  });

export const slopesLoop = (access: Access, width: number): Kernel =>
  Kernel.of('slopes', (item) => {
    const { model, records } = access;
    const cell = access.cell(item);
    const neighbours = indices('neighbours', width).map((index) => access.cell(item, index));
    const hoopStrain = cell.velocity[1] / records.cell.read(item).centre[1];
    const slopes = slopesOf(model, cell, neighbours, records.links(width).read(item));
    const [isFrozen, { limits: kept }] = [access.context(item).controls.limitsAreFrozen > 0, model.slopes.read(item)];
    const limits = mapFields(cell, (of) => (isFrozen ? frozen(of(kept)) : of(slopes.limits)));
    model.slopes.write(item, { ...slopes, limits, hoopStrain });
  });

export const extraSlopesLoop = (access: Access, turn: number): Kernel =>
  Kernel.of('extraSlopes', (item) => {
    const { model, records } = access;
    const cell = access.cell(item, LEFT);
    let slopes;
    if (turn === MIRRORED) {
      const link = records.mirror.read(item);
      const velocity = minus(cell.velocity, scaled(2 * dot(cell.velocity, link.normal), link.normal));
      slopes = slopesOf(model, cell, [{ ...cell, velocity }], [{ ...link, fall: 0 }]);
    } else {
      const [neighbour, back] = [access.cell(item, RIGHT), access.rotationOf(-turn)];
      slopes = slopesOf(model, cell, [back ? turnFields(back, neighbour) : neighbour], records.links(1).read(item));
    }
    model.slopes.add(item, { ...slopes, limits: mapFields(cell, () => 0), hoopStrain: 0 }, LEFT);
  });

export const cellLoop = (access: Access, terms: { steady: boolean; pseudoTime: boolean }): Kernel =>
  Kernel.of('cells', (item) => {
    const [context, cell] = [access.context(item), access.cell(item)];
    const parts = [
      ...(terms.steady ? [cellTerms(access, item, context, cell)] : []),
      ...(terms.pseudoTime ? [inertia(access, item, context, cell), restraint(access, item, context, cell)] : []),
    ];
    access.model.equations.write(item, parts.reduce(sum));
  });

export const faceLoop = (access: Access, join: number): Kernel =>
  Kernel.of('faces', (item) => {
    const { model, records } = access;
    const face = records.face.read(item);
    const [left, right] = [access.side(item, LEFT, face.leftOffset), access.side(item, RIGHT, face.rightOffset)];
    const [toLeft, toRight] = faceTerms(access, access.context(item), join, face, left, right);
    model.equations.add(item, toLeft, LEFT);
    model.equations.add(item, toRight, RIGHT);
    const drive = model.spec.periodic[join - 1]?.drive;
    if (drive && 'massFlow' in drive) item.add(access.throughflow, [-toLeft.mass], LEFT);
  });

export const boundaryLoop = (access: Access, patch: number): Kernel =>
  Kernel.of('boundary', (item) => {
    const { model, records } = access;
    const record = records.boundary.read(item);
    const face = new BoundaryFace(access.context(item), access.side(item, INSIDE, record.offset), record);
    model.equations.add(item, times(record.area, boundaryFlux(face, model.spec.boundaries[patch]).balance), INSIDE);
  });
