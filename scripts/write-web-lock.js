// Locks the npm packages of generated projects. With --newest, the versions that are locked already are raised too.
import { execSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WEB_LOCK, WEB_PACKAGES } from '../dist/lib/cartridges/web/packages.js';

const folder = mkdtempSync(join(tmpdir(), 'ivif-lock-'));
const lock = join(folder, 'package-lock.json');
try {
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'web', dependencies: WEB_PACKAGES }));
  if (existsSync(WEB_LOCK) && !process.argv.includes('--newest')) copyFileSync(WEB_LOCK, lock);
  // Without addresses, each user's npm asks the registry that it is set up for.
  execSync('npm install --package-lock-only --omit-lockfile-registry-resolved --no-audit --no-fund', {
    cwd: folder,
    stdio: 'inherit',
  });
  copyFileSync(lock, WEB_LOCK);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
