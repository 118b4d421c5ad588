import { delimiter } from 'node:path';
import { FOLDERS } from '../../cartridges/cartridge.js';
import { WILDFLY_ARGUMENTS } from '../../cartridges/wildfly/cartridge.js';
import { readFromDisk } from '../../workspace/disk.js';
import { LAUNCHES } from '../running/launch.js';
import { LOOPBACK } from '../running/ports.js';
import { javaTool } from '../running/toolchain.js';
import type { Program } from './background.js';
import { DEV_FOLDERS } from './folders.js';
import { DEV_BUILD } from './maven.js';
import { writeScratch } from './scratch-files.js';
import { DevServer, type Surroundings } from './server.js';

/** WildFly has no dev mode, so it is built and started again. */
export class WildFlyServer extends DevServer {
  protected readonly reloads = false;

  constructor(surroundings: Surroundings) {
    const descriptor = readFromDisk(surroundings.project.root, `${FOLDERS.web}/WEB-INF/jboss-web.xml`)?.toString();
    const path = /<context-root>\s*\/?([^<\s]*?)\/?\s*</.exec(descriptor ?? '')?.[1];
    super(surroundings, path ? `/${path}` : '');
  }

  protected async launch(environment: NodeJS.ProcessEnv): Promise<Program | undefined> {
    if ((await this.start('mvn', [...DEV_BUILD, LAUNCHES.wildfly.phase]).ended) !== 0) return undefined;
    const yamlFiles = /^--yaml=(.*)/m.exec(this.read(WILDFLY_ARGUMENTS))?.[1]?.trim().split(':') ?? [];
    const stated = /IVIF_DATABASE_KIND:(\w+)/.exec(yamlFiles.map((path) => this.read(path)).join())?.[1];
    const kind = process.env.IVIF_DATABASE_KIND ?? stated ?? this.surroundings.project.settings.database;
    const args = [
      `@${this.relocated(WILDFLY_ARGUMENTS)}`,
      `--yaml=${yamlFiles.map((path) => this.relocated(path)).join(delimiter)}`,
      `-b=${LOOPBACK}`,
      `-bmanagement=${LOOPBACK}`,
      `-Djboss.http.port=${this.surroundings.port}`,
    ];
    return this.start(javaTool('java'), args, { ...environment, FLYWAY_LOCATIONS: this.migrationFolders(kind) });
  }

  protected hasFailed(): boolean {
    return this.log.includes(LAUNCHES.wildfly.failed ?? '');
  }

  /** A copy of a file of the configuration, which names the folder of this build, and logs for people. */
  private relocated(path: string): string {
    const copy = `${DEV_FOLDERS.build}/configuration/${path}`;
    const text = this.read(path).replace('named-formatter: json', 'named-formatter: COLOR-PATTERN');
    writeScratch(this.root, copy, text.replace(/(?<![\w/])target\//g, `${DEV_FOLDERS.build}/`));
    return copy;
  }

  private read(path: string): string {
    return readFromDisk(this.root, path)?.toString() ?? '';
  }
}
