/**
 * Takes the manual's pictures into docs/images. With `--review`, takes each screen in both themes into out/screens.
 * Naming tours (example, partitions, tutorial) takes only theirs.
 */
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { chromiumOptions } from './chromium.ts';
import { serveWorkbench } from './served-workbench.ts';

const isReview = process.argv.includes('--review');
const folder = isReview ? 'out/screens' : 'docs/images';
const home = mkdtempSync(join(tmpdir(), 'allmach-'));
mkdirSync(folder, { recursive: true });

const server = await serveWorkbench(home, join(home, '.config'));
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-GB' });
page.setDefaultTimeout(120_000);

const press = (name: string | RegExp): Promise<void> => page.getByRole('button', { name, exact: true }).first().click();
const show = (name: string): Promise<void> => page.getByRole('treeitem', { name, exact: true }).click();
const control = (name: string): ReturnType<typeof page.locator> =>
  page.getByLabel(name, { exact: true }).and(page.locator('input, select')).last();
const choose = (name: string, label: string): Promise<unknown> => control(name).selectOption({ label });
const waitFor = (text: string | RegExp): Promise<void> => page.getByText(text).first().waitFor();

/** With a theme, the picture belongs to the manual. */
async function shoot(name: string, theme?: 'light' | 'dark'): Promise<void> {
  await page.mouse.move(100, 760);
  for (const colorScheme of isReview ? (['light', 'dark'] as const) : theme ? [theme] : []) {
    await page.emulateMedia({ colorScheme });
    await page.waitForTimeout(1000);
    await page.locator('footer .task').waitFor({ state: 'detached' });
    await page.waitForTimeout(500);
    await page.screenshot({ path: join(folder, isReview ? `${name}-${colorScheme}.png` : `${name}.png`) });
  }
}

async function create(starter: string, name: string): Promise<void> {
  await press(starter);
  await control('Name').fill(name);
  await shoot(`new-${name}`);
  await press('Create');
  await page.getByRole('tree').waitFor();
}

async function solve(): Promise<void> {
  await press('Run');
  await waitFor(/^Converged after/);
}

async function tourExample(): Promise<void> {
  await create('Channel with a bump', 'bump');
  await waitFor('The case is complete');
  await shoot('overview');
  await show('Boundaries');
  await shoot('boundaries', 'light');
  await show('Mesh');
  await control('Quality').check();
  await choose('Quality measure', 'Aspect ratio');
  await shoot('mesh', 'light');
  await solve();
  await shoot('run', 'light');
  await show('Results');
  await page.locator('.viewport').waitFor();
  await shoot('workbench', 'dark');
  await show('Report');
  await page.locator('iframe').waitFor();
  await shoot('report');
  await show('Case file');
  await shoot('text');
  await press('Start page');
}

async function tourPartitions(): Promise<void> {
  await create('Lid-driven cube', 'cube');
  await show('Partitions');
  await control('Workers, by slider').fill('6');
  await control('Explode').fill('0.35');
  await page.getByRole('table').getByRole('button', { name: '6' }).waitFor();
  await shoot('partitions', 'dark');
  await press('Start page');
}

async function fill(values: Readonly<Record<string, string>>): Promise<void> {
  for (const [name, value] of Object.entries(values)) {
    await control(name).fill(value);
    await page.keyboard.press('Enter');
  }
}

/** The steps of docs/tutorial.md. */
async function tourTutorial(): Promise<void> {
  await create('Empty project…', 'channel');
  await shoot('empty');
  await show('Parameters');
  for (const [name, value] of Object.entries({ gap: '10 mm', speed: '5 mm/s' })) {
    await press('Add parameter');
    await fill({ 'Name of parameter': name, [name]: value });
  }
  await shoot('parameters');
  await show('Mesh');
  await choose('Kind', 'Box');
  await fill({ 'Size x': '10 * gap', 'Size y': 'gap', 'Cells x': '60', 'Cells y': '24' });
  await show('Fluid');
  await choose('Model', 'Liquid');
  await fill({ Density: '998 bar' });
  await page.keyboard.press('Control+j');
  await shoot('problems');
  await page.keyboard.press('Control+j');
  await fill({ Density: '998', Viscosity: '1 cP' });
  await show('Boundaries');
  for (const [name, type] of Object.entries({
    xmax: 'Pressure outlet',
    'All others': 'Wall',
    xmin: 'Velocity inlet',
  })) {
    await press(new RegExp(`^${name}`));
    await choose('Type', type);
  }
  await fill({ 'Normal speed': 'speed' });
  await shoot('tutorial', 'light');
  await show('Outputs');
  await press('Add output');
  await fill({ Name: 'u_peak' });
  await choose('Kind', 'Probe');
  await fill({ Field: 'velocity.x / speed', 'Point x': '9 * gap', 'Point y': 'gap / 2' });
  await solve();
  await show('Grid study');
  await press('Run the study');
  await waitFor('3 of 3 meshes solved');
  await shoot('grid-study', 'light');
  await show('Sweep');
  await fill({ 'Parameter 1': 'speed', 'Values 1': '0.005:0.01:0.035' });
  await press('Run 4 points');
  await waitFor('4 of 4 points solved');
  await shoot('sweep');
  await press('Start page');
}

try {
  await page.goto(server.address);
  const tours = Object.entries({ example: tourExample, partitions: tourPartitions, tutorial: tourTutorial });
  const named = tours.filter(([name]) => process.argv.includes(name));
  for (const [, tour] of named.length > 0 ? named : tours) await tour();
  await shoot('start', 'light');
} finally {
  await browser.close();
  await server.stop();
  rmSync(home, { recursive: true, force: true });
}
