/** Cases and steps that several journeys share. */
import { expect, type Page } from '@playwright/test';

export const CAVITY = `# A comment that must survive.
format: 1
title: Cavity
parameters: { Re: 100, n: 24 }
mesh:
  box: { size: [1, 1], cells: [n, n] }
fluid:
  model: liquid
  density: 1 # as in the paper
  viscosity: 1 / Re
boundaries:
  ymax: { type: wall, velocity: [1, 0] }
  default: { type: wall }
outputs:
  u_min: { field: velocity.x, line: [[0.5, 0], [0.5, 1]], reduce: min }
`;

export const textbox = (page: Page, name: string) => page.getByLabel(name, { exact: true }).and(page.locator('input'));

export const choose = (page: Page, name: string, label: string) =>
  page.getByRole('combobox', { name, exact: true }).last().selectOption({ label });

export const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).click();

/** Clicks the picture itself, at the point that a boundary's name marks. */
export async function clickBoundary(page: Page, name: string) {
  const { x, y, width, height } = await page.locator('.viewport').getByText(name, { exact: true }).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(page.getByRole('heading', { name, exact: true })).toBeVisible();
}

/** From the start page to a complete case: Re 10 between plates 1 m apart. */
export async function channelFromNothing(page: Page, chooseFolder = async () => {}) {
  const show = (name: string) => page.getByRole('treeitem', { name, exact: true }).click();
  await press(page, 'Empty project…');
  await chooseFolder();
  await textbox(page, 'Name').fill('channel');
  await page.keyboard.press('Enter');

  await choose(page, 'Kind', 'Box');
  await textbox(page, 'Size x').fill('6');
  await textbox(page, 'Cells x').fill('30');
  await textbox(page, 'Cells y').fill('32');
  await expect(page.getByRole('contentinfo')).toContainText('960 cells');

  await show('Fluid');
  await choose(page, 'Model', 'Liquid');
  await textbox(page, 'Density').fill('1');
  await page.keyboard.press('Tab');
  await page.keyboard.type('0,1');

  await clickBoundary(page, 'xmin');
  await choose(page, 'Type', 'Velocity inlet');
  await textbox(page, 'Normal speed').fill('100 cm/s');
  await clickBoundary(page, 'xmax');
  await choose(page, 'Type', 'Pressure outlet');
  await press(page, /^All others/);
  await choose(page, 'Type', 'Wall');

  await show('Outputs');
  await press(page, 'Add output');
  await textbox(page, 'Name').fill('u_peak');
  await page.keyboard.press('Enter');
  await choose(page, 'Kind', 'Probe');
  await textbox(page, 'Field').fill('velocity.x');
  await textbox(page, 'Point x').fill('5');
  await textbox(page, 'Point y').fill('0.5');
  await expect(page.getByRole('button', { name: '0 errors, 0 warnings' })).toBeVisible();
}
