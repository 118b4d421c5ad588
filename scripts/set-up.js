// Installs and builds what `npm start` and `npm test` need. It runs on a fresh clone, so it imports no package up front.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

function run(command) {
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}

function fail(message) {
  console.error(message);
  process.exit(2);
}

const installed = 'node_modules/.package-lock.json';
const isInstalled = existsSync(installed) && statSync(installed).mtimeMs >= statSync('package-lock.json').mtimeMs;
if (!isInstalled && !run('npm ci --include=dev --ignore-scripts --no-audit --no-fund'))
  fail('The dependencies could not be installed.');
if (!run('npm run --silent build')) fail('The generator could not be compiled.');

if (process.argv.includes('--for-tests')) {
  const { requireToolchain } = await import('../dist/lib/commands/running/toolchain.js');
  const { findBrowser } = await import('./find-browser.js');
  try {
    requireToolchain({ root: '.' });
  } catch (error) {
    fail(error.message);
  }
  const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
  if (!findBrowser())
    run(canUseApt ? 'apt-get update -qq && apt-get install -y -qq chromium' : 'npx playwright-core install chromium');
  if (!findBrowser()) fail('The tests need Chromium: install it, or name it in CHROME_BIN.');
}
