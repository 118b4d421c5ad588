import type { ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import spawn from 'cross-spawn';
import { ExitCode, UserError } from '../../support/errors.js';
import { findProject } from '../../workspace/project.js';
import type { Command, Invocation } from '../command.js';
import { leaveChain } from '../dev/trial-state.js';
import { LastBuild } from './last-build.js';
import { type Launch, LAUNCHES, localEnvironment } from './launch.js';
import { regenerate } from '../regeneration/regenerate.js';
import { LOOPBACK, portOf, requireFreePort } from './ports.js';
import { STOP_SIGNALS } from './signals.js';
import { javaTool, requireToolchain } from './toolchain.js';
import type { FlagsOf } from '../usage.js';
import type { RUN_USAGE } from './usage.js';
import { passwordIn, welcome } from './welcome.js';

export const run: Command<FlagsOf<typeof RUN_USAGE>> = async (invocation) => {
  const { flags, out } = invocation;
  const port = portOf(flags.port);
  const project = findProject(invocation.cwd);
  const { versions } = requireToolchain(project);
  await requireFreePort(port);
  await regenerate(project, invocation);

  const launch = LAUNCHES[project.settings.server];
  const last = new LastBuild(project.root, launch, versions);
  if (last.isCurrent) out('Nothing has changed since the last build.');
  else {
    out(`Building. The first build downloads ${launch.downloads}, and takes a few minutes.`);
    last.discard();
    const build = await finished(
      spawn('mvn', ['--batch-mode', '--quiet', '-DskipTests', '-DskipGenerator', launch.phase], {
        cwd: project.root,
        stdio: ['ignore', 'inherit', 'inherit'],
      }),
    );
    if (build === 'stopped') return ExitCode.done;
    if (build !== 0) throw new UserError('The build failed; Maven has said why above.', ExitCode.faults);
    last.record();
  }

  const end = await finished(start(launch, project.root, port, invocation));
  if (end !== 'stopped' && end !== 0)
    throw new UserError('The application ended with an error; its log is above.', ExitCode.faults);
  return ExitCode.done;
};

function start(launch: Launch, root: string, port: number, { out }: Invocation): ChildProcess {
  const env = {
    ...localEnvironment(randomBytes(32).toString('base64')),
    ...launch.environment(LOOPBACK, port),
  };
  const server = spawn(javaTool('java'), launch.javaArguments(root, LOOPBACK, port), {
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
    leaveChain(root);
    out(welcome(port, passwordIn(log)));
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
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  return new Promise<number | 'stopped'>((resolve, reject) => {
    child.on('error', reject).on('exit', (code) => resolve(isStopped ? 'stopped' : (code ?? 1)));
  }).finally(() => STOP_SIGNALS.forEach((signal) => process.off(signal, stop)));
}
