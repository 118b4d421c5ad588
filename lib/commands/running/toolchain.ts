import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { unusablePath } from '../../cartridges/web/unusable-path.js';
import { UserError } from '../../support/errors.js';
import type { Project } from '../../workspace/project.js';

const LEAST_JAVA = 17;

/** The JDK that Maven uses too. */
export function javaTool(name: string): string {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', name) : name;
}

function outputOf(command: string, ...args: string[]): string | undefined {
  const { status, stdout, stderr } = spawn.sync(command, args, { encoding: 'utf8' });
  return status === 0 ? stdout + stderr : undefined;
}

export interface Toolchain {
  /** What `mvn --version` prints. */
  maven: string;
  /** Differs when another version of any tool is used. */
  versions: string;
}

export function requireToolchain({ root }: Pick<Project, 'root'>): Toolchain {
  const obstacle = unusablePath(realpathSync(root), process.platform);
  if (obstacle) throw new UserError(obstacle);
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
  const maven = outputOf('mvn', '--batch-mode', '--version');
  if (!maven) throw new UserError('Maven was not found: install Maven 3.8 or later, and put mvn on the PATH.');
  const npm = outputOf('npm', '--version');
  if (!npm) throw new UserError('npm was not found: install Node.js with npm, and put it on the PATH.');
  return { maven, versions: [javac, maven, npm, process.version].join() };
}
