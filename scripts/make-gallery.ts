/** Solves examples and draws them for the start page: those that are named, or else all that have no picture yet. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { chromiumOptions } from './chromium.ts';
import { ALLMACH } from './served-workbench.ts';

const GALLERY = 'src-renderer/start/gallery';
const [WIDTH, HEIGHT] = [720, 405];

const pictureOf = (example: string): string => `${GALLERY}/${example}.webp`;
const allmach = (...args: string[]): boolean =>
  spawnSync(process.execPath, [ALLMACH, ...args], { stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;

/** Undefined if the example does not converge. A picture needs far fewer orders than a result does. */
function draw(example: string): Buffer | undefined {
  const project = `out/gallery/${example}`;
  rmSync(project, { recursive: true, force: true });
  const isDrawn =
    allmach('run', project, '--example', example, '--set', 'solver.tolerance=1e-5', '--threads', '1') &&
    allmach('picture', project, '--out', `${project}/picture.png`, '--size', `${WIDTH}x${HEIGHT}`);
  return isDrawn ? readFileSync(`${project}/picture.png`) : undefined;
}

/** WebP takes a fifth of the bytes, and Chromium is the encoder that we have. */
async function toWebp(page: Page, png: Buffer): Promise<Buffer> {
  const address = await page.evaluate<string>(`(async () => {
    const image = Object.assign(new Image(), { src: 'data:image/png;base64,${png.toString('base64')}' });
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
    canvas.getContext('2d').drawImage(image, 0, 0);
    return canvas.toDataURL('image/webp', 0.85);
  })()`);
  return Buffer.from(address.split(',')[1], 'base64');
}

const named = process.argv.slice(2);
const examples =
  named.length > 0 ? named : readdirSync('resources/examples').filter((name) => !existsSync(pictureOf(name)));
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage();
mkdirSync(GALLERY, { recursive: true });
for (const example of examples) {
  const png = draw(example);
  if (png) writeFileSync(pictureOf(example), await toWebp(page, png));
  else process.exitCode = 1;
  console.log(`${example}: ${png ? 'drawn' : 'failed'}`);
}
await browser.close();
