import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ExitCode, UserError } from '../../support/errors.js';
import type { Background } from './background.js';
import { DEV_FOLDERS } from './folders.js';

/** Quarkus's dev mode refuses an earlier one. */
const LEAST = '3.9.6';
const FETCHED = '3.9.16';
const UNPACK = 'org.apache.maven.plugins:maven-dependency-plugin:3.11.0:unpack';

export const QUIETLY = ['--batch-mode', '--quiet'];

/** Builds in the folder of `ivif dev`, with the workbench. The goals follow. */
export const DEV_BUILD = [
  ...QUIETLY,
  `-DbuildFolder=${DEV_FOLDERS.build}`,
  '-DskipWeb',
  '-DskipGenerator',
  '-Dmaven.test.skip',
];

/**
 * The command of a Maven that can run Quarkus's dev mode. Maven is an artifact too, so the user's own fetches a later one
 * through the user's own settings. `installed` is what `mvn --version` printed.
 */
export async function recentMaven(
  root: string,
  installed: string,
  background: Background,
  print: (text: string) => void,
): Promise<[command: string, ...args: string[]]> {
  const version = /Apache Maven ([\d.]+)/.exec(installed)?.[1] ?? '0';
  if (version.localeCompare(LEAST, 'en', { numeric: true }) >= 0) return ['mvn'];
  const home = join(root, DEV_FOLDERS.maven, `apache-maven-${FETCHED}`);
  const whole = join(home, 'unpacked');
  if (!existsSync(whole)) {
    print(`Quarkus's dev mode needs a later Maven than ${version}. Fetching ${FETCHED} into ${DEV_FOLDERS.maven}.\n`);
    const args = [
      ...QUIETLY,
      UNPACK,
      `-Dartifact=org.apache.maven:apache-maven:${FETCHED}:zip:bin`,
      `-DoutputDirectory=${DEV_FOLDERS.maven}`,
      `-DbuildFolder=${DEV_FOLDERS.build}`,
      '-Dmdep.overWriteReleases',
    ];
    if ((await background.start('mvn', args, {}, print).ended) !== 0)
      throw new UserError(`Maven ${FETCHED} could not be fetched. Install Maven ${LEAST} or later.`, ExitCode.faults);
    writeFileSync(whole, '');
  }
  const settings = join(/^Maven home: (.*)/m.exec(installed)?.[1]?.trim() ?? home, 'conf/settings.xml');
  return [join(home, 'bin/mvn'), ...(existsSync(settings) ? ['--global-settings', settings] : [])];
}
