/** Needs a real Electron, named by ALLMACH_ELECTRON: its binary, or a packaged Allmach. Nothing is downloaded. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { installedElectron } from '../../scripts/electron-binary.mjs';
import { channelFromNothing, press } from './steps.ts';
import { watchErrors, Workbench } from './workbench.ts';

const executablePath = process.env.ALLMACH_ELECTRON ?? installedElectron();

test.skip(!executablePath, 'There is no Electron binary. Set ALLMACH_ELECTRON to run this journey.');

test('in Electron: from an empty project to converged channel flow, reopened after a restart', async () => {
  const scratch = mkdtempSync(join(tmpdir(), 'allmach-'));
  const isPackaged = !/electron(\.exe)?$/i.test(executablePath);
  const launch = async () => {
    const app = await _electron.launch({
      executablePath,
      args: [...(isPackaged ? [] : ['.']), `--user-data-dir=${join(scratch, 'data')}`],
      env: { ...process.env, ALLMACH_CONFIG: join(scratch, 'config') },
    });
    const page = await app.firstWindow();
    return { app, page, errors: watchErrors(page) };
  };

  const first = await launch();
  await first.app.evaluate(({ dialog }, folder) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [folder] });
  }, scratch);
  await channelFromNothing(first.page, () => press(first.page, 'Choose another folder'));
  await new Workbench(first.page, scratch).solve();
  await first.app.close();
  const { outputs } = JSON.parse(readFileSync(join(scratch, 'channel/runs/0001/summary.json'), 'utf8'));
  expect(outputs.u_peak).toBeCloseTo(1.5, 1);

  const second = await launch();
  await second.page
    .getByRole('list', { name: 'Recent projects' })
    .getByRole('button', { name: /^channel/ })
    .click();
  await expect(second.page.getByRole('status', { name: 'Run status' })).toContainText('Converged');
  await second.app.close();

  expect([...first.errors, ...second.errors]).toEqual([]);
  rmSync(scratch, { recursive: true, force: true });
});
