import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Client, freePort, PASSWORD, waitForOutput } from './application.js';
import { atExit } from './environment.js';
import { CLI } from './project.js';

/** Starts "ivif dev", as a user would. */
export async function ivifDev(project, env = {}) {
  const child = spawn(process.execPath, [CLI, 'dev', '--port', await freePort()], {
    cwd: project.root,
    env: { ...process.env, npm_config_prefer_offline: 'true', IVIF_ADMIN_PASSWORD: PASSWORD, ...env },
  });
  atExit(() => child.kill());
  const log = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => log.push(chunk));
  const { 1: url, input } = await waitForOutput(child, /Running at (\S+)\n|does not start:[^]*\n\n|: error: [^]*\n\n/);
  if (!url) throw new Error(input.slice(-5000));
  return {
    url,
    pid: child.pid,
    admin: new Client(url),
    /** Does something, and waits until the terminal shows this. */
    after(action, pattern) {
      const shown = waitForOutput(child, pattern);
      action();
      return shown;
    },
    type: (line) => child.stdin.write(`${line}\n`),
    stop: async () => child.exitCode ?? (child.kill('SIGINT'), (await once(child, 'exit'))[0]),
    takeLog: () => log.splice(0).join(''),
  };
}
