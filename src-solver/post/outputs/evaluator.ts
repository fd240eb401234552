import { evaluate } from '../../formula/evaluate.kernel.ts';
import type { Solution } from '../../solve/solution.ts';
import { InputError } from '../../support/errors.ts';
import { facesOfPatches, type Domain } from '../domain.ts';
import { describeField } from '../fields/catalogue.ts';
import { missingFrom } from '../fields/expected.ts';
import { Flow, variablesIn } from '../fields/flow.ts';
import { boundaryProbe, pointProbe } from '../sampling/probe.ts';
import { prepareLoad, prepareRate, type Measure } from './loads.ts';
import { prepareReduction } from './reductions.ts';
import { signalFrom, statisticOf } from './signal.ts';
import type { FormulaOutput, HistoryOutput, OutputHistory, OutputSpec, OutputSpecs, ProbeOutput } from './spec.ts';
import { flowWarnings, wallYPlus, type YPlus } from './warnings.ts';

export interface Outputs {
  /**
   * The outputs that have a finite value, in the case's order. Those of the history, and formulas of them, need
   * `history`; they cost a Fourier transform each, so leave it out while stepping.
   */
  evaluate(solution: Solution, history?: OutputHistory): Record<string, number>;
  /** Sentences on backflow, y+ and outputs without a value. */
  warnings(solution: Solution, history?: OutputHistory): string[];
  yPlus(solution: Solution): Record<string, YPlus>;
}

type Measured = Exclude<OutputSpec, FormulaOutput | HistoryOutput>;

const fieldsUsedBy = (spec: OutputSpec): string[] =>
  'field' in spec ? [spec.field, ('where' in spec && spec.where) || 0].flatMap(variablesIn) : [];

function checkFields(domain: Domain, spec: Measured): void {
  const isCoefficient = spec.kind === 'load' && spec.referenceSize !== undefined;
  for (const name of isCoefficient ? ['cp'] : fieldsUsedBy(spec)) {
    const missing = missingFrom(domain.problem, name);
    if (missing) throw new InputError(missing);
    if (describeField(name).onBoundary && !spec.boundaries) {
      throw new InputError({ message: `"${name}" exists on boundaries only.`, hint: 'Name one with "boundary".' });
    }
  }
}

function prepareProbe(domain: Domain, { boundaries, point, field }: ProbeOutput): Measure {
  const probe = boundaries
    ? boundaryProbe(domain, facesOfPatches(domain.mesh, boundaries), point)
    : pointProbe(domain, point);
  return (flow) => probe(flow.formula(field));
}

function prepare(domain: Domain, spec: Measured): Measure {
  checkFields(domain, spec);
  if (spec.kind === 'load') return prepareLoad(domain, spec);
  if (!('field' in spec)) return prepareRate(domain, spec);
  const measure = spec.kind === 'probe' ? prepareProbe(domain, spec) : prepareReduction(domain, spec);
  // Time averages exist only once averaging has begun.
  const fields = fieldsUsedBy(spec).filter((name) => !/^[xyzt]$/.test(name));
  return (flow) => (fields.every((name) => flow.has(name.replace(/\.[xyz]$/, ''))) ? measure(flow) : NaN);
}

function prepareAll(domain: Domain, specs: OutputSpecs): Map<string, Measure> {
  const measures = new Map<string, Measure>();
  const faults = Object.entries(specs).flatMap(([name, spec]) => {
    try {
      if (spec.kind !== 'formula' && spec.kind !== 'history') measures.set(name, prepare(domain, spec));
      return [];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return error.diagnostics.map((diagnostic) => ({ ...diagnostic, path: ['outputs', name] }));
    }
  });
  if (faults.length > 0) throw new InputError(...faults);
  return measures;
}

function whyNoValue(spec: OutputSpec): string {
  if (spec.kind === 'formula') return 'its formula is not finite, or uses an output that has none';
  if (spec.kind === 'history') return `the history of "${spec.of}" is too short, or does not oscillate`;
  if (spec.kind === 'reduction' && spec.reduce.endsWith('zero')) return 'the field does not change sign there';
  return 'the field is missing or not finite there';
}

/** Finds every line, point and surface in the mesh once. Throws an `InputError` with the path of each that is amiss. */
export function prepareOutputs(domain: Domain, specs: OutputSpecs): Outputs {
  const measures = prepareAll(domain, specs);

  function evaluateAll(solution: Solution, history?: OutputHistory): Record<string, number> {
    const flow = new Flow(domain, solution);
    const values = new Map<string, number>();
    const compute = (name: string, spec: OutputSpec): number => {
      if (spec.kind === 'history') {
        const column = history?.outputs[spec.of];
        return column ? statisticOf(signalFrom(history.time, column, spec.from), spec.reduce) : NaN;
      }
      if (spec.kind !== 'formula') return measures.get(name)!(flow);
      const scope = Object.fromEntries(variablesIn(spec.formula).map((other) => [other, valueOf(other)]));
      return Object.values(scope).every(Number.isFinite) ? evaluate(spec.formula, scope) : NaN;
    };
    const valueOf = (name: string): number => {
      if (!Object.hasOwn(specs, name)) return name === 't' ? (solution.time ?? 0) : NaN;
      if (!values.has(name)) values.set(name, compute(name, specs[name]));
      return values.get(name)!;
    };
    const entries = Object.keys(specs).map((name) => [name, valueOf(name)] as const);
    return Object.fromEntries(entries.filter(([, value]) => Number.isFinite(value)));
  }

  return {
    evaluate: evaluateAll,
    yPlus: (solution) => wallYPlus(new Flow(domain, solution)),
    warnings(solution, history) {
      const values = evaluateAll(solution, history);
      const missing = Object.entries(specs).filter(([name]) => !Object.hasOwn(values, name));
      return [
        ...flowWarnings(new Flow(domain, solution)),
        ...missing.map(([name, spec]) => `The output "${name}" has no value: ${whyNoValue(spec)}.`),
      ];
    },
  };
}
