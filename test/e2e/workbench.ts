/** The browser tests' fixture: the built `allmach serve` on an empty folder, and a page that may log no error. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { ALLMACH, serveWorkbench, type ServedWorkbench } from '../../scripts/served-workbench.ts';

export { expect };

export class Workbench {
  /** The folder that is served. Its name has what paths tend to trip over. */
  readonly home: string;
  server?: ServedWorkbench;

  constructor(
    readonly page: Page,
    readonly scratch: string,
  ) {
    this.home = join(scratch, "Zoë's projects");
    mkdirSync(this.home);
  }

  /** Starts or restarts the server: on the start page, or with a project of `home` open. */
  async start(project = '') {
    await this.page.goto('about:blank');
    await this.server?.stop();
    this.server = await serveWorkbench(join(this.home, project), join(this.scratch, 'config'));
    await this.page.goto(this.server.address);
    if (project) await expect(this.page.getByRole('tree')).toBeVisible();
  }

  /** Writes files under `home`, such as `{ 'duct/case.yaml': text }`. */
  write(files: Record<string, string | Uint8Array>) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.home, name)), { recursive: true });
      writeFileSync(join(this.home, name), content);
    }
  }

  read(name: string) {
    return readFileSync(join(this.home, name), 'utf8');
  }

  /** Runs the command line in `home`, and gives its standard output. */
  cli(...args: string[]) {
    return execFileSync(process.execPath, [ALLMACH, ...args], { cwd: this.home, encoding: 'utf8', stdio: 'pipe' });
  }

  node(name: string) {
    return this.page.getByRole('treeitem', { name, exact: true });
  }

  /** Selects a node of the case tree. */
  async show(name: string) {
    await this.node(name).click();
  }

  /** Presses Run and waits for the solver to converge. */
  async solve() {
    await this.page.getByRole('banner').getByRole('button', { name: 'Run', exact: true }).click();
    await expect(this.page.getByRole('status', { name: 'Run status' })).toContainText('Converged', {
      timeout: 120_000,
    });
  }

  /** The red, green, blue and alpha bytes of what an element shows on screen. */
  async pixels(element: Locator) {
    const png = [...(await element.screenshot())];
    return this.page.evaluate(async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      return { width, height, data: context.getImageData(0, 0, width, height).data };
    }, png);
  }
}

/** Gathers a page's console errors and uncaught exceptions. */
export function watchErrors(page: Page) {
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  return errors;
}

export const test = base.extend<{ workbench: Workbench }>({
  workbench: async ({ page }, use) => {
    const errors = watchErrors(page);
    const workbench = new Workbench(page, realpathSync(mkdtempSync(join(tmpdir(), 'allmach-'))));
    await use(workbench);
    // The page will miss its server, which is no fault.
    const logged = [...errors];
    await workbench.server?.stop();
    rmSync(workbench.scratch, { recursive: true, force: true });
    expect(logged, 'errors in the console').toEqual([]);
  },
});
