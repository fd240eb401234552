import { between, distance, dot } from '../../mesh/vectors.ts';
import { InputError } from '../../support/errors.ts';
import { didYouMean } from '../../support/suggest.ts';
import type { Vector3 } from '../../support/vector.ts';
import { facesOfPatches, type Grid, type Scalar } from '../domain.ts';
import { AXES, describeField } from '../fields/catalogue.ts';
import type { Flow } from '../fields/flow.ts';
import { lineSamples } from '../sampling/line.ts';
import { boundarySamples, planeSamples, volumeSamples } from '../sampling/regions.ts';
import type { Reading, Samples } from '../sampling/samples.ts';
import type { Measure } from './loads.ts';
import type { Reduction, ReductionOutput } from './spec.ts';

/** One reduction of one solution. */
interface Job {
  readonly spec: ReductionOutput;
  readonly samples: Samples;
  readonly flow: Flow;
  readonly value: Scalar;
  isKept(sample: number): boolean;
}

function samplesOf(grid: Grid, { line, boundaries, plane, region }: ReductionOutput): Samples {
  if (line) return lineSamples(grid, ...line);
  if (boundaries) return boundarySamples(grid, facesOfPatches(grid.mesh, boundaries));
  if (plane) return planeSamples(grid, plane);
  if (region === undefined) return volumeSamples(grid);
  const names = grid.mesh.regions.map(({ name }) => name);
  if (names.includes(region)) return volumeSamples(grid, grid.mesh.regions[names.indexOf(region)].cells);
  const hint = didYouMean(region, names) ?? 'Pick the cells with "where" instead.';
  throw new InputError({ message: `The mesh has no region named "${region}".`, hint });
}

function sum({ samples, isKept }: Job, term: (sample: number) => number): number {
  let total = 0;
  for (let sample = 0; sample < samples.count; sample++) {
    if (samples.size(sample) > 0 && isKept(sample)) total += term(sample);
  }
  return total;
}

function integral(job: Job, weight: (sample: number) => number): number {
  const read = job.samples.read(job.value);
  return sum(job, (sample) => weight(sample) * read(sample));
}

const mean = (job: Job, weight: (sample: number) => number): number => integral(job, weight) / sum(job, weight);

/** A vector field's flux through each sample. */
function fluxOf({ samples, flow }: Job, name: string): (sample: number) => number {
  const [x, y, z] = flow.components(name).map((component) => samples.read(component));
  return (sample) => dot(samples.area!(sample), [x(sample), y(sample), z(sample)]);
}

/** The mass flow through a surface, which gives a bulk value, or the mass in a volume. */
function massOf(job: Job): (sample: number) => number {
  if (job.samples.area) return fluxOf(job, 'massFlux');
  const density = job.samples.read(job.flow.scalar('density'));
  return (sample) => density(sample) * job.samples.size(sample);
}

/** A vector's own flux, or that of a scalar which the velocity carries. */
function flux(job: Job): number {
  const { field } = job.spec;
  const isVector = typeof field === 'object' && 'variable' in field && describeField(field.variable).isVector;
  return isVector ? sum(job, fluxOf(job, field.variable)) : integral(job, fluxOf(job, 'velocity'));
}

function extreme({ samples, value, isKept }: Job, sign: number): Reading {
  const read = samples.read(value);
  let best = -1;
  let highest = -Infinity;
  for (let sample = 0; sample < samples.count; sample++) {
    const height = sign * read(sample);
    if (height > highest && isKept(sample)) [best, highest] = [sample, height];
  }
  return best < 0 ? { value: NaN, position: [NaN, NaN, NaN] } : samples.peak(value, sign, best);
}

function coordinateOf({ spec: { along, line } }: Job, position: Vector3): number {
  return line && !along ? distance(line[0], position) : position[AXES.indexOf(along ?? 'x')];
}

/** The coordinates of all sign changes between neighbouring samples, in rising order. */
function zeros(job: Job): number[] {
  const { samples, isKept } = job;
  const read = samples.read(job.value);
  const values = Float64Array.from({ length: samples.count }, (_, sample) => (isKept(sample) ? read(sample) : NaN));
  const found: number[] = [];
  values.forEach((value, sample) => {
    if (!(value < 0)) return;
    for (const other of samples.neighbours!(sample)) {
      // A value of exactly zero, as on a wall, is a sign change only if the values go on to be positive.
      const isPassed = values[other] === 0 && samples.neighbours!(other).some((next) => values[next] > 0);
      if (!(values[other] > 0 || isPassed)) continue;
      const position = between(samples.position(sample), samples.position(other), value / (value - values[other]));
      found.push(coordinateOf(job, position));
    }
  });
  return found.sort((a, b) => a - b);
}

const REDUCERS: Readonly<Record<Reduction, (job: Job) => number>> = {
  min: (job) => extreme(job, -1).value,
  max: (job) => extreme(job, 1).value,
  mean: (job) => mean(job, job.samples.size),
  'mass-mean': (job) => mean(job, massOf(job)),
  integral: (job) => integral(job, job.samples.size),
  flux,
  'position-of-min': (job) => coordinateOf(job, extreme(job, -1).position),
  'position-of-max': (job) => coordinateOf(job, extreme(job, 1).position),
  'first-zero': (job) => zeros(job).at(0) ?? NaN,
  'last-zero': (job) => zeros(job).at(-1) ?? NaN,
};

export function prepareReduction(grid: Grid, spec: ReductionOutput): Measure {
  const samples = samplesOf(grid, spec);
  if (spec.reduce === 'flux' && !samples.area) {
    throw new InputError({ message: 'A flux needs a surface.', hint: 'Give a plane, a boundary or, in 2-D, a line.' });
  }
  if (spec.reduce.endsWith('zero') && !samples.neighbours) {
    throw new InputError({ message: 'A sign change is found along a line or a boundary.', hint: 'Give one of those.' });
  }
  return (flow) => {
    const where = spec.where === undefined ? undefined : samples.read(flow.formula(spec.where));
    const isKept = (sample: number): boolean => !where || where(sample) >= 0.5;
    return REDUCERS[spec.reduce]({ spec, samples, flow, value: flow.formula(spec.field), isKept });
  };
}
