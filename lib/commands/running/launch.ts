import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Server } from '../../cartridges/cartridge.js';
import { DEVELOPMENT_KEY_FILE } from '../../cartridges/maven/project.js';
import { WILDFLY_ARGUMENTS } from '../../cartridges/wildfly/cartridge.js';

/** How a project is built and started on one kind of server. */
export interface Launch {
  /** The Maven phase after which it can start. */
  phase: string;
  downloads: string;
  /** What the build makes and the server starts from. */
  outputs(root: string): string[];
  javaArguments(root: string, host: string, port: number): string[];
  environment(host: string, port: number): NodeJS.ProcessEnv;
  /** In the log. */
  started: string;
  /** In the log of a server that runs on though the application did not start. */
  failed?: string;
}

export const LAUNCHES: Record<Server, Launch> = {
  quarkus: {
    phase: 'package',
    downloads: 'libraries',
    outputs: () => ['target/quarkus-app'],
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
    outputs: (root) => [...archives(root), 'target/wildfly/jboss-modules.jar', 'target/wildfly/modules/ivif'],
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

/** The user's variables, and in place of those that are missing, what suits a developer's machine. */
export function localEnvironment(sessionKey: string): NodeJS.ProcessEnv {
  return {
    IVIF_SESSION_KEY: sessionKey,
    IVIF_DEVELOPMENT_KEY_FILE: DEVELOPMENT_KEY_FILE,
    IVIF_JSON_LOGS: 'false',
    ...process.env,
  };
}

function archives(root: string): string[] {
  const names = existsSync(join(root, 'target')) ? readdirSync(join(root, 'target')) : [];
  return names.filter((name) => name.endsWith('.war')).map((name) => `target/${name}`);
}

/** WildFly separates them as the system does its paths, and the last such argument counts. */
function yamlFiles(root: string): string[] {
  const written = /^--yaml=.*/m.exec(readFileSync(join(root, WILDFLY_ARGUMENTS), 'utf8')) ?? [];
  return written.map((argument) => argument.trim().replaceAll(':', delimiter));
}
