import { CAVITY, choose, clickBoundary, press, textbox } from './steps.ts';
import { expect, test } from './workbench.ts';

/** A Plot3D grid of 8 × 4 cells, 200 by 50 in its own unit, whose sides have no names. */
function plot3dGrid() {
  const nodes = Array.from({ length: 45 }, (_, k) => [25 * (k % 9), 12.5 * Math.floor(k / 9)]);
  return `1\n9 5\n${nodes.map(([x]) => x).join(' ')}\n${nodes.map(([, y]) => y).join(' ')}\n`;
}

/** How many clearly different, saturated colours each cover a good part of a picture. */
function countColours({ data }) {
  const counts = new Map();
  for (let at = 0; at < data.length; at += 4) {
    const rgb = [...data.subarray(at, at + 3)];
    if (Math.max(...rgb) - Math.min(...rgb) > 40) counts.set(String(rgb), (counts.get(String(rgb)) ?? 0) + 1);
  }
  return [...counts.values()].filter((count) => count > data.length / 4 / 50).length;
}

test('an imported mesh gets its unit, and its boundaries are split and named by clicking', async ({
  workbench,
  page,
}) => {
  await workbench.start();
  await press(page, 'Your mesh');
  await press(page, 'Create');
  const pick = async (name, text) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Choose files…')]);
    await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  };
  await pick('duct.p2dfmt', plot3dGrid().slice(0, 200));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('duct.p2dfmt');

  await pick('duct.p2dfmt', plot3dGrid());
  await expect(page.getByRole('dialog')).toContainText('32 cells');
  await expect(page.getByRole('button', { name: 'Use this mesh' })).toBeDisabled();
  await choose(page, 'Unit of the file', 'Millimetres');
  await expect(page.getByLabel('Size in metres')).toHaveText('0.2 × 0.05 m');
  await press(page, 'Use this mesh');

  const rows = page.getByRole('list', { name: 'Boundaries of the mesh' }).getByRole('listitem');
  await expect(rows).toHaveCount(5);
  const labels = await page.locator('.viewport .label').all();
  const places = await Promise.all(
    labels.map(async (label) => [(await label.boundingBox()).x, await label.textContent()]),
  );
  await clickBoundary(page, places.sort(([a], [b]) => a - b)[0][1]);
  await choose(page, 'Type', 'Symmetry plane');
  await press(page, 'Rename…');
  await page.keyboard.type('left');
  await page.keyboard.press('Enter');
  await expect(rows.filter({ hasText: 'left' })).toContainText('Symmetry plane');
  await expect(page.getByText('4 faces')).toBeVisible();

  await press(page, 'Split…');
  await page.getByRole('radio', { name: 'By index range' }).check();
  await textbox(page, 'Name of the part').fill('slot');
  await textbox(page, 'Nodes along j, last').fill('2');
  await press(page, 'Split');
  await expect(page.getByRole('heading', { name: 'slot' })).toBeVisible();
  await expect(page.getByText('1 face', { exact: true })).toBeVisible();
});

test('the preview follows edits, finds the worst cell and shows the partitions', async ({ workbench, page }) => {
  workbench.write({ 'cavity/case.yaml': CAVITY });
  await workbench.start('cavity');
  await workbench.show('Mesh');
  await textbox(page, 'Cells x').fill('96');
  await expect(page.getByRole('row', { name: /^Aspect ratio/ })).toContainText('4');
  await press(page, 'Go to the worst aspect ratio');
  await expect(page.getByText(/The worst is cell \(\d+, \d+\)/)).toBeVisible();
  await textbox(page, 'Cells y').fill('128');
  await expect(page.getByRole('contentinfo')).toContainText(/12\s288 cells/);

  await workbench.show('Partitions');
  const view = page.getByRole('application', { name: 'Partitions' });
  for (const workers of [3, 4]) {
    await textbox(page, 'Workers').fill(String(workers));
    await page.keyboard.press('Enter');
    await expect(page.getByRole('table', { name: 'Partitions' }).locator('tbody tr')).toHaveCount(workers);
    await expect.poll(async () => countColours(await workbench.pixels(view))).toBe(workers);
  }
});

test('a grid study brackets the published value', async ({ workbench, page }) => {
  workbench.write({ 'cavity/case.yaml': CAVITY.replace('n: 24', 'n: 32') });
  await workbench.start('cavity');
  await workbench.show('Grid study');
  await press(page, 'Run the study');
  const cells = page.getByRole('table', { name: 'Error estimates' }).locator('tbody td');
  await expect(cells.first()).toHaveText('u_min', { timeout: 120_000 });
  await expect(page.getByRole('heading', { name: '3 of 3 meshes solved' })).toBeVisible();
  const [finest, errorBar] = (await cells.allTextContents()).slice(1).map(Number);
  // Botella and Peyret (1998) give −0.2140424 at Re 100.
  expect(Math.abs(finest + 0.2140424)).toBeLessThan(errorBar);
  expect(errorBar).toBeLessThan(0.01);
});
