import { choose, press, textbox } from './steps.ts';
import { expect, test } from './workbench.ts';

const DUCT = `format: 1
title: Heated duct
mesh:
  box: { size: [0.02, 0.002], cells: [24, 12] }
fluid: air
physics: { flow: laminar, referencePressure: 2 bar }
boundaries:
  xmin: { type: velocity-inlet, velocity: [0.2, 0], temperature: 300 }
  xmax: { type: pressure-outlet, pressure: 0 }
  default: { type: wall, temperature: 400 }
outputs:
  rho_in: { field: density, boundary: xmin, reduce: mean }
`;

/** Argon as an ideal gas, as a German spreadsheet saves it, and with no unit for the pressure. */
const density = (bar, T) => (1e5 * bar) / (208.13 * T);
const ARGON = [
  'Argon;;;;;',
  'T (K);p;Density (kg/m3);h (kJ/kg);Viscosity (µPa s);k (mW/(m K))',
  ...[1, 1.5, 2, 3, 4, 6, 8].flatMap((bar) =>
    Array.from({ length: 16 }, (_, k) => 260 + 20 * k).map((T) =>
      [
        T,
        bar,
        ...[density(bar, T), 0.5203 * T, 22.7 * (T / 300) ** 0.8, 17.8 * (T / 300) ** 0.8].map((value) =>
          value.toPrecision(5),
        ),
      ]
        .join(';')
        .replaceAll('.', ','),
    ),
  ),
].join('\r\n');

const cell = (page, row, column) => page.locator(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`);
const verdict = (page) => page.getByLabel('Result of the checks');

async function pick(page, button, name, content) {
  const chooser = page.waitForEvent('filechooser');
  await press(page, button);
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

async function openEditor(workbench) {
  workbench.write({ 'duct/case.yaml': DUCT });
  await workbench.start('duct');
  await workbench.show('Property table');
}

test('a table is imported, spoilt, mended and run with', async ({ page, workbench }) => {
  await openEditor(workbench);
  await pick(page, 'Import…', 'argon.csv', ARGON);
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await page.getByLabel('Unit of pressure').fill('bar');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('dialog')).toContainText('7 pressures, 100 kPa to 800 kPa');
  await press(page, 'Import');
  await expect(verdict(page)).toHaveText('All pass');

  await expect(cell(page, 2, 2)).toHaveText('3.2031');
  await cell(page, 2, 2).click();
  await page.keyboard.type('8.2031\n');
  await expect(verdict(page)).toHaveText('1 error');
  await expect(cell(page, 2, 2)).toHaveAttribute('aria-invalid', 'true');
  await expect(page.locator('[role=gridcell][aria-invalid=true]')).toHaveCount(1);

  await page.keyboard.press('Control+z');
  await expect(verdict(page)).toHaveText('All pass');
  await page.keyboard.press('Control+y');
  await press(page, /^Use 3\.203/);
  await expect(verdict(page)).toHaveText('All pass');

  await workbench.solve();
  expect(workbench.read('duct/case.yaml')).toContain('fluids/argon.csv');
  const { outputs } = JSON.parse(workbench.read('duct/runs/0001/summary.json'));
  expect(outputs.rho_in).toBeCloseTo(density(2, 300), 3);
  await workbench.show('Property table');
  await expect(page.getByLabel('States of run 0001')).toBeChecked();
});

test('cells go to and from a spreadsheet in the units shown, and lines come and go', async ({
  page,
  workbench,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const paste = async (text) => {
    await page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await page.keyboard.press('Control+v');
  };
  await openEditor(workbench);
  await expect(page.getByText('The fluid is not a table')).toBeVisible();
  await paste(ARGON.replace(';p;', ';p (bar);').replaceAll(';', '\t'));
  await press(page, 'Import');

  await page.getByRole('tab', { name: 'Enthalpy' }).click();
  await choose(page, 'Unit of enthalpy', 'kJ/kg');
  await cell(page, 0, 0).click();
  await cell(page, 1, 1).click({ modifiers: ['Shift'] });
  await page.keyboard.press('Control+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('135.28\t135.28\n145.68\t145.68');
  await paste('1,5\t2,5\r\n3,5\t4,5\r\n');
  await choose(page, 'Unit of enthalpy', 'J/kg');
  await expect(cell(page, 1, 0)).toHaveText('3500');
  await press(page, 'Undo in the table');

  await page.getByRole('tab', { name: 'Density' }).click();
  await cell(page, 0, 0).click();
  await press(page, 'Add a row');
  await expect(textbox(page, 'Temperature of the row')).toHaveValue('270');
  expect(Number(await cell(page, 1, 0).textContent())).toBeCloseTo(density(1, 270), 3);
  await press(page, 'Remove the selected columns');
  await expect(page.getByRole('toolbar', { name: 'Table' })).toContainText('17 × 6');
});

test('a table of 500 × 500 states keeps only what is in view in the page', async ({ page, workbench }) => {
  await openEditor(workbench);
  await press(page, 'Tabulate…');
  await page.getByRole('radio', { name: 'Fixed' }).click();
  await textbox(page, 'Number of pressures').fill('500');
  await textbox(page, 'Number of temperatures').fill('500');
  await page.keyboard.press('Tab');
  await press(page, 'Tabulate');
  await cell(page, 0, 0).click({ timeout: 60_000 });
  await page.keyboard.press('Control+End');
  expect(Number(await cell(page, 499, 499).textContent())).toBeCloseTo(1e6 / (287.053 * 1000), 4);
  expect(await page.getByRole('gridcell').count()).toBeLessThan(400);
  await expect(verdict(page)).toHaveText('All pass', { timeout: 60_000 });
});

test('a mechanism is imported without what is unsupported, and its reactions are listed', async ({
  page,
  workbench,
}) => {
  const thermo = '{model: constant-cp, cp0: 25 J/mol/K}';
  const mechanism = `phases: [{name: gas, thermo: ideal-gas, kinetics: gas}]
species: [{name: O2, composition: {O: 2}, thermo: ${thermo}}, {name: O, composition: {O: 1}, thermo: ${thermo}}]
reactions:
- {equation: 2 O + M <=> O2 + M, type: three-body, rate-constant: [1.2e+11, -1, 0]}
- {equation: O2 <=> 2 O, type: Chebyshev}`;
  await openEditor(workbench);
  await workbench.show('Reactions');
  await pick(page, 'Import mechanism…', 'oxygen.yaml', mechanism);
  await expect(page.getByRole('dialog')).toContainText('oxygen.yaml:5: "O2 <=> 2 O" is of the type Chebyshev');
  await press(page, 'Import without them');
  const rows = page.getByRole('table', { name: 'Reactions' }).locator('tbody tr');
  await expect(rows).toHaveText([/2 O \+ M ⇌ O2 \+ M\s*Third body\s*1\.2e17/]);

  await choose(page, 'Built-in mechanism', 'Hydrogen and oxygen (GRI-Mech 3.0)');
  await expect(rows).toHaveCount(29);
  await press(page, 'AR');
  await expect(rows).toHaveCount(1);
});
