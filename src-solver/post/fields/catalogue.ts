/** The fields that outputs, formulas and views can name. */

export interface FieldInfo {
  readonly name: string;
  readonly label: string;
  /** SI; empty for a pure number. */
  readonly unit: string;
  readonly isVector?: boolean;
  /** It exists on boundaries only. */
  readonly onBoundary?: boolean;
}

const vector = { isVector: true };
const onBoundary = { onBoundary: true };
const field = (name: string, label: string, unit = '', traits = {}): FieldInfo => ({ name, label, unit, ...traits });

export const FIELDS: readonly FieldInfo[] = [
  field('velocity', 'Velocity', 'm/s', vector),
  field('pressure', 'Pressure', 'Pa'),
  field('temperature', 'Temperature', 'K'),
  field('density', 'Density', 'kg/m³'),
  field('mach', 'Mach number'),
  field('cp', 'Pressure coefficient'),
  field('absolutePressure', 'Absolute pressure', 'Pa'),
  field('totalPressure', 'Total pressure', 'Pa'),
  field('totalTemperature', 'Total temperature', 'K'),
  field('enthalpy', 'Enthalpy', 'J/kg'),
  field('kineticEnergy', 'Kinetic energy', 'J/kg'),
  field('massFlux', 'Mass flux', 'kg/(m² s)', vector),
  field('vorticity', 'Vorticity', '1/s', vector),
  field('qCriterion', 'Q criterion', '1/s²'),
  field('strainRate', 'Strain rate', '1/s'),
  field('dissipation', 'Dissipation', 'W/kg'),
  field('soundSpeed', 'Speed of sound', 'm/s'),
  field('viscosity', 'Viscosity', 'Pa s'),
  field('conductivity', 'Conductivity', 'W/(m K)'),
  field('nuTilde', 'Spalart-Allmaras variable', 'm²/s'),
  field('eddyViscosity', 'Eddy viscosity', 'Pa s'),
  field('turbulentShearStress', 'Turbulent shear stress', 'Pa'),
  field('wallDistance', 'Wall distance', 'm'),
  field('incidentRadiation', 'Incident radiation', 'W/m²'),
  field('wallShear', 'Wall shear stress', 'Pa', { ...vector, ...onBoundary }),
  field('cf', 'Skin-friction coefficient', '', { ...vector, ...onBoundary }),
  field('heatFlux', 'Wall heat flux', 'W/m²', onBoundary),
  field('yPlus', 'y+', '', onBoundary),
];

export const AXES = ['x', 'y', 'z'] as const;
export type Axis = (typeof AXES)[number];

const MEAN = 'mean_';

/** Also describes components (`velocity.x`), time averages (`mean_velocity`) and, barely, anything else. */
export function describeField(name: string): FieldInfo {
  const known = FIELDS.find((candidate) => candidate.name === name);
  if (known) return known;
  const [, base, axis] = /^(\w+)\.([xyz])$/.exec(name) ?? [];
  if (base) return { ...describeField(base), name, label: `${describeField(base).label} ${axis}`, isVector: false };
  if (/^Tv_\w+$/.test(name)) return field(name, `Vibrational temperature of ${name.slice(3)}`, 'K');
  if (!/^mean_\w+$/.test(name)) return field(name, name);
  const instant = describeField(name.slice(MEAN.length));
  return { ...instant, name, label: `${instant.label}, time mean` };
}

/** The names that a formula may use for these fields. A vector's own name stands for its magnitude. */
export const variablesOf = (fields: readonly FieldInfo[]): string[] =>
  fields.flatMap(({ name, isVector }) => (isVector ? [name, ...AXES.map((axis) => `${name}.${axis}`)] : [name]));
