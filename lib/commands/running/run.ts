import type { ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { realpathSync } from 'node:fs';
import spawn from 'cross-spawn';
import { unusablePath } from '../../cartridges/web/unusable-path.js';
import { ExitCode, UserError } from '../../support/errors.js';
import { findProject } from '../../workspace/project.js';
import type { Command, Invocation } from '../command.js';
import { type Launch, LAUNCHES } from './launch.js';
import { regenerate } from '../regeneration/regenerate.js';
import { javaTool, requireFreePort, requireToolchain } from './toolchain.js';
import type { FlagsOf } from '../usage.js';
import type { RUN_USAGE } from './usage.js';

const DEFAULT_PORT = 8080;
const HOST = '127.0.0.1';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const run: Command<FlagsOf<typeof RUN_USAGE>> = async (invocation) => {
  const { flags, out } = invocation;
  const port = Number(flags.port ?? DEFAULT_PORT);
  if (!Number.isInteger(port) || port < 1 || port > 65_535)
    throw new UserError(`--port: "${flags.port ?? ''}" is not a port number.`);
  const project = findProject(invocation.cwd);
  const obstacle = unusablePath(realpathSync(project.root), process.platform);
  if (obstacle) throw new UserError(obstacle);
  requireToolchain();
  await requireFreePort(port, HOST);
  await regenerate(project, invocation);

  const launch = LAUNCHES[project.settings.server];
  out(`Building. The first build downloads ${launch.downloads}, and takes a few minutes.`);
  const build = await finished(
    spawn('mvn', ['--batch-mode', '--quiet', '-DskipTests', launch.phase], {
      cwd: project.root,
      stdio: ['ignore', 'inherit', 'inherit'],
    }),
  );
  if (build === 'stopped') return ExitCode.done;
  if (build !== 0) throw new UserError('The build failed; Maven has said why above.', ExitCode.faults);

  const end = await finished(start(launch, project.root, port, invocation));
  if (end !== 'stopped' && end !== 0)
    throw new UserError('The application ended with an error; its log is above.', ExitCode.faults);
  return ExitCode.done;
};

function start(launch: Launch, root: string, port: number, { out }: Invocation): ChildProcess {
  const env = {
    IVIF_SESSION_KEY: randomBytes(32).toString('base64'),
    ...process.env,
    ...launch.environment(HOST, port),
  };
  const server = spawn(javaTool('java'), launch.javaArguments(root, HOST, port), {
    cwd: root,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let log: string | undefined = '';
  server.stdout?.on('data', (chunk: Buffer) => {
    process.stdout.write(chunk);
    if (log === undefined) return;
    log += chunk.toString();
    if (launch.failed && log.includes(launch.failed)) server.kill();
    if (!log.includes(launch.started)) return;
    const password = /with the password (\S+)/.exec(log)?.[1] ?? 'from the first start';
    out(`\nRunning at http://localhost:${port}\nLog in as admin, with the password ${password}\nCtrl-C stops.\n`);
    log = undefined;
  });
  return server;
}

/** Waits for a process, and passes a request to stop on to it. */
function finished(child: ChildProcess): Promise<number | 'stopped'> {
  let isStopped = false;
  const stop = (): void => {
    isStopped = true;
    child.kill();
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  return new Promise<number | 'stopped'>((resolve, reject) => {
    child.on('error', reject).on('exit', (code) => resolve(isStopped ? 'stopped' : (code ?? 1)));
  }).finally(() => SIGNALS.forEach((signal) => process.off(signal, stop)));
}
