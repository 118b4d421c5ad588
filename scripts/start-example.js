// Generates examples/field-service into `.example` and runs it. Its data stays there from one start to the next.
import { spawn, spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { addExampleRows } from './example-rows.js';

const CLI = resolve('dist/lib/cli/main.js');
const FOLDER = '.example/field-service';

if (!existsSync(`${FOLDER}/.yo-rc.json`)) {
  const flags = ['--yes', '--name', 'Field Service', '--package', 'com.example.fieldservice'];
  const { status } = spawnSync(process.execPath, [CLI, 'new', FOLDER, ...flags], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  if (status !== 0) process.exit(status ?? 1);
  cpSync('examples/field-service', FOLDER, { recursive: true });
}

const run = spawn(process.execPath, [CLI, 'run', ...process.argv.slice(2)], {
  cwd: FOLDER,
  stdio: ['ignore', 'pipe', 'inherit'],
  // A password is printed only when it is set, so each start sets a new one unless the environment gives it.
  env: { ...process.env, IVIF_ADMIN_RESET: 'true' },
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => run.kill(signal));
run.on('exit', (code) => (process.exitCode = code ?? 1));

// The address is held back until there is something to see there.
let url;
for await (const line of createInterface({ input: run.stdout })) {
  const password = url && /^Log in as admin, with the password (.+)/.exec(line)?.[1];
  if (password) {
    console.log("The example's rows are added now, if it has none.");
    await addExampleRows(senderTo(url, process.env.IVIF_ADMIN_PASSWORD || password)).catch((error) =>
      console.error(`The example's rows could not be added: ${error.message}\nDelete ${FOLDER} to begin anew.`),
    );
    console.log(`Running at ${url}`);
  }
  url = /^Running at (\S+)/.exec(line)?.[1];
  if (!url) console.log(line);
}

function senderTo(address, password) {
  const authorization = `Basic ${Buffer.from(`admin:${password}`).toString('base64')}`;
  return async (path, body) => {
    const response = await fetch(`${address}/api/${path}`, {
      method: 'POST',
      headers: { Authorization: authorization, 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response.json();
  };
}
