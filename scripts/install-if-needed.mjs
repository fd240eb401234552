// Lets `npm start` and `npm test` work in a fresh clone. Plain JavaScript, since nothing is installed yet.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// npm's output goes to standard error, which keeps `npm start -s -- run DIR --json` parseable.
if (!existsSync('node_modules/tsx')) execSync('npm ci --ignore-scripts --include=dev', { stdio: ['ignore', 2, 2] });
