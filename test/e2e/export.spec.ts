import { readFileSync } from 'node:fs';
import { CAVITY, choose, press } from './steps.ts';
import { expect, test } from './workbench.ts';

test('saves the fields that are shown, as the command line does', async ({ page, workbench }) => {
  workbench.write({ 'cavity/case.yaml': CAVITY });
  workbench.cli('run', 'cavity');
  await workbench.start('cavity');
  await workbench.show('Results');
  await press(page, 'Export');
  for (const [label, ending] of [
    ['VTK (ParaView)', 'vtu'],
    ['CSV', 'csv'],
  ]) {
    await choose(page, 'File format', label);
    const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Save the fields…')]);
    workbench.cli('export', 'cavity', '--out', `fields.${ending}`);
    expect(file.suggestedFilename()).toBe(`cavity-0001-fields.${ending}`);
    expect(readFileSync(await file.path(), 'utf8')).toBe(workbench.read(`fields.${ending}`));
  }
});
