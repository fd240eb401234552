import { readFileSync } from 'node:fs';
import { CAVITY, press, textbox } from './steps.ts';
import { expect, test } from './workbench.ts';

test('names stay text in pages and in CSV files', async ({ workbench, page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const text = CAVITY.replace('title: Cavity', `title: ${markup}`)
    .replace('cells: [n, n]', `cells: [n, n], sides: { ymax: '${markup}' }`)
    .replace('  ymax:', `  '${markup}':`)
    .replace('u_min:', "'=1+1':");
  workbench.write({ 'cavity/case.yaml': text });
  await workbench.start('cavity');
  const expectNoImage = (within = page.locator('body')) => expect(within.locator('img[src=x]')).toHaveCount(0);

  await workbench.show('Boundaries');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(markup);
  await expect(page.locator('.viewport').getByText(markup)).toBeVisible();
  await expect(page.getByRole('list', { name: 'Boundaries of the mesh' })).toContainText(markup);
  await expectNoImage();

  await workbench.show('Sweep');
  await textbox(page, 'Values 1').fill('10, 20');
  await press(page, 'Run 2 points');
  await expect(page.getByRole('heading', { name: '2 of 2 points solved' })).toBeVisible();
  await expect(page.getByRole('columnheader', { name: '=1+1' })).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'CSV')]);
  expect(readFileSync(await download.path(), 'utf8').split('\n')[0]).toMatch(/,'=1\+1$/);

  await workbench.show('Report');
  const report = page.frameLocator('iframe').locator('body');
  await expect(report).toContainText(markup);
  await expectNoImage(report);

  await press(page, 'Start page');
  await expect(page.getByRole('list', { name: 'Recent projects' })).toContainText(markup);
  await expectNoImage();
});

test('the keyboard alone makes, changes and runs a case', async ({ workbench, page }) => {
  const { keyboard } = page;
  const tabTo = async (target) => {
    await target.waitFor();
    for (let i = 0; i < 40 && !(await target.evaluate((e) => e === document.activeElement)); i++)
      await keyboard.press('Tab');
    await expect(target).toBeFocused();
  };
  await workbench.start();
  await tabTo(page.getByRole('button', { name: 'Box', exact: true }));
  await keyboard.press('Enter');
  await keyboard.press('Enter');

  await tabTo(workbench.node('Overview'));
  await keyboard.press('ArrowDown');
  await expect(workbench.node('Parameters')).toBeFocused();
  await keyboard.press('F6');
  await tabTo(textbox(page, 'n'));
  await keyboard.type('12');
  await expect(page.getByRole('contentinfo')).toContainText('144 cells');

  await keyboard.press('Control+k');
  await keyboard.type('tolerance');
  await keyboard.press('Enter');
  await expect(textbox(page, 'Tolerance')).toBeFocused();
  await keyboard.type('1e-6');
  await keyboard.press('Control+Enter');
  await expect(page.getByRole('status', { name: 'Run status' })).toContainText('Converged');
  expect(workbench.read('box/case.yaml')).toContain('tolerance: 0.000001');
});

test('edits made outside are picked up, and never overwrite unsaved ones unasked', async ({ workbench, page }) => {
  const writeRe = (value) => workbench.write({ 'cavity/case.yaml': CAVITY.replace('Re: 100', `Re: ${value}`) });
  writeRe(100);
  await workbench.start('cavity');
  await workbench.show('Parameters');
  writeRe(200);
  await expect(textbox(page, 'Re')).toHaveValue('200');

  await textbox(page, 'Re').fill('300');
  writeRe(400);
  await press(page, 'Keep my edits');
  await expect(textbox(page, 'Re')).toHaveValue('300');

  await press(page, 'Start page');
  await page
    .getByRole('dialog', { name: 'Save your changes?' })
    .getByRole('button', { name: 'Save', exact: true })
    .click();
  await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  expect(workbench.read('cavity/case.yaml')).toBe(CAVITY.replace('Re: 100', 'Re: 300'));
});

test('renaming a parameter rewrites its formulas, in one step of undo', async ({ workbench, page }) => {
  workbench.write({ 'cavity/case.yaml': CAVITY });
  await workbench.start('cavity');
  await workbench.show('Parameters');
  await textbox(page, 'Name of n').fill('across');
  await page.keyboard.press('Enter');
  await workbench.show('Mesh');
  await expect(textbox(page, 'Cells y')).toHaveValue('across');
  await press(page, 'Undo');
  await expect(textbox(page, 'Cells y')).toHaveValue('n');
  await expect(page.getByText('Edited')).toBeHidden();
});

test('a file that is not valid YAML opens as text, with its fault marked', async ({ workbench, page }) => {
  workbench.write({ 'cavity/case.yaml': CAVITY.replace('[n, n] }', '[n, n }') });
  await workbench.start('cavity');
  await expect(page.getByRole('main')).toContainText('This is not valid YAML');
  await page.getByRole('textbox', { name: 'case.yaml' }).fill(CAVITY);
  await expect(page.getByRole('contentinfo')).toContainText('576 cells');
});
