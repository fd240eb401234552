/** Samples a case's formulas on its mesh, to learn the sizes of what drives the flow. */
import type { ControlVolumes, FaceRange } from '../discretisation/control-volumes.ts';
import type { StateEvaluator } from '../fluids/state.kernel.ts';
import { evaluate } from '../formula/evaluate.kernel.ts';
import type { Expression } from '../formula/expression.ts';
import type { Boundary, InitialState, Problem } from '../solve/problem.ts';

/** Means at t = 0 of what is given. */
interface Means {
  readonly pressure?: number;
  readonly temperature?: number;
  readonly velocity?: readonly number[];
  readonly carried?: readonly number[];
}

export interface PatchSurvey extends Means {
  readonly type: Boundary['type'];
  readonly area: number;
  /** The mean outward normal, shorter than 1 on a curved patch. */
  readonly normal: readonly number[];
  readonly direction?: readonly number[];
  readonly massFlow?: number;
}

export interface Survey {
  readonly patches: readonly PatchSurvey[];
  readonly initial: Means;
  /** Every value met, on boundaries and at the start. */
  readonly pressures: readonly number[];
  readonly temperatures: readonly number[];
  readonly topSpeed: number;
  /** The magnitudes of the heat put in [W], the mean body force [N/m³] and a periodic mass flux [kg/(m² s)]. */
  readonly heat: number;
  readonly force: number;
  readonly periodicFlux: number;
  readonly volume: number;
  readonly centroid: readonly number[];
  /** The longest side of the bounding box, and the hydraulic diameter. */
  readonly length: number;
  readonly bore: number;
}

/** A prime, so that the samples do not fall in step with the rows of a block. */
const SAMPLES = 211;

/** Points spread over a range of cells or faces, each with its share of the volume or area. */
class Sampler {
  private readonly points: { index: number; weight: number; x: number; y: number; z: number }[];
  private readonly times: readonly number[];

  constructor(centres: Float64Array, sizes: Float64Array, first: number, count: number, times: readonly number[]) {
    const taken = Math.min(count, SAMPLES);
    const indices = Array.from({ length: taken }, (_, k) => first + Math.floor(((k + 0.5) * count) / taken));
    const sum = indices.reduce((total, index) => total + sizes[index], 0) || 1;
    this.times = times;
    this.points = indices.map((index) => {
      const [x, y, z] = centres.subarray(3 * index);
      return { index, weight: sizes[index] / sum, x, y, z };
    });
  }

  /** Over all places and times. */
  values(formula: Expression, scope: Record<string, number> = {}): number[] {
    if (typeof formula === 'number') return [formula];
    return this.times.flatMap((t) => this.points.map(({ x, y, z }) => evaluate(formula, { ...scope, x, y, z, t })));
  }

  mean(formula: Expression): number {
    if (typeof formula === 'number') return formula;
    return this.points.reduce((sum, { x, y, z, weight }) => sum + weight * evaluate(formula, { x, y, z, t: 0 }), 0);
  }

  meanMagnitude(formula: Expression, scope?: Record<string, number>): number {
    const values = this.values(formula, scope);
    return values.reduce((sum, value) => sum + Math.abs(value), 0) / values.length;
  }
}

function patchShape(
  { faceArea, faceNormal }: ControlVolumes,
  { firstFace, faceCount }: FaceRange,
): Pick<PatchSurvey, 'area' | 'normal'> {
  let area = 0;
  const normal = [0, 0, 0];
  for (let face = firstFace; face < firstFace + faceCount; face++) {
    area += faceArea[face];
    for (let i = 0; i < 3; i++) normal[i] += faceArea[face] * faceNormal[3 * face + i];
  }
  return { area, normal: normal.map((component) => component / (area || 1)) };
}

function domainShape({
  cellCount,
  cellVolume,
  cellCentre,
  faceCentre,
  right,
  joins,
}: ControlVolumes): Pick<Survey, 'volume' | 'centroid' | 'length'> {
  let volume = 0;
  const moment = new Float64Array(3);
  for (let cell = 0; cell < cellCount; cell++) {
    volume += cellVolume[cell];
    for (let i = 0; i < 3; i++) moment[i] += cellVolume[cell] * cellCentre[3 * cell + i];
  }
  const low = new Float64Array(3).fill(Infinity);
  const high = new Float64Array(3).fill(-Infinity);
  for (let at = 3 * (joins.length > 1 ? 0 : right.length); at < faceCentre.length; at++) {
    low[at % 3] = Math.min(low[at % 3], faceCentre[at]);
    high[at % 3] = Math.max(high[at % 3], faceCentre[at]);
  }
  return {
    volume,
    centroid: [...moment].map((sum) => sum / volume),
    length: Math.max(...high.map((end, i) => end - low[i])),
  };
}

function givenOn(boundary: Boundary): InitialState {
  if (boundary.type !== 'wall') return boundary as InitialState;
  const { heat, velocity } = boundary;
  return {
    velocity,
    temperature: heat.kind === 'temperature' ? heat.temperature : heat.kind === 'transfer' ? heat.ambient : undefined,
  };
}

/** The mean of a source's factor over the domain. */
function meanFactor(factor: Float64Array | undefined, { cellVolume }: ControlVolumes, volume: number): number {
  return factor ? factor.reduce((sum, value, cell) => sum + Math.abs(value) * cellVolume[cell], 0) / volume : 1;
}

export function surveyCase(problem: Problem, volumes: ControlVolumes, stateAt: StateEvaluator): Survey {
  const { time, referencePressure, referenceTemperature } = problem;
  const times = time ? [0, 0.013, 0.11, 0.29, 0.47, 0.71, 1].map((share) => share * time.end) : [0];
  const domain = domainShape(volumes);
  const pressures: number[] = [];
  const temperatures: number[] = [];
  let [topSpeed, heat, force, periodicFlux] = [0, 0, 0, 0];

  const meansOf = ({ pressure, temperature, velocity, carried }: InitialState, at: Sampler): Means => {
    if (pressure !== undefined) pressures.push(...at.values(pressure));
    if (temperature !== undefined) temperatures.push(...at.values(temperature));
    const peaks = (velocity ?? []).map((component) => Math.max(...at.values(component).map(Math.abs)));
    topSpeed = Math.max(topSpeed, Math.hypot(...peaks));
    return {
      pressure: pressure === undefined ? undefined : at.mean(pressure),
      temperature: temperature === undefined ? undefined : at.mean(temperature),
      velocity: velocity?.map((component) => at.mean(component)),
      carried: carried?.map((value) => at.mean(value)),
    };
  };

  const patches = problem.boundaries.map((boundary, index): PatchSurvey => {
    const range = volumes.patches[index];
    const at = new Sampler(volumes.faceCentre, volumes.faceArea, range.firstFace, range.faceCount, times);
    const shape = patchShape(volumes, range);
    const patch = { type: boundary.type, ...shape, ...meansOf(givenOn(boundary), at) };
    if (boundary.type === 'wall' && boundary.heat.kind === 'flux')
      heat += shape.area * at.meanMagnitude(boundary.heat.flux);
    if (boundary.type === 'mass-flow-inlet') return { ...patch, massFlow: at.meanMagnitude(boundary.massFlow) };
    if (boundary.type === 'total-inlet' && boundary.direction) {
      const direction = boundary.direction.map((component) => at.mean(component));
      return { ...patch, direction: direction.map((component) => component / (Math.hypot(...direction) || 1)) };
    }
    if (!('speed' in boundary)) return patch;
    topSpeed = Math.max(topSpeed, ...at.values(boundary.speed));
    return { ...patch, velocity: shape.normal.map((component) => -component * at.mean(boundary.speed)) };
  });

  const inCells = new Sampler(volumes.cellCentre, volumes.cellVolume, 0, volumes.cellCount, times);
  const initial = meansOf(problem.initial, inCells);
  const typical = { p: referencePressure + (pressures[0] ?? 0), T: temperatures[0] ?? referenceTemperature };
  const { density } = stateAt(typical.p, typical.T, initial.carried ?? patches.find((patch) => patch.carried)?.carried);
  for (const { kind, per, value, factor } of problem.sources) {
    const size = Math.hypot(...value.map((formula) => inCells.meanMagnitude(formula, typical)));
    const perVolume = size * (per === 'mass' ? density : 1) * meanFactor(factor, volumes, domain.volume);
    if (kind === 'heat') heat += perVolume * domain.volume;
    if (kind === 'force') force += perVolume;
  }
  problem.periodic.forEach(({ drive, translation }, pair) => {
    if (!drive) return;
    if ('pressureDrop' in drive) force += Math.abs(drive.pressureDrop) / Math.hypot(...translation);
    else periodicFlux = Math.abs(drive.massFlow) / patchShape(volumes, volumes.joins[pair + 1]).area;
  });

  const wallArea = patches.reduce((sum, { type, area }) => sum + (type === 'wall' ? area : 0), 0);
  const bore = Math.min(domain.length, (4 * domain.volume) / wallArea);
  return { ...domain, patches, initial, pressures, temperatures, topSpeed, heat, force, periodicFlux, bore };
}
