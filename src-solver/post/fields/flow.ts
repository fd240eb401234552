import { createFluid } from '../../fluids/create.ts';
import { mixtureFieldNames, mixtureFields } from '../../fluids/mixture/composition.ts';
import { FUNCTIONS } from '../../formula/evaluate.kernel.ts';
import type { Expression } from '../../formula/expression.ts';
import type { Fields, Solution } from '../../solve/solution.ts';
import { InputError } from '../../support/errors.ts';
import { faceOfSite, lazy, type Domain, type Grid, type Scalar } from '../domain.ts';
import { AXES, describeField, FIELDS, type Axis, type FieldInfo } from './catalogue.ts';
import { canDerive, DERIVED } from './derived.ts';
import { freeStreamOf } from './free-stream.ts';
import { cellGradients } from './gradient.ts';
import { stagnationOf } from './stagnation.ts';
import { velocityGradient } from './velocity-gradient.ts';

export function coordinate({ mesh, geometry }: Grid, axis: number): Scalar {
  const { cellCentre, faceCentre } = geometry;
  return (site) =>
    site < mesh.cellCount ? cellCentre[3 * site + axis] : faceCentre[3 * faceOfSite(mesh, site) + axis];
}

/** A scalar for each component. Without boundary values, a face takes its cell's. */
export function scalarsOf({ mesh }: Grid, cells: Float64Array, boundary?: Float64Array): Scalar[] {
  const { cellCount } = mesh;
  const width = cells.length / cellCount;
  return Array.from({ length: width }, (_, k) => (site) => {
    if (site < cellCount) return cells[width * site + k];
    return boundary ? boundary[width * (site - cellCount) + k] : cells[width * mesh.left[faceOfSite(mesh, site)] + k];
  });
}

export function variablesIn(expression: Expression): string[] {
  if (typeof expression === 'number') return [];
  return 'variable' in expression ? [expression.variable] : expression.args.flatMap(variablesIn);
}

export const isOnBoundaryOnly = (expression: Expression): boolean =>
  variablesIn(expression).some((name) => describeField(name).onBoundary);

/** One solution with all that derives from it, by name. */
export class Flow {
  readonly freeStream = lazy(() => freeStreamOf(this.domain, this.solution));
  readonly stagnation = lazy(() => stagnationOf(this.domain.problem.fluid));
  readonly carried = lazy(() => createFluid(this.domain.problem.fluid).mixture?.carried.map(({ name }) => name) ?? []);
  readonly velocityGradient = lazy(() => {
    const velocity = this.components('velocity');
    return velocityGradient(this.domain, velocity, cellGradients(this.domain, velocity));
  });
  /** A mixture's mass fractions and vibrational temperatures, on cells and on boundary faces. */
  private readonly composition = lazy(() => {
    const { fluid } = this.domain.problem;
    const { cells, boundary } = this.solution;
    const of = (fields: Fields): Fields =>
      fluid.model === 'mixture'
        ? mixtureFields(
            fluid,
            fields.temperature,
            this.carried().map((name) => fields[name]),
          )
        : {};
    return { cells: of(cells), boundary: of(boundary) };
  });

  constructor(
    readonly domain: Domain,
    readonly solution: Solution,
  ) {}

  has(name: string): boolean {
    if (Object.hasOwn(this.solution.cells, name) || this.compositionNames().includes(name)) return true;
    return Object.hasOwn(DERIVED, name) && canDerive(DERIVED[name], this);
  }

  /** Every field that this solution has or can give. */
  fields(): FieldInfo[] {
    const names = new Set([
      ...FIELDS.map(({ name }) => name),
      ...this.compositionNames(),
      ...Object.keys(this.solution.cells),
    ]);
    return [...names].filter((name) => this.has(name)).map(describeField);
  }

  /** One scalar, or three for a vector. */
  components(name: string): Scalar[] {
    const { cells, boundary } = this.compositionNames().includes(name) ? this.composition() : this.solution;
    if (Object.hasOwn(cells, name)) return scalarsOf(this.domain, cells[name], boundary[name]);
    if (this.has(name)) return DERIVED[name].derive(this);
    const names = this.fields().map((field) => field.name);
    throw new InputError({ message: `This solution has no field "${name}".`, hint: `It has ${names.join(', ')}.` });
  }

  /** A scalar field, a vector's magnitude, a component such as `velocity.x`, a coordinate, or the time `t`. */
  scalar(name: string): Scalar {
    if (name === 't') return () => this.solution.time ?? 0;
    if (AXES.includes(name as Axis)) return coordinate(this.domain, AXES.indexOf(name as Axis));
    const [, base = name, axis] = /^(.+)\.([xyz])$/.exec(name) ?? [];
    const components = this.components(base);
    const [x, y, z] = components;
    const isVector = components.length === 3;
    if (!axis) return isVector ? (site) => Math.sqrt(x(site) ** 2 + y(site) ** 2 + z(site) ** 2) : x;
    if (isVector) return components[AXES.indexOf(axis as Axis)];
    throw new InputError({ message: `"${base}" is not a vector.`, hint: `Write ${base} without .${axis}.` });
  }

  formula(expression: Expression): Scalar {
    if (typeof expression === 'number') return () => expression;
    if ('variable' in expression) return this.scalar(expression.variable);
    const call = FUNCTIONS[expression.call];
    const args = expression.args.map((argument) => this.formula(argument));
    const [a, b] = args;
    if (args.length === 1) return (site) => call(a(site));
    if (args.length === 2) return (site) => call(a(site), b(site));
    return (site) => call(...args.map((argument) => argument(site)));
  }

  private compositionNames(): string[] {
    const { fluid } = this.domain.problem;
    return fluid.model === 'mixture' ? mixtureFieldNames(fluid) : [];
  }
}
