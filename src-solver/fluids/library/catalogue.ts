/** The built-in fluids. Their data load only when asked for. */
import type { FluidSpec } from '../create.ts';
import type { SpeciesData } from '../thermo/species.ts';
import { AIR } from './air.ts';
import { unpack, type PackedTable } from './packed.ts';

export interface BuiltInFluid {
  readonly title: string;
  readonly range: string;
  readonly source: string;
  readonly load: () => Promise<FluidSpec>;
}

const packed = (file: () => Promise<{ default: PackedTable }>) => async (): Promise<FluidSpec> => ({
  model: 'table',
  table: unpack((await file()).default),
});

const metal = (name: 'leadLithium' | 'leadBismuth' | 'sodium') => async (): Promise<FluidSpec> => ({
  model: 'table',
  table: (await import('./liquid-metals.ts'))[name](),
});

const NASA = 'NASA Glenn coefficients (McBride, Zehe and Gordon 2002), with ions';

export const BUILT_IN_FLUIDS = {
  air: {
    title: 'Air',
    range: 'Ideal gas with γ = 1.4, whose cp is within 2.5 % of real air from 200 to 500 K',
    source: 'U.S. Standard Atmosphere (1976), with Sutherland’s law and Pr = 0.71',
    load: async (): Promise<FluidSpec> => AIR,
  },
  water: {
    title: 'Water',
    range: 'Liquid, 273.15 to 570 K, 1 kPa to 100 MPa',
    source: 'IAPWS-95, with the IAPWS viscosity and conductivity, through CoolProp',
    load: packed(() => import('../../../resources/fluids/water.json')),
  },
  nitrogen: {
    title: 'Nitrogen',
    range: 'Real gas, 180 to 2,000 K, 1 Pa to 25 MPa',
    source: 'Span et al. (2000), Lemmon and Jacobsen (2004), through CoolProp',
    load: packed(() => import('../../../resources/fluids/nitrogen.json')),
  },
  co2: {
    title: 'Carbon dioxide',
    range: 'Gas, liquid and supercritical, 230 to 1,100 K, 10 kPa to 30 MPa',
    source: 'Span and Wagner (1996), Laesecke and Muzny (2017), Huber et al. (2016), through CoolProp',
    load: packed(() => import('../../../resources/fluids/co2.json')),
  },
  hydrogen: {
    title: 'Hydrogen',
    range: 'Normal hydrogen as a real gas, 100 to 1,500 K, 1 Pa to 70 MPa',
    source: 'Leachman et al. (2009), Muzny et al. (2013), Assael et al. (2011), through CoolProp',
    load: packed(() => import('../../../resources/fluids/hydrogen.json')),
  },
  'pb-17li': {
    title: 'Lead-lithium (Pb-17Li)',
    range: 'Liquid, 508 to 880 K',
    source: 'Mas de les Valls et al. (2008), Schulz (1991), Mogahed (1995), Ueki et al. (2009)',
    load: metal('leadLithium'),
  },
  lbe: {
    title: 'Lead-bismuth eutectic',
    range: 'Liquid, 398 to 1,200 K',
    source: 'OECD/NEA Handbook (2015)',
    load: metal('leadBismuth'),
  },
  sodium: {
    title: 'Sodium',
    range: 'Liquid, 371 to 1,500 K',
    source: 'Fink and Leibowitz (1995)',
    load: metal('sodium'),
  },
  'hydrogen-equilibrium': {
    title: 'Hydrogen in equilibrium',
    range: 'Dissociating and ionising, 200 to 20,000 K, 1 Pa to 100 MPa',
    source: NASA,
    load: packed(() => import('../../../resources/fluids/hydrogen-equilibrium.json')),
  },
  'air-equilibrium': {
    title: 'Air in equilibrium',
    range: 'Dissociating and ionising, 200 to 20,000 K, 1 Pa to 100 MPa',
    source: NASA,
    load: packed(() => import('../../../resources/fluids/air-equilibrium.json')),
  },
} as const satisfies Record<string, BuiltInFluid>;

export type BuiltInName = keyof typeof BUILT_IN_FLUIDS;

export const BUILT_IN_NAMES = Object.keys(BUILT_IN_FLUIDS) as BuiltInName[];

export const isBuiltIn = (name: string): name is BuiltInName => Object.hasOwn(BUILT_IN_FLUIDS, name);

export const builtInSpecies = async (): Promise<SpeciesData> =>
  (await import('../../../resources/fluids/species.json')).default as unknown as SpeciesData;
