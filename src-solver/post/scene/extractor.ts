/** Turns the items of a view into shapes, for one solution. */
import type { Expression } from '../../formula/expression.ts';
import { parseUnit } from '../../formula/parse-unit.ts';
import { parseFormula } from '../../formula/parse.ts';
import { between, distance, norm, scale, subtract, unit } from '../../mesh/vectors.ts';
import { InputError } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { facesOfPatches, lazy, type Bounds, type Scalar } from '../domain.ts';
import { ShapeBuilder, type Surface } from '../extract/builder.ts';
import { planeLevels } from '../extract/contour.ts';
import { lineCurve, wallCurve, type Curve } from '../extract/curves.ts';
import { nodeValues } from '../extract/node-values.ts';
import { arrowHead, arrowLines, isoLines, latticeOn, type Arrow } from '../extract/on-surface.ts';
import { evenStreamlines, scatter, streamlinesFrom, Tracer, type Stop } from '../extract/streamlines.ts';
import { boundaryLines, boundarySurface, levelSurface, outline, planarSurface } from '../extract/surfaces.ts';
import { mirrored, parityOf, swept, turned } from '../extract/symmetry.ts';
import { AXES, describeField, variablesOf, type FieldInfo } from '../fields/catalogue.ts';
import { isOnBoundaryOnly, type Flow } from '../fields/flow.ts';
import { CellFinder } from '../sampling/cell-finder.ts';
import { pointProbe } from '../sampling/probe.ts';
import { rangeOfValues, type Shape } from './layer.ts';
import { overviewOf } from './overview.ts';
import type { CurveSpec, Extraction, ItemGeometry } from './view.ts';

export type Parameters = Readonly<Record<string, number | string>>;

export type Part = Shape & Partial<Surface>;

type Of<Kind> = Extract<ItemGeometry, { kind: Kind }>;

interface Field {
  readonly expression: Expression;
  readonly value: Scalar;
  readonly onBoundary: boolean;
}

const plain = (part: Part): Part => ({ ...part, values: undefined });

/** The side of the squares of which a window of ordinary shape holds about `count` × `count`. */
function spacingIn({ min, max }: Bounds, count: number): number {
  const [longest, next] = [...subtract(max, min)].sort((a, b) => b - a);
  return Math.max(Math.min(Math.sqrt(longest * next), 2 * next), longest / 8) / count;
}

export class Extractor {
  readonly overview = lazy(() => overviewOf(this.flow));
  private readonly finder = lazy(() => new CellFinder(this.flow.domain));
  private readonly tracers = new Map<string, Tracer>();

  constructor(
    readonly flow: Flow,
    private readonly parameters: Parameters = {},
  ) {}

  extract(request: Extraction): Part[] {
    const field = this.field(request.field, request.unit);
    let parts = this.partsOf(request, field);
    if (request.revolve > 0 && this.flow.domain.geometry.axisymmetric) return this.revolved(parts, request, field);
    for (const { plane } of this.overview().mirrors.filter(({ name }) => request.mirrors.includes(name))) {
      parts = parts.flatMap((part) => [part, mirrored(part, plane, parityOf(field.expression, plane))]);
    }
    return parts;
  }

  curve(spec: Extract<CurveSpec, { field: string }>): Curve {
    const { domain } = this.flow;
    if (spec.kind === 'line') return lineCurve(domain, ...spec.line, this.volumeField(spec.field));
    return wallCurve(domain, facesOfPatches(domain.mesh, spec.boundaries), spec.plane, this.field(spec.field).value);
  }

  /** Every field that exists at a point, and the velocity's components. */
  probe(point: Vector3): { field: FieldInfo; value: number }[] {
    const read = pointProbe(this.flow.domain, point);
    const components = AXES.slice(0, this.overview().dimension).map((axis) => describeField(`velocity.${axis}`));
    const fields = this.flow
      .fields()
      .flatMap((field) => (field.name === 'velocity' ? [field, ...components] : [field]));
    const readings = fields.map((field) => ({ field, value: read(this.flow.scalar(field.name)) }));
    return readings.filter(({ value }) => Number.isFinite(value));
  }

  private field(text: string, shownIn?: string): Field {
    const { parameters } = this;
    const expression = parseFormula(text, 'any', {
      variables: [...variablesOf(this.flow.fields()), ...AXES, 't'],
      parameterNames: Object.keys(parameters),
      parameter(name) {
        const expression = parameters[name];
        return typeof expression === 'number' ? { expression, dimension: 'unknown' } : undefined;
      },
    });
    const inSi = this.flow.formula(expression);
    const { scale: size, offset = 0 } = shownIn ? parseUnit(shownIn) : { scale: 1 };
    const value: Scalar = shownIn ? (site) => (inSi(site) - offset) / size : inSi;
    return { expression, value, onBoundary: isOnBoundaryOnly(expression) };
  }

  private volumeField(text: string): Scalar {
    const { value, onBoundary } = this.field(text);
    if (onBoundary) throw new InputError({ message: `${describeField(text).label} exists on boundaries only.` });
    return value;
  }

  private patches(names?: readonly string[]): number[][] {
    const { mesh } = this.flow.domain;
    return mesh.patches
      .filter(({ name }) => names?.includes(name) ?? true)
      .map(({ name }) => facesOfPatches(mesh, [name]));
  }

  private partsOf(request: Extraction, field: Field): Part[] {
    const { geometry } = request;
    if (geometry.kind === 'outline') return [outline(this.flow.domain, request.mirrors)];
    if (geometry.kind === 'iso-lines') return [this.isoLines(request, geometry, field)];
    if (geometry.kind === 'vectors') return [this.vectors(request, geometry, field)];
    if (geometry.kind === 'streamlines') return [this.streamlines(request, geometry, field)];
    const surface = this.surface(geometry, field);
    if (!field.onBoundary || this.overview().dimension === 3) return surface;
    const walls = this.overview().boundaries.filter(({ type }) => type === 'wall');
    return [...surface, boundaryLines(this.flow.domain, this.patches(walls.map(({ name }) => name)), field.value)];
  }

  /** Without values where the field does not exist. */
  private surface(geometry: ItemGeometry, { value, onBoundary }: Omit<Field, 'expression'>): Part[] {
    const { domain } = this.flow;
    const inVolume = (part: Part): Part[] => [onBoundary ? plain(part) : part];
    if (domain.mesh.dimension === 2) return geometry.kind === 'surface' ? inVolume(planarSurface(domain, value)) : [];
    if (geometry.kind === 'surface') return [boundarySurface(domain, this.patches(geometry.boundaries), value)];
    if (geometry.kind === 'slice') {
      if (norm(geometry.plane.normal) === 0) throw new InputError({ message: "A slice's normal cannot be zero." });
      return inVolume(levelSurface(domain, planeLevels(domain.mesh, geometry.plane), value));
    }
    if (geometry.kind !== 'iso-surface') return [];
    const levels = nodeValues(domain, this.volumeField(geometry.field)).map((level) => level - geometry.level);
    return inVolume(levelSurface(domain, levels, value));
  }

  private isoLines(
    { carriers = [] }: Extraction,
    { field: own, level, count }: Of<'iso-lines'>,
    colouring: Field,
  ): Part {
    const field = own === undefined ? colouring : this.field(own);
    const surfaces = carriers.flatMap((carrier) => this.surface(carrier, field));
    const { min, max } = rangeOfValues(surfaces);
    const spread = Array.from({ length: count }, (_, k) => min + ((k + 0.5) / count) * (max - min));
    const lines = isoLines(surfaces, level === undefined ? spread : [level]);
    return own === undefined ? lines : plain(lines);
  }

  private vectors({ carriers = [], window }: Extraction, { vector, count, size }: Of<'vectors'>, field: Field): Part {
    const bounds = window ?? this.overview().subject;
    const spacing = spacingIn(bounds, count);
    const { onBoundary = false } = describeField(vector);
    const components = AXES.map((axis) => ({ value: this.flow.scalar(`${vector}.${axis}`), onBoundary }));
    const arrows = carriers.flatMap((carrier): Arrow[] => {
      const [x, y, z, colour] = [...components, field].map((scalar) => this.surface(carrier, scalar).at(0));
      if (!x?.values) return [];
      return latticeOn(x, bounds, spacing).map(({ position, normal, read }) => ({
        position,
        normal,
        vector: [read(x.values!), read(y!.values!), read(z!.values!)],
        value: colour?.values ? read(colour.values) : NaN,
      }));
    });
    return arrowLines(arrows, size * spacing);
  }

  private streamlines({ window }: Extraction, { vector, count, line }: Of<'streamlines'>, field: Field): Part {
    const { bounds, subject, dimension } = this.overview();
    const components = AXES.map((axis) => this.volumeField(`${vector}.${axis}`));
    const tracer = this.tracers.get(vector) ?? new Tracer(this.finder(), components);
    this.tracers.set(vector, tracer);
    const spacing = spacingIn(window ?? subject, count);
    const length = 1.5 * Math.min(distance(bounds.min, bounds.max), 2 * distance(subject.min, subject.max));
    const rake = line && Array.from({ length: count }, (_, k) => between(...line, (k + 0.5) / count));
    const lines =
      rake || dimension === 3
        ? streamlinesFrom(tracer, rake ?? scatter(subject, count), length)
        : evenStreamlines(tracer, window ?? subject, spacing);

    const builder = new ShapeBuilder();
    const draw = (stops: Stop[]): void => {
      const valueAt = (index: number): number => field.value(stops[index].cell);
      builder.polyline(
        stops.map(({ position }) => position),
        valueAt,
      );
      const middle = stops.length >> 1;
      if (dimension === 3 || distance(stops[0].position, stops[middle].position) < spacing) return;
      const shaft = scale(unit(subtract(stops[middle].position, stops[middle - 1].position)), 0.3 * spacing);
      builder.polyline(arrowHead(stops[middle].position, shaft, [0, 0, 1]), () => valueAt(middle));
    };
    lines.forEach(draw);
    return field.onBoundary ? plain(builder.toLines()) : builder.toLines();
  }

  /** Flat parts close both ends of the sweep, and the boundary becomes its skin. */
  private revolved(parts: Part[], { geometry, revolve }: Extraction, field: Field): Part[] {
    const angle = (revolve * Math.PI) / 180;
    const ends = parts.flatMap((part) => [part, turned(part, angle)]);
    if (geometry.kind !== 'surface') return ends;
    const skin = this.overview().boundaries.filter(
      ({ name, type }) => type !== 'axis' && (geometry.boundaries?.includes(name) ?? true),
    );
    return [
      ...ends,
      swept(boundaryLines(this.flow.domain, this.patches(skin.map(({ name }) => name)), field.value), angle),
    ];
  }
}
