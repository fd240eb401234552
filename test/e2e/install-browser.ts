import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/chromium.ts';

const run = (command) => execSync(command, { stdio: 'inherit' });

/** Where there is no Chromium yet: Debian's if we are root there, as in a container, and else Playwright's own. */
export default function installBrowser() {
  if (process.env.ALLMACH_ELECTRON || findChromium() || existsSync(chromium.executablePath())) return;
  const isDebianRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release');
  if (isDebianRoot) run('apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium');
  else run('npx playwright install chromium');
}
