import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { importTable, readTable } from '../../../src-solver/fluids/import/import-table.ts';
import { readHeading, unitFor } from '../../../src-solver/fluids/import/headers.ts';
import { readSourceFiles } from '../../../src-solver/fluids/node/source.ts';
import { checkTable } from '../../../src-solver/fluids/table/check.ts';
import { tableCsv } from '../../../src-solver/fluids/table/write.ts';
import { error, fileOf, SHARED, specOf, statesOf, withShared } from './support.ts';

const HEADER = ['T (°C)', 'p (bar)', 'Density (kg/m3)', 'h (kJ/kg)'];
const ROWS = [1, 2.5, 4].flatMap((p) =>
  [20, 60, 100.5, 140].map((T) => [T, p, +((p * 348.4) / (T + 273.15)).toFixed(4), +(1.005 * T).toFixed(4)]),
);
const text = (rows, delimiter = ',') => rows.map((row) => row.join(delimiter)).join('\n');
const CLEAN = text([HEADER, ...ROWS]);
const tableOf = (content, answers?) => readTable([fileOf('t.csv', content)], answers).table;
const keysAsked = (content, answers?) =>
  importTable([fileOf('t.csv', content)], answers).questions.map(({ key }) => key);
const matrix = (column, corner = 'T (°C) \\ p (bar)') => [
  [corner, 1, 2.5, 4],
  ...[0, 1, 2, 3].map((j) => [ROWS[j][0], ...[0, 4, 8].map((i) => ROWS[i + j][column])]),
];

function workbook(sheets) {
  const strings = [];
  const cell = (value, reference) =>
    typeof value === 'number'
      ? `<c r="${reference}"><v>${value}</v></c>`
      : `<c r="${reference}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  const parts = Object.values(sheets).map((rows, n) => [
    `xl/worksheets/sheet${n + 1}.xml`,
    `<worksheet><sheetData>${rows.map((row, i) => `<row r="${i + 2}">${row.map((value, j) => cell(value, 'BCDE'[j] + (i + 2))).join('')}</row>`).join('')}</sheetData></worksheet>`,
  ]);
  parts.push([
    'xl/workbook.xml',
    `<workbook><sheets>${Object.keys(sheets)
      .map((name) => `<sheet name="${name}"/>`)
      .join('')}</sheets></workbook>`,
  ]);
  parts.push(['xl/sharedStrings.xml', `<sst>${strings.map((value) => `<si><t>${value}</t></si>`).join('')}</sst>`]);
  return zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)])));
}

describe('a table', () => {
  it('is read into SI units on a sorted grid', () => {
    const { pressures, temperatures, columns } = tableOf(CLEAN);
    expect([...pressures]).toEqual([1e5, 2.5e5, 4e5]);
    expect([...temperatures]).toEqual([293.15, 333.15, 373.65, 413.15]);
    expect([columns.density[5], columns.enthalpy[5]]).toEqual([2.6144, 60300]);
  });

  it.each([
    ['a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${text([HEADER, ...ROWS], '\t')}`, 'utf16le')],
    ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
    ['semicolons and decimal commas', text([HEADER, ...ROWS], ';').replaceAll('.', ',')],
    [
      'quoted decimal commas',
      text([HEADER, ...ROWS].map((row) => row.map((cell) => `"${String(cell).replace('.', ',')}"`))),
    ],
    ['spaces between columns', text([HEADER, ...ROWS], '  ')],
    ['titles, blank rows and a footer', `Air, dry\n,,,\n${CLEAN.replace('\n60', '\n\n60')}\n\nSource: a handbook`],
    ['unsorted and repeated rows', text([HEADER, ...ROWS.toReversed(), ROWS[2]])],
    ['a row of units', text([['T', 'p', 'rho', 'h'], ['[degC]', '[bar]', '[kg/m^3]', '[kJ/kg]'], ...ROWS])],
    ['an unnamed index', text([['', ...HEADER], ...ROWS.map((row, k) => [k, ...row])])],
    ['a header before each isobar', text([0, 4, 8].flatMap((k) => [HEADER, ...ROWS.slice(k, k + 4)]))],
    [
      'a matrix for each property',
      text([['Density (kg/m3)'], ...matrix(2), [], ['Enthalpy of air [kJ/kg]'], ...matrix(3)]),
    ],
    ['a row of totals', text([HEADER, ...ROWS, ['Total', 1, 2, 3]])],
    ['a workbook', workbook({ Notes: [['Air']], Data: [HEADER, ...ROWS] })],
    ['a workbook of matrices', workbook({ 'rho (g per l)': matrix(2), 'Enthalpy (J per g)': matrix(3) })],
    ['our own CSV', [...tableCsv(tableOf(CLEAN))].join('')],
  ])('is the same with %s', (_, content) => {
    const [found, clean] = [tableOf(content), tableOf(CLEAN)];
    expect([found.pressures, found.temperatures]).toEqual([clean.pressures, clean.temperatures]);
    for (const name of ['density', 'enthalpy'])
      clean.columns[name].forEach((value, node) => expect(error(found.columns[name][node], value)).toBeLessThan(1e-14));
  });

  it('keeps its phase and saturation line through our own CSV', async () => {
    const { table } = await specOf('water');
    expect(tableOf([...tableCsv(table)].join(''))).toEqual(table);
  });

  it('gets its enthalpy from cp', () => {
    const table = tableOf('T_K,rho_kg_m3,cp_J_kgK\n300,1000,4000\n350,990,4100\n400,970,4200');
    expect([...table.columns.enthalpy]).toEqual([0, 202500, 410000]);
  });

  it.each([
    ['Viscosity (uPa*s)', 'viscosity', 1e-6],
    ['μ [mPa·s]', 'viscosity', 1e-3],
    ['viscosity, kg/ms', 'viscosity', 1],
    ['Therm. Cond. (mW/m*K)', 'conductivity', 1e-3],
    ['k / W m-1 K-1', 'conductivity', 1],
    ['lambda W/mK', 'conductivity', 1],
    ['Cp (Btu/lbm*R)', 'cp', 4186.8],
    ['cp [kJ/kg-K]', 'cp', 1000],
    ['Density, ρ (g/cm³)', 'density', 1000],
    ['PRESSURE (MPA)', 'pressure', 1e6],
    ['p in psia', 'pressure', 6894.757],
    ['v (ml/g)', 'volume', 1e-3],
  ])('understands the header %s', (header, quantity, scale) => {
    const heading = readHeading(header);
    expect(heading.quantity).toBe(quantity);
    expect(error(unitFor(quantity, heading.unit).scale, scale)).toBeLessThan(1e-6);
  });
});

describe('what is ambiguous', () => {
  it.each([
    ['a missing unit', CLEAN.replace('p (bar)', 'p'), 'unit.pressure', 'bar', /--unit pressure=/],
    ['an unknown header', CLEAN.replace('Density', 'Dichte'), 'column.density', 'Dichte (kg/m3)', /--column/],
    ['molar units', CLEAN.replace('kJ/kg', 'kJ/mol'), 'molarMass', '999.99999 g/mol', /--molar-mass/],
    [
      'a hole',
      text([HEADER, ...ROWS.toSpliced(5, 1)]),
      'holes',
      'interpolate',
      /a hole at 250 kPa, 333.15 K.*--holes/s,
    ],
    ['a repeated state', `${CLEAN}\n20,1,5,5`, 'duplicates', 'first', /t.csv:14.*--duplicates/s],
  ])('%s is asked about, and a flag settles it', (_, content, key, answer, message) => {
    expect(keysAsked(content)).toEqual([key]);
    expect(() => tableOf(content)).toThrow(message);
    const [found, clean] = [tableOf(content, { [key]: answer }), tableOf(CLEAN)];
    for (const name of ['density', 'enthalpy'])
      expect(error(found.columns[name][5], clean.columns[name][5])).toBeLessThan(5e-3);
  });

  it('includes a bare matrix, a gas without its pressure, and 1,234', () => {
    expect(keysAsked(text(matrix(2, '')))).toEqual(['rows', 'property', 'unit.temperature', 'unit.pressure']);
    expect(keysAsked('T (K),rho (kg/m3)\n300,1.2\n400,0.9')).toEqual(['pressure']);
    expect(keysAsked('T (K)\trho (kg/m3)\n300\t1,234\n400\t1,111')).toEqual(['decimal']);
  });

  it('is asked again after an answer that will not do', () => {
    expect(keysAsked(CLEAN.replace('p (bar)', 'p'), { 'unit.pressure': 'K' })).toEqual(['unit.pressure']);
  });

  it('lets holes be dropped', () => {
    expect([...tableOf(text([HEADER, ...ROWS.toSpliced(5, 1)]), { holes: 'drop' }).temperatures]).toEqual([
      293.15, 373.65, 413.15,
    ]);
  });
});

describe('what is wrong', () => {
  it.each([
    [CLEAN.replace('2.6144', '2.6l44'), /t.csv:7: "2.6l44" under "Density \(kg\/m3\)" is not a number/],
    [CLEAN.replace('2.6144', '2,6144'), /t.csv:7: This row has more values/],
    [CLEAN.replace('\n60,1', '\n-300,1'), /t.csv:3: .*absolute zero/],
    [CLEAN.replace('\n20,1', '\n#N/A,1'), /t.csv:2: This row has no temperature/],
    [text(ROWS), /no header/],
    [HEADER.join(), /No table/],
    ['', /No table/],
    [Uint8Array.of(0x50, 0x4b, 3, 4, 9), /damaged/],
  ])('is refused with its place (%#)', (content, message) => {
    expect(() => tableOf(content)).toThrow(message);
  });
});

describe('tables as their owners kept them', () => {
  const read = async (name, answers?) => readTable(await readSourceFiles([`${SHARED}/tables/${name}`]), answers).table;

  // Each expected value is a row of the file, converted here.
  for (const [name, p, T, expected, answers] of [
    [
      'nist_co2_isobar_100bar.csv',
      1e7,
      218.83,
      { density: 1189.6, cp: 83.729 / 0.0440098, soundSpeed: 1010.9, viscosity: 0.00026311 },
    ],
    [
      'nist_co2_isobar_1atm.csv',
      101325,
      222.54,
      { density: 2.4427, enthalpy: 19549 / 0.0440098, soundSpeed: 234.69, conductivity: 0.011136 },
    ],
    [
      'nist_water_isobar_6bar.cgi',
      6e5,
      455,
      { density: 2.9728, enthalpy: 2810200, cp: 2264.6, soundSpeed: 513.15, viscosity: 15.26e-6 },
    ],
    [
      'nist_water_isotherms',
      2e4,
      500,
      { density: 0.08674137, enthalpy: 2931595.7, cp: 1960.4343, soundSpeed: 549.33822 },
    ],
    [
      'coolprop_orthohydrogen.csv',
      5e4,
      101,
      { density: 0.12003439, cp: 10481.635, soundSpeed: 829.55744, viscosity: 4.1478776e-6 },
    ],
    ['cea_hydrogen_density_matrix.csv', 110, 205, { density: 0.0001301 }, { rows: 'temperature', si: 'yes' }],
    ['r134a_5x5.rgp', 313750, 360, { density: 1 / 0.09064854, enthalpy: 478527.357 }],
  ]) {
    withShared(`${name} is read right`, async () => {
      const state = statesOf({ model: 'table', table: await read(name, answers) })(p, T);
      for (const [key, value] of Object.entries(expected)) expect(error(state[key], value), key).toBeLessThan(1e-4);
    });
  }

  withShared('co2_coolprop.rgp agrees with the built-in co2', async () => {
    const [found, exact] = [
      statesOf({ model: 'table', table: await read('co2_coolprop.rgp') }),
      statesOf(await specOf('co2')),
    ];
    for (const key of ['density', 'enthalpy', 'cp', 'soundSpeed'])
      expect(error(found(1.5e7, 400)[key], exact(1.5e7, 400)[key])).toBeLessThan(1e-3);
  });

  withShared('the spoilt number in r134a_5x5.rgp is found', async () => {
    expect(checkTable(await read('r134a_5x5.rgp'))).toMatchObject([
      { check: 'outlier', severity: 'error', column: 'density', node: 11 },
    ]);
  });

  withShared('the rest are refused for their true reasons', async () => {
    await expect(read('nist_co2_saturation.csv')).rejects.toThrow(/saturation line/);
    await expect(read('nist_ethane_isotherm_298K.txt')).rejects.toThrow(/only one temperature/);
    await expect(read('cea_hydrogen_density_matrix.csv')).rejects.toThrow(/--rows.*no unit/s);
  });
});
