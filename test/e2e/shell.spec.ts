import { expect, test } from './workbench.ts';

test('names stay text', async ({ workbench, page }) => {
  workbench.write({ 'duct/case.yaml': 'title: <img src=x onerror=alert(1)>' });
  await workbench.start('duct');
  await expect(page.getByText('<img src=x onerror=alert(1)>').first()).toBeVisible();
});
