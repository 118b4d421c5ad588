// Generates the example into `.example` and runs it. Its data stays there from one start to the next.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const CLI = resolve('dist/lib/cli/main.js');
const FOLDER = '.example';

if (!existsSync(`${FOLDER}/.yo-rc.json`)) {
  const flags = ['--yes', '--example', '--name', 'Harbour Roastery', '--package', 'com.example.roastery'];
  const { status } = spawnSync(process.execPath, [CLI, 'new', FOLDER, ...flags], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (status !== 0) process.exit(status ?? 1);
}

// A password is printed only when it is set, so each start sets a new one unless the environment gives it.
process.env.IVIF_ADMIN_RESET = 'true';
process.chdir(FOLDER);
process.argv.splice(2, 0, 'run');
await import('../dist/lib/cli/main.js');
