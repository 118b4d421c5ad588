import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Server } from '../../cartridges/cartridge.js';
import { WILDFLY_ARGUMENTS } from '../../cartridges/wildfly/cartridge.js';

/** How a project is built and started on one kind of server. */
export interface Launch {
  /** The Maven phase after which it can start. */
  phase: string;
  downloads: string;
  javaArguments(root: string, host: string, port: number): string[];
  environment(host: string, port: number): NodeJS.ProcessEnv;
  /** In the log. */
  started: string;
  /** In the log of a server that runs on though the application did not start. */
  failed?: string;
}

export const LAUNCHES: Record<Server, Launch> = {
  // The packaged application, not Quarkus's dev mode, which needs a later Maven than 3.8.
  quarkus: {
    phase: 'package',
    downloads: 'libraries',
    javaArguments: () => ['-jar', 'target/quarkus-app/quarkus-run.jar'],
    environment: (host, port) => ({
      QUARKUS_HTTP_HOST: process.env.QUARKUS_HTTP_HOST ?? host,
      QUARKUS_HTTP_PORT: String(port),
    }),
    started: 'Installed features',
  },
  wildfly: {
    phase: 'pre-integration-test',
    downloads: 'libraries and WildFly (260 MB)',
    javaArguments: (root, host, port) => [
      `@${WILDFLY_ARGUMENTS}`,
      ...yamlFiles(root),
      `-b=${host}`,
      `-Djboss.http.port=${port}`,
    ],
    environment: () => ({}),
    started: 'WFLYSRV0025',
    failed: 'WFLYSRV0026',
  },
};

/** WildFly separates them as the system does its paths, and the last such argument counts. */
function yamlFiles(root: string): string[] {
  const written = /^--yaml=.*/m.exec(readFileSync(join(root, WILDFLY_ARGUMENTS), 'utf8')) ?? [];
  return written.map((argument) => argument.trim().replaceAll(':', delimiter));
}
