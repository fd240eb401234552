/** Fluids that are tables: read from a file, or made here for a gas in chemical equilibrium. */
import * as z from 'zod';
import { flag, labelled, projectFile, quantity, section, text } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import { InputError } from '../../support/errors.ts';
import { isTableName, TABLE_EXTENSIONS } from '../import/file-names.ts';
import type { SourceFile } from '../import/import-table.ts';
import { indexOfSpecies } from '../mixture/composition.ts';
import type { TableSpec } from '../models/table.kernel.ts';
import type { PropertyTable } from '../table/table.ts';
import type { Refinement, RefinedTable } from '../table/tabulate.ts';
import { amountsField, rangeField, resolveRange, speciesData, thermoField } from './shared.ts';
import { givenTransport, requireTransport, transportFields, type FluidNeeds } from './transport.ts';

export const tableSection = section(
  {
    model: z.literal('table'),
    file: projectFile({
      title: 'Table',
      description: 'A file, or a folder of isotherms.',
      folder: 'fluids',
      extensions: TABLE_EXTENSIONS,
    }),
    ...transportFields,
  },
  {
    title: 'Table',
    description: 'Properties against p and T. A viscosity or conductivity given here replaces the table’s.',
  },
);

type TableSection = z.output<typeof tableSection>;

async function filesOf(given: TableSection, resolver: Resolver): Promise<SourceFile[]> {
  const where = resolver.pathOf(given, 'file');
  const inside = await resolver.listFolder(given.file, where);
  const names = inside
    ?.filter(isTableName)
    .sort()
    .map((name) => `${given.file.replace(/\/$/, '')}/${name}`) ?? [given.file];
  return Promise.all(names.map(async (name) => ({ name, bytes: await resolver.readFile(name, where) })));
}

/** The table as its file has it, faults and all. */
export async function readTableOf(given: TableSection, resolver: Resolver): Promise<PropertyTable> {
  const { importTable } = await import('../import/import-table.ts');
  const { asDiagnostic } = await import('../import/questions.ts');
  const files = await filesOf(given, resolver);
  const { table, questions } = resolver.within(resolver.pathOf(given, 'file'), () => importTable(files));
  if (table) return table;
  const advice =
    'That flag is for "allmach fluid import", which writes a table that needs none; the table editor does too.';
  throw new InputError(...questions.map(asDiagnostic).map((found) => ({ ...found, hint: `${found.hint} ${advice}` })));
}

export async function resolveTable(given: TableSection, resolver: Resolver, needs: FluidNeeds): Promise<TableSpec> {
  const table = await readTableOf(given, resolver);
  const { refuseFaults } = await import('../table/check.ts');
  refuseFaults(table, given.file);
  if (needs.energy && !table.columns.enthalpy) {
    resolver.fail(given, 'The energy equation needs the enthalpy or cp, and the table has neither.');
  }
  const laws = givenTransport(given, resolver);
  requireTransport({ ...table.columns, ...laws }, given, resolver, needs);
  return { model: 'table', table, ...laws };
}

export const equilibriumSection = section(
  {
    model: z.literal('equilibrium'),
    composition: amountsField({
      title: 'Composition',
      description: 'Moles of elements or of species, such as { N: 0.79, O: 0.21 }.',
    }),
    pressure: rangeField('pressure', { title: 'Range of pressure' }),
    temperature: rangeField('temperature', { title: 'Range of temperature' }),
    tolerance: quantity('number', {
      title: 'Interpolation error',
      description: 'Relative, in density and enthalpy.',
      min: 1e-6,
      max: 0.1,
      default: 1e-3,
    }),
    ions: flag({ title: 'Ions and electrons', default: true }),
    species: labelled(z.array(text()).min(1), {
      title: 'Species',
      description: 'Left out, all that the elements can form.',
      advanced: true,
    }).optional(),
    thermo: thermoField,
  },
  { title: 'Gas in chemical equilibrium', description: 'A table made here, whose grid refines itself.' },
);

/** The workbench resolves a case at every edit, and a table takes seconds to make. */
let latest: { readonly key: string; readonly made: RefinedTable } | undefined;

export async function resolveEquilibrium(
  given: z.output<typeof equilibriumSection>,
  resolver: Resolver,
): Promise<TableSpec> {
  const [{ equilibriumSampler }, { tabulate }] = await Promise.all([
    import('../equilibrium/sampler.ts'),
    import('../table/tabulate.ts'),
  ]);
  const { species: all, pairs } = await speciesData(given.thermo, given, resolver);
  const species = given.species
    ? resolver.within(given.species, () => [...new Set(given.species!.map((name) => all[indexOfSpecies(all, name)]))])
    : all;
  const moles = Object.fromEntries(
    Object.entries(given.composition).map(([name, amount]) => [name, resolver.number(amount)]),
  );
  const goal: Refinement = {
    pressure: resolveRange(given.pressure, resolver),
    temperature: resolveRange(given.temperature, resolver),
    tolerance: resolver.number(given.tolerance),
  };
  const key = JSON.stringify([species, moles, goal, given.ions]);
  if (latest?.key !== key) {
    latest = {
      key,
      made: resolver.within(given.composition, () =>
        tabulate(equilibriumSampler({ species, pairs }, moles, given.ions), goal),
      ),
    };
  }
  const { table, error } = latest.made;
  if (error > goal.tolerance)
    resolver.warn(given.tolerance, `The finest grid allowed still errs by ${error.toPrecision(2)}.`);
  return { model: 'table', table };
}
