import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { interpolateViridis } from 'd3-scale-chromatic';
import { decode } from 'fast-png';
import { CAVITY, choose, press, textbox } from './steps.ts';
import { expect, test, type Workbench } from './workbench.ts';

const VIRIDIS = Array.from({ length: 256 }, (_, k) =>
  [1, 3, 5].map((at) => parseInt(interpolateViridis(k / 255).slice(at, at + 2), 16)),
);

const view = (page: Page, run = '0001') => page.getByRole('application', { name: `Run ${run}` });

const pixels = async (element: Locator) => decode(await element.screenshot());

/** Where on viridis a pixel lies, from 0 to 1; NaN if it is not a colour of that map. */
function shareAt({ data, width, channels }, x: number, y: number) {
  const misses = VIRIDIS.map((colour) =>
    Math.hypot(...colour.map((byte, k) => byte - data[channels * (Math.round(x) + width * Math.round(y)) + k])),
  );
  return Math.min(...misses) < 20 ? misses.indexOf(Math.min(...misses)) / 255 : NaN;
}

/** Reads the picture of a unit square by its own coordinates, having found its edges along two lines of pixels. */
function unitSquareIn(picture) {
  const painted = (count: number, isPainted: (at: number) => boolean) =>
    Array.from({ length: count }, (_, at) => at).filter(isPainted);
  const rows = painted(picture.height, (y) => shareAt(picture, 0.4 * picture.width, y) >= 0);
  const [left] = painted(picture.width, (x) => shareAt(picture, x, picture.height / 2) >= 0);
  // The outline hides the outermost pixel on each side.
  const side = rows.at(-1)! - rows[0] + 2;
  const pixelOf = (x: number, y: number) => ({ x: left - 1 + x * side, y: rows.at(-1)! + 1 - y * side });
  return { pixelOf, share: (x: number, y: number) => shareAt(picture, pixelOf(x, y).x, pixelOf(x, y).y) };
}

const countPixels = ({ data, channels }, matches: (red: number, green: number, blue: number) => boolean) =>
  data.reduce((count, red, at) => count + Number(at % channels === 0 && matches(red, data[at + 1], data[at + 2])), 0);

const isVivid = (...rgb: number[]) => Math.max(...rgb) - Math.min(...rgb) > 45;

async function download(page: Page, button: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFileSync(await file.path());
}

async function type(page: Page, name: string, text: string) {
  await textbox(page, name).fill(text);
  await page.keyboard.press('Enter');
}

async function openCavity(workbench: Workbench, ...runs: string[][]) {
  workbench.write({ 'cavity/case.yaml': CAVITY });
  for (const settings of runs.length > 0 ? runs : [[]]) workbench.cli('run', 'cavity', ...settings);
  await workbench.start('cavity');
  await workbench.show('Results');
}

/** Colours by u from −0.25 to 1. */
async function showU(page: Page) {
  await page.getByRole('radiogroup', { name: 'Colour by: component' }).getByText('x', { exact: true }).click();
  await type(page, 'Lowest value', '-0.25');
  await type(page, 'Highest value', '1');
}

/** u on the vertical centre line at Re 100: Ghia, Ghia and Shin (1982), table I. */
const GHIA = [
  [0.1719, -0.1015],
  [0.4531, -0.2109],
  [0.7344, 0.00332],
  [0.8516, 0.23151],
  [0.9531, 0.68717],
];

async function expectGhia(picture: () => Promise<unknown>) {
  await expect(async () => {
    const { share } = unitSquareIn(await picture());
    for (const [y, u] of GHIA) expect(Math.abs(1.25 * share(0.5, y) - 0.25 - u), `u at y = ${y}`).toBeLessThan(0.03);
  }).toPass({ timeout: 30_000 });
}

test('from an example to a slice, streamlines and exported files', async ({ workbench, page }) => {
  await workbench.start();
  await press(page, 'Lid-driven cube');
  await type(page, 'Name', 'cube');
  await workbench.show('Parameters');
  await textbox(page, 'n').fill('14');
  await workbench.solve();
  await workbench.show('Results');

  // The view opens on a slice across z, where the lid is the fastest thing and the floor is at rest.
  await press(page, 'Look along z');
  await expect(async () => {
    const { share } = unitSquareIn(await pixels(view(page)));
    expect(share(0.5, 0.99)).toBeGreaterThan(0.8);
    expect(share(0.5, 0.01)).toBeLessThan(0.1);
  }).toPass({ timeout: 30_000 });

  await press(page, 'Oblique view');
  await press(page, 'Remove Slice');
  const vivid = async () => countPixels(await pixels(view(page)), isVivid);
  await expect.poll(vivid).toBeLessThan(1000);
  await choose(page, 'Add', 'Streamlines');
  await expect.poll(vivid).toBeGreaterThan(15_000);
  await press(page, 'Hide Streamlines');
  await choose(page, 'Add', 'Slice');
  await page.getByRole('radiogroup', { name: 'Plane across' }).getByText('y', { exact: true }).click();
  await type(page, 'Position of the plane', '0,75');

  const [heading, ...rows] = String(await download(page, 'CSV'))
    .trim()
    .split('\n');
  expect(heading).toBe('x [m],y [m],z [m],velocity [m/s]');
  expect(rows.length).toBeGreaterThan(14 * 14);
  for (const row of rows) expect(Number(row.split(',')[1])).toBeCloseTo(0.75, 6);
  await press(page, 'Show Streamlines');
  await expect.poll(vivid).toBeGreaterThan(30_000);
  expect(countPixels(decode(await download(page, 'PNG')), isVivid)).toBeGreaterThan(4 * 30_000);

  await expect.poll(() => workbench.read('cube/view.json')).toContain('0.75');
  await workbench.start('cube');
  await workbench.show('Results');
  await press(page, 'Slice');
  await expect(textbox(page, 'Position of the plane')).toHaveValue('0.75');
});

test('the picture, its PNG and the probe show the published velocities', async ({ workbench, page }) => {
  await openCavity(workbench);
  await showU(page);
  await expectGhia(() => pixels(view(page)));
  await expectGhia(async () => decode(await download(page, 'PNG')));

  const position = unitSquareIn(await pixels(view(page))).pixelOf(0.5, 0.4531);
  await view(page).hover({ position });
  await expect(page.getByRole('status', { name: 'Under the pointer' })).toContainText(/-0\.(19|2[01])\d* m\/s/);
  await view(page).click({ position });
  await expect(page.getByRole('region', { name: 'Probe' })).toContainText(/Velocity x\s*-0\.(19|2[01])/);

  await choose(page, 'Colour by', 'Formula…');
  await type(page, 'Colour by: formula', 'presure / Re');
  await expect(page.getByText('Did you mean "pressure"?')).toBeVisible();
  await type(page, 'Colour by: formula', 'Re * y');
  await expect(page.getByRole('figure', { name: 'Legend' })).toHaveText(/Re \* y\s*0\s*20\s*40\s*60\s*80\s*100/);
});

test('two runs stand side by side, and are plotted over reference data', async ({ workbench, page }) => {
  await openCavity(workbench, [], ['--set', 'Re=1000']);
  await showU(page);
  await choose(page, 'Run beside it', 'Run 0001 · Converged');
  await expectGhia(() => pixels(view(page)));
  // At Re 1000 the return flow runs close to the floor.
  expect(unitSquareIn(await pixels(view(page, '0002'))).share(0.5, 0.17)).toBeLessThan(0.05);

  await choose(page, 'Add plot', 'Along a line');
  const table = ['y;u', ...GHIA.map((row) => row.join(';').replaceAll('.', ','))].join('\r\n');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Lay reference data over…')]);
  await chooser.setFiles({ name: '=1+1.csv', mimeType: 'text/csv', buffer: Buffer.from(table) });
  await expect(
    page.getByRole('region', { name: 'Plot', exact: true }).getByRole('button', { name: '=1+1' }),
  ).toBeVisible();
  const csv = String(await download(page, 'Save the plot as CSV'));
  expect(csv).toContain('Curve,y [m],Velocity x [m/s]\nRun 0002,0,0\n');
  expect(csv).toContain('Run 0001,1,1\n');
  expect(csv).toContain("'=1+1,0.4531,-0.2109\n");
});

test('the field changes while a run is going', async ({ workbench, page }) => {
  workbench.write({
    'cavity/case.yaml': `${CAVITY}solver: { method: explicit, cfl: 0.02, maxSteps: 10000000, sequencing: false }\n`,
  });
  await workbench.start('cavity');
  await workbench.show('Results');
  await expect(page.getByText('No results yet')).toBeVisible();
  await page.keyboard.press('Control+Enter');
  await expect(view(page)).toBeVisible({ timeout: 120_000 });
  const stirred = async () =>
    countPixels(await pixels(view(page)), (_, green, blue) => green > 40 && blue - green > 30);
  await expect.poll(stirred).toBeGreaterThan(1000);
  const before = await stirred();
  await expect.poll(stirred).toBeGreaterThan(before + 500);
  await expect(page.getByRole('combobox', { name: 'Run shown' })).toContainText('Running');
});

test('a time-accurate run is animated, and its probe has a spectrum', async ({ workbench, page }) => {
  const shaken = CAVITY.replace('velocity: [1, 0]', "velocity: ['sin(4 * pi * t)', 0]").replace('n: 24', 'n: 12');
  const more =
    '  near_lid: { field: velocity.x, point: [0.5, 0.95] }\ntime: { end: 4, step: 0.0625, saveEvery: 0.125 }\n';
  workbench.write({ 'cavity/case.yaml': shaken + more });
  workbench.cli('run', 'cavity');
  await workbench.start('cavity');
  await workbench.show('Results');
  await showU(page);

  const time = page.getByRole('status', { name: 'Time' });
  const lid = async () => unitSquareIn(await pixels(view(page))).share(0.5, 0.99);
  await press(page, 'Previous frame');
  await expect(time).toHaveText('t = 3.875 s');
  await expect.poll(lid).toBeLessThan(0.05);
  for (let step = 0; step < 2; step++) await press(page, 'Previous frame');
  await expect.poll(lid).toBeGreaterThan(0.8);
  await press(page, 'Play');
  await expect(time).toHaveText('t = 4 s');

  await choose(page, 'Add plot', 'Spectrum');
  await choose(page, 'Output', 'near_lid');
  const rows = String(await download(page, 'Save the plot as CSV'))
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));
  expect(rows.reduce((peak, row) => (row[2] > peak[2] ? row : peak))[1]).toBeCloseTo(2, 0);
});

test('a lost WebGL context is replaced', async ({ workbench, page }) => {
  await openCavity(workbench);
  await showU(page);
  await expectGhia(() => pixels(view(page)));
  const canvas = await view(page).locator('canvas').elementHandle();
  await canvas!.evaluate((element: HTMLCanvasElement) =>
    element.getContext('webgl2')!.getExtension('WEBGL_lose_context')!.loseContext(),
  );
  await expect.poll(() => canvas!.evaluate((element) => element.isConnected)).toBe(false);
  await expectGhia(() => pixels(view(page)));
});

test('opening and closing 30 projects leaves no WebGL context behind', async ({ workbench, page }) => {
  test.slow();
  await page.addInitScript(() => {
    const contexts = new Set<WebGL2RenderingContext>();
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (...args) {
      const context = getContext.apply(this, args);
      if (context instanceof WebGL2RenderingContext) contexts.add(context);
      return context;
    };
    window.countContexts = () => ({
      made: contexts.size,
      alive: [...contexts].filter((one) => !one.isContextLost()).length,
    });
  });
  const names = Array.from({ length: 30 }, (_, index) => `case-${String(index).padStart(2, '0')}`);
  workbench.write({ [`${names[0]}/case.yaml`]: CAVITY.replace('n: 24', 'n: 8') });
  workbench.cli('run', names[0]);
  for (const name of names.slice(1))
    cpSync(join(workbench.home, names[0]), join(workbench.home, name), { recursive: true });

  await workbench.start();
  for (const name of names) {
    await press(page, 'Open project…');
    await page.getByRole('dialog').getByRole('button', { name }).click();
    await workbench.show('Results');
    await expect(page.getByRole('figure', { name: 'Legend' })).toBeVisible();
    // Only this view's: a browser that runs out of contexts takes the oldest away, which would hide a leak.
    expect((await page.evaluate(() => window.countContexts())).alive).toBe(1);
    await page.keyboard.press('Control+Shift+H');
  }
  await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  const { made, alive } = await page.evaluate(() => window.countContexts());
  expect(made).toBeGreaterThanOrEqual(names.length);
  expect(alive).toBe(0);
});
