/** One unstructured zone with a cell-centred solution, named as the CGNS standard (SIDS) asks. */
import type { Mesh } from '../../../mesh/mesh.ts';
import type { Boundary } from '../../../solve/problem.ts';
import type { Fields } from '../../../solve/solution.ts';
import { sequence } from '../../topology/lists.ts';
import { columnsOf } from '../fields.ts';
import { layOutSections } from './sections.ts';
import { nameMaker, type TreeNode, treeNode, treeToBytes } from './tree.ts';

/** The first version with `ElementStartOffset`. Libraries refuse a later major version than their own. */
const VERSION = 3.4;

/** The standard's name for each field, and the powers of mass, length, time and temperature in its unit. */
const QUANTITIES: Readonly<Record<string, readonly [name: string, ...exponents: number[]] | undefined>> = {
  position: ['Coordinate', 0, 1, 0, 0],
  pressure: ['PressureGauge', 1, -1, -2, 0],
  absolutePressure: ['Pressure', 1, -1, -2, 0],
  velocity: ['Velocity', 0, 1, -1, 0],
  density: ['Density', 1, -3, 0, 0],
  temperature: ['Temperature', 0, 0, 0, 1],
  mach: ['Mach', 0, 0, 0, 0],
  soundSpeed: ['VelocitySound', 0, 1, -1, 0],
  viscosity: ['ViscosityMolecular', 1, -1, -1, 0],
  conductivity: ['ThermalConductivity', 1, 1, -3, -1],
  eddyViscosity: ['ViscosityEddy', 1, -1, -1, 0],
  nuTilde: ['TurbulentSANuTilde', 0, 2, -1, 0],
  wallDistance: ['TurbulentDistance', 0, 1, 0, 0],
};

const CONDITIONS: Readonly<Partial<Record<Boundary['type'], string>>> = {
  wall: 'BCWall',
  symmetry: 'BCSymmetryPlane',
  axis: 'BCDegenerateLine',
  'velocity-inlet': 'BCInflow',
  'mass-flow-inlet': 'BCInflow',
  'total-inlet': 'BCInflowSubsonic',
  'supersonic-inlet': 'BCInflowSupersonic',
  'far-field': 'BCFarfield',
  'pressure-outlet': 'BCOutflow',
  'supersonic-outlet': 'BCOutflowSupersonic',
};

export interface CgnsOptions {
  /** Added to the gauge pressure to give `Pressure`. */
  readonly referencePressure?: number;
  /** One for each patch. */
  readonly boundaries?: readonly Pick<Boundary, 'type'>[];
  readonly time?: number;
}

function* dataArrays(fields: Fields, order: Int32Array, dimension: number): Generator<TreeNode> {
  const nameOf = nameMaker('GridLocation');
  for (const { field, axis = '', valueAt } of columnsOf(fields, order.length, dimension)) {
    const [name, ...exponents] = QUANTITIES[field] ?? [field];
    const unit = treeNode('DimensionalExponents', 'DimensionalExponents_t', Float32Array.of(...exponents, 0));
    const values = new Float64Array(order.length).map((_, at) => valueAt(order[at]));
    yield treeNode(nameOf(name + axis.toUpperCase()), 'DataArray_t', values, exponents.length > 0 ? [unit] : []);
  }
}

function* solutionNodes(fields: Fields, order: Int32Array, dimension: number): Generator<TreeNode> {
  yield treeNode('GridLocation', 'GridLocation_t', 'CellCenter');
  yield* dataArrays(fields, order, dimension);
}

function zoneNode(mesh: Mesh, fields: Fields, families: readonly string[], isTimed: boolean): TreeNode {
  const { dimension, nodes } = mesh;
  const nameOf = nameMaker('ZoneType', 'GridCoordinates', 'ZoneBC', 'FlowSolution', 'ZoneIterativeData');
  const { sections, cellOrder, patchRanges } = layOutSections(mesh, nameOf);
  const conditions = families.map((name, patch) =>
    treeNode(name, 'BC_t', 'FamilySpecified', [
      treeNode('GridLocation', 'GridLocation_t', dimension === 2 ? 'EdgeCenter' : 'FaceCenter'),
      { ...treeNode('PointRange', 'IndexRange_t', patchRanges[patch]), shape: [1, 2] },
      treeNode('FamilyName', 'FamilyName_t', name),
    ]),
  );
  const pointers = { ...treeNode('FlowSolutionPointers', 'DataArray_t', 'FlowSolution'.padEnd(32)), shape: [32, 1] };
  const children = [
    treeNode('ZoneType', 'ZoneType_t', 'Unstructured'),
    treeNode(
      'GridCoordinates',
      'GridCoordinates_t',
      undefined,
      dataArrays({ position: nodes }, sequence(nodes.length / 3), dimension),
    ),
    ...sections,
    treeNode('ZoneBC', 'ZoneBC_t', undefined, conditions),
    treeNode('FlowSolution', 'FlowSolution_t', undefined, solutionNodes(fields, cellOrder, dimension)),
    ...(isTimed ? [treeNode('ZoneIterativeData', 'ZoneIterativeData_t', undefined, [pointers])] : []),
  ];
  return { ...treeNode('Zone', 'Zone_t', Int32Array.of(nodes.length / 3, mesh.cellCount, 0), children), shape: [1, 3] };
}

function timeNodes(time: number | undefined): TreeNode[] {
  if (time === undefined) return [];
  const values = treeNode('TimeValues', 'DataArray_t', Float64Array.of(time));
  return [
    treeNode('SimulationType', 'SimulationType_t', 'TimeAccurate'),
    treeNode('BaseIterativeData', 'BaseIterativeData_t', Int32Array.of(1), [values]),
  ];
}

export function cgnsBytes(mesh: Mesh, fields: Fields, options: CgnsOptions = {}): Promise<Uint8Array> {
  const { referencePressure = 0, boundaries, time } = options;
  const nameOf = nameMaker('Zone', 'DataClass', 'DimensionalUnits', 'SimulationType', 'BaseIterativeData');
  const families = mesh.patches.map(({ name }) => nameOf(name));
  const conditionOf = (patch: number): string => (boundaries && CONDITIONS[boundaries[patch].type]) ?? 'UserDefined';
  const units = ['Kilogram', 'Meter', 'Second', 'Kelvin', 'Radian'].map((unit) => unit.padEnd(32)).join('');
  const absolutePressure = fields.pressure.map((gauge) => gauge + referencePressure);
  return treeToBytes([
    treeNode('CGNSLibraryVersion', 'CGNSLibraryVersion_t', Float32Array.of(VERSION)),
    treeNode('Base', 'CGNSBase_t', Int32Array.of(mesh.dimension, mesh.dimension), [
      treeNode('DataClass', 'DataClass_t', 'Dimensional'),
      { ...treeNode('DimensionalUnits', 'DimensionalUnits_t', units), shape: [32, 5] },
      ...timeNodes(time),
      ...families.map((name, patch) =>
        treeNode(name, 'Family_t', undefined, [treeNode('FamilyBC', 'FamilyBC_t', conditionOf(patch))]),
      ),
      zoneNode(mesh, { absolutePressure, ...fields }, families, time !== undefined),
    ]),
  ]);
}
