import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { channelFromNothing, CAVITY, choose } from './steps.ts';
import { expect, test } from './workbench.ts';

test('from an empty project to converged channel flow, reopened after a restart', async ({ workbench, page }) => {
  await workbench.start();
  await channelFromNothing(page);
  await workbench.solve();

  // Developed flow between plates peaks at 1.5 times the mean speed.
  const peak = page.getByRole('region', { name: 'u_peak' }).getByRole('status');
  await expect(peak).toHaveText(/^1\.(49|50)/);
  const shown = await peak.textContent();
  expect(workbench.read('channel/case.yaml')).toMatch(/viscosity: 0\.1\b/);

  await workbench.start();
  await page
    .getByRole('list', { name: 'Recent projects' })
    .getByRole('button', { name: /^channel/ })
    .click();
  await workbench.show('Runs');
  await expect(peak).toHaveText(shown);
  await choose(page, 'Export', 'Fields for ParaView (.vtu)');
  await expect(page.getByText(/^Wrote /)).toBeVisible();
  expect(workbench.read('channel/runs/0001/export.vtu')).toContain('NumberOfCells="960"');
  await workbench.show('Boundaries');
  await expect(page.getByRole('textbox', { name: 'Normal speed' })).toHaveValue('100 cm/s');
});

test('bad values are explained at their field, and undo takes them back', async ({ workbench, page }) => {
  workbench.write({ 'cavity/case.yaml': CAVITY });
  await workbench.start('cavity');
  await workbench.show('Fluid');
  const density = page.getByRole('textbox', { name: 'Density', exact: true });
  for (const [typed, message] of [
    ['-3', 'must be above 0'],
    ['2 bar', 'is a pressure'],
    ['1 / Rey', 'Did you mean "Re"?'],
    ['1,000', 'comma'],
  ]) {
    await density.fill(typed);
    await expect(page.getByRole('main').getByRole('alert')).toContainText(message);
  }

  // Run refuses, and leads back to the field from wherever the user is.
  await workbench.show('Solver');
  await page.keyboard.press('Control+Enter');
  await expect(density).toBeFocused();
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText('Fluid › density');
  expect(existsSync(join(workbench.home, 'cavity/runs'))).toBe(false);

  await page.keyboard.press('Control+z');
  await expect(density).toHaveValue('1');
  await expect(page.getByText('No problems.')).toBeVisible();
  await page.keyboard.press('Control+Shift+z');
  await expect(density).toHaveValue('1,000');

  await density.fill('');
  await density.pressSequentially('0,12345678901234');
  await workbench.show('Solver');
  await page.getByRole('textbox', { name: 'Tolerance' }).pressSequentially('1e-9');
  await page.keyboard.press('Control+s');
  await expect(page.getByText('Edited')).toBeHidden();
  const saved = workbench.read('cavity/case.yaml');
  expect(saved).toContain('density: 0.12345678901234 # as in the paper');
  expect(saved).toContain('tolerance: 1e-9');
});

test('a run that is stopped, then killed, resumes to the answer of an unbroken one', async ({ workbench, page }) => {
  // With a tiny Courant number the run takes all its steps, which is long enough to be interrupted twice.
  const slow = `${CAVITY.replace('n: 24', 'n: 48')}solver: { method: explicit, cfl: 0.02, maxSteps: 6000, sequencing: false }\n`;
  workbench.write({ 'cavity/case.yaml': slow, 'unbroken/case.yaml': slow });
  await workbench.start('cavity');
  const status = page.getByRole('status', { name: 'Run status' });
  const runFolder = join(workbench.home, 'cavity/runs/0001');
  const step = async (words) => Number(new RegExp(`${words} (\\d+)`).exec(await status.textContent())?.[1] ?? 0);
  const isPast = (count) => expect.poll(() => step('Running at step'), { intervals: [50] }).toBeGreaterThan(count);

  await page.keyboard.press('Control+Enter');
  await isPast(0);
  await page.keyboard.press('Control+.');
  await expect(status).toContainText('Stopped');
  const stoppedAt = await step('Stopped after');

  await page.getByRole('button', { name: 'Resume the run' }).click();
  await isPast(stoppedAt);
  // The run's lock is named after the solver's process.
  const lock = readdirSync(runFolder).find((name) => name.startsWith('lock.'));
  process.kill(Number(lock.split('.')[2]), 'SIGKILL');
  await expect(status).toContainText('Interrupted');
  await expect(page.getByText('The solver ended without finishing this run.')).toBeVisible();

  await page.getByRole('button', { name: 'Resume the run' }).click();
  await expect(status).toContainText('after 6000 steps', { timeout: 120_000 });
  // A run that uses up its steps exits with an error.
  expect(() => workbench.cli('run', 'unbroken')).toThrow();
  const hashOf = (project) => JSON.parse(workbench.read(`${project}/runs/0001/summary.json`)).fieldHash;
  expect(hashOf('cavity')).toBe(hashOf('unbroken'));
});
