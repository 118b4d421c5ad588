import { createServer } from 'node:net';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { errorCode, UserError } from '../../support/errors.js';

const LEAST_JAVA = 17;

/** The JDK that Maven uses too. */
export function javaTool(name: string): string {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', name) : name;
}

function outputOf(command: string, ...args: string[]): string | undefined {
  const { status, stdout, stderr } = spawn.sync(command, args, { encoding: 'utf8' });
  return status === 0 ? stdout + stderr : undefined;
}

export function requireToolchain(): void {
  const javac = outputOf(javaTool('javac'), '-version');
  const where = process.env.JAVA_HOME ? `JAVA_HOME (${process.env.JAVA_HOME})` : 'the PATH';
  if (!javac)
    throw new UserError(
      `There is no JDK in ${where}: install JDK ${LEAST_JAVA} or later, and point JAVA_HOME or the PATH at it.`,
    );
  const version = Number(/javac (?:1\.)?(\d+)/.exec(javac)?.[1]);
  if (version < LEAST_JAVA)
    throw new UserError(
      `The JDK in ${where} is version ${version}: install JDK ${LEAST_JAVA} or later, and point JAVA_HOME at it.`,
    );
  if (!outputOf('mvn', '--version'))
    throw new UserError('Maven was not found: install Maven 3.8 or later, and put mvn on the PATH.');
  if (!outputOf('npm', '--version'))
    throw new UserError('npm was not found: install Node.js with npm, and put it on the PATH.');
}

export function requireFreePort(port: number, host: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const server = createServer().listen(port, host, () => server.close(() => resolve()));
    server.on('error', (error) => {
      const state =
        errorCode(error) === 'EADDRINUSE' ? 'is in use: stop what is running there, or' : 'cannot be opened:';
      reject(new UserError(`Port ${port} ${state} choose another with --port ${port < 1024 ? 8080 : port + 1}.`));
    });
  });
}
