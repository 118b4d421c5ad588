import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { DATABASES, FOLDERS } from '../../cartridges/cartridge.js';
import { UserError } from '../../support/errors.js';
import { readFromDisk } from '../../workspace/disk.js';
import type { Project } from '../../workspace/project.js';
import { contentsOf, timesOf } from '../running/fingerprints.js';
import { localEnvironment } from '../running/launch.js';
import { LOOPBACK } from '../running/ports.js';
import type { Toolchain } from '../running/toolchain.js';
import { passwordIn } from '../running/welcome.js';
import type { Background, Program } from './background.js';
import { DEV_FOLDERS } from './folders.js';
import { failedMigrationIn, faultIn } from './java-faults.js';
import { fillScratch, writeScratch } from './scratch-files.js';
import { newKey, Workbench, writeWorkbench } from './workbench.js';

/** A change of these needs Maven. */
const BUILD_FILES = ['pom.xml', '.env', '.mvn'];
/** What the server is made from. */
export const SERVER_FILES = [
  FOLDERS.java,
  FOLDERS.resources,
  FOLDERS.generatedJava,
  FOLDERS.generatedResources,
  `${FOLDERS.web}/WEB-INF`,
  'src/main/wildfly',
  ...BUILD_FILES,
];
const POLL_MILLISECONDS = 50;

export interface Surroundings {
  project: Project;
  toolchain: Toolchain;
  background: Background;
  port: number;
  /** Takes the log, in pieces as they come. */
  print: (text: string) => void;
}

export interface Outcome {
  /** Absent if it runs. */
  fault?: string;
  failedMigration?: string;
}

/** The application's server, on a port of its own, which follows the project's files. */
export abstract class DevServer {
  readonly workbench: Workbench;
  /** That of `admin`, if this server has made it up. */
  password?: string;
  /** What has been printed since the last change. */
  protected log = '';
  private program?: Program;
  private attempt = 0;
  private last?: { edition: string; build: string; outcome: Outcome };

  /** `path` is where the server puts the application. */
  constructor(
    protected readonly surroundings: Surroundings,
    path = '',
  ) {
    const pom = readFromDisk(this.root, 'pom.xml');
    if (!pom?.includes('${buildFolder}') || !pom.includes('/workbench<'))
      throw new UserError(
        'pom.xml lacks what a development build needs. Give it a profile that the property buildFolder activates, with <directory>${buildFolder}</directory> in its <build>, and <source>${project.build.directory}/workbench</source> beside the generated sources.',
      );
    this.workbench = new Workbench({ url: `http://${LOOPBACK}:${surroundings.port}${path}`, key: newKey() });
  }

  protected get root(): string {
    return this.surroundings.project.root;
  }

  /** Whether the process takes up changed sources by itself. */
  protected abstract readonly reloads: boolean;

  /** Undefined if the build has failed. */
  protected abstract launch(environment: NodeJS.ProcessEnv): Promise<Program | undefined>;

  /** Whether the application has given up, judged by a request that was sent so long after the first reply. */
  protected abstract hasFailed(status: number | undefined, milliseconds: number): boolean;

  /** Gives the last outcome itself if nothing has changed. `migrations` are by their paths from their folder. */
  async refresh(migrations: Map<string, string>): Promise<Outcome> {
    const { root, last } = this;
    // Flyway fails on a folder that is not there.
    const folders = [...DATABASES, 'common'].map((folder): [string, string] => [`${folder}/.keep`, '']);
    fillScratch(root, DEV_FOLDERS.migrations, new Map([...folders, ...migrations]));
    const edition = `${timesOf(root, [...SERVER_FILES, DEV_FOLDERS.migrations])}-${this.attempt}`;
    const build = contentsOf(root, BUILD_FILES);
    if (last?.edition === edition && (last.outcome.fault || this.program?.hasEnded === false)) return last.outcome;

    this.log = '';
    writeWorkbench(root, edition);
    if (!this.reloads || last?.build !== build || this.program?.hasEnded !== false) {
      await this.program?.stop();
      this.log = '';
      // Maven would keep the classes that Quarkus has compiled from sources that have gone since.
      rmSync(join(root, DEV_FOLDERS.classes), { recursive: true, force: true });
      this.program = await this.launch(this.environment());
    }
    const runs = await this.comesUp(edition);
    this.surroundings.background.requireRunning();
    this.password ??= passwordIn(this.log);
    const outcome = runs ? {} : { fault: faultIn(this.log, root), failedMigration: failedMigrationIn(this.log) };
    this.last = { edition, build, outcome };
    // The fault may be that of a file which was only half written.
    return runs ? outcome : this.refresh(migrations);
  }

  /** The first reload takes twice as long as the later ones, so the next refresh makes one before the user waits for it. */
  warmUp(): void {
    if (this.reloads) this.attempt++;
  }

  /** After a fault whose cause is in no file, such as a database that was not running. */
  retry(): void {
    if (this.last?.outcome.fault) this.attempt++;
  }

  protected start(command: string, args: string[], environment: NodeJS.ProcessEnv = {}): Program {
    return this.surroundings.background.start(command, args, environment, this.print);
  }

  protected readonly print = (text: string): void => {
    // Only the end matters, and a server may log for days.
    this.log = (this.log + text).slice(-1e6);
    this.surroundings.print(text);
  };

  protected migrationFolders(kind: string): string {
    return [kind, 'common'].map((folder) => `filesystem:${DEV_FOLDERS.migrations}/${folder}`).join();
  }

  private environment(): NodeJS.ProcessEnv {
    const key = readFromDisk(this.root, DEV_FOLDERS.sessionKey)?.toString() || newKey();
    writeScratch(this.root, DEV_FOLDERS.sessionKey, key);
    return { ...localEnvironment(key), IVIF_WORKBENCH_KEY: this.workbench.address.key };
  }

  private async comesUp(edition: string): Promise<boolean> {
    let answered: number | undefined;
    while (this.program?.hasEnded === false) {
      const sent = performance.now();
      const reply = await this.workbench.request('edition');
      if (reply?.text === edition) return true;
      if (reply) answered ??= performance.now();
      if (this.hasFailed(reply?.status, sent - (answered ?? sent))) break;
      await pause(reply ? POLL_MILLISECONDS : POLL_MILLISECONDS * 4);
    }
    return false;
  }
}
