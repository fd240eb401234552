/** Writes resources/fluids/. See its README. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { equilibriumSampler } from '../../src-solver/fluids/equilibrium/sampler.ts';
import { pack } from '../../src-solver/fluids/library/packed.ts';
import { readCantera } from '../../src-solver/fluids/mixture/read-cantera.ts';
import type { Columns } from '../../src-solver/fluids/table/table.ts';
import { tabulate } from '../../src-solver/fluids/table/tabulate.ts';
import { readThermo, withTransport } from '../../src-solver/fluids/thermo/read-cea.ts';
import { vibrationalTemperatureOf, type SpeciesData } from '../../src-solver/fluids/thermo/species.ts';

const SPECIES =
  `e- H H+ H- H2 H2+ He He+ Ne Ne+ Ar Ar+ Kr Kr+ Xe Xe+ N N+ N2 N2+ O O+ O- O2 O2+ O3 NO NO+ NO2 N2O OH HO2 H2O
  H2O2 NH NH2 NH3 C C+ C2 C3 CO CO+ CO2 CN HCN CH CH2 CH3 CH4 C2H C2H2,acetylene C2H4 C2H6 C3H8 C7H8 HCO`.split(/\s+/);

const EQUILIBRIA = {
  'hydrogen-equilibrium': { H: 1 },
  'air-equilibrium': { N2: 0.78084, O2: 0.209476, Ar: 0.009365, CO2: 0.000319 },
};

const save = (name: string, content: object): void =>
  writeFileSync(`resources/fluids/${name}.json`, `${JSON.stringify(content)}\n`);

const read = (file: string): string => readFileSync(file, 'utf8');

function makeSpecies(thermo: string, transport: string): SpeciesData {
  const all = readThermo(read(thermo), thermo);
  const chosen = SPECIES.map((name) => ({
    ...all.find((one) => one.name === name)!,
    vibrationalTemperature: vibrationalTemperatureOf(name),
  }));
  const data = withTransport(chosen, read(transport), transport);
  save('species', { source: 'NASA CEA: McBride, Zehe and Gordon (2002); Svehla (1995)', ...data });
  return data;
}

function makeReferenceTable(name: string, python: string): void {
  const output = execFileSync(python, ['scripts/fluid-library/reference_tables.py', name], {
    maxBuffer: 1e8,
    encoding: 'utf8',
  });
  const { version, pressures, temperatures, saturation, phase, columns } = JSON.parse(output);
  const arrays = Object.entries<number[]>(columns).map(([key, values]) => [key, Float64Array.from(values)]);
  save(
    name,
    pack(
      { pressures, temperatures, saturation, phase, columns: Object.fromEntries(arrays) as Columns },
      `CoolProp ${version}`,
    ),
  );
}

const [thermo, transport, mechanism, python = 'python3'] = process.argv.slice(2);
const data = makeSpecies(thermo, transport);
const { species, reactions } = readCantera(read(mechanism), mechanism);
save('hydrogen-oxygen', { source: 'The hydrogen-oxygen reactions of GRI-Mech 3.0', species, reactions });
for (const name of ['water', 'nitrogen', 'hydrogen', 'co2']) makeReferenceTable(name, python);
for (const [name, moles] of Object.entries(EQUILIBRIA)) {
  const goal = { pressure: [1, 1e8], temperature: [200, 20000], tolerance: 5e-4 } as const;
  const { table, error } = tabulate(equilibriumSampler(data, moles), goal);
  console.log(
    `${name}: ${table.pressures.length} × ${table.temperatures.length} states, error ${error.toPrecision(2)}`,
  );
  save(name, pack(table, 'Gibbs minimisation with the data of species.json'));
}
