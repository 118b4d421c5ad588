import { LOOPBACK } from '../running/ports.js';
import type { Program } from './background.js';
import { DEV_BUILD, recentMaven } from './maven.js';
import { DevServer } from './server.js';

/** Quarkus looks for changes when a request comes, but not within two seconds of its last look. */
const SCAN_INTERVAL_MILLISECONDS = 2100;

/** A reload is over too soon for a concurrent collector to pay. */
const JVM_OPTIONS = '-XX:+UseParallelGC -Xms512m';

/** Nothing but the application listens, and nothing calls out. */
const SETTINGS = {
  QUARKUS_HTTP_HOST: LOOPBACK,
  QUARKUS_MANAGEMENT_HOST: LOOPBACK,
  QUARKUS_HTTP_ROOT_PATH: '/',
  QUARKUS_DEVSERVICES_ENABLED: 'false',
  QUARKUS_CONSOLE_ENABLED: 'false',
  QUARKUS_TEST_CONTINUOUS_TESTING: 'disabled',
  QUARKUS_LIVE_RELOAD_INSTRUMENTATION: 'false',
  // They would say the same dozen lines at every save.
  QUARKUS_LOG_CATEGORY__IO_QUARKUS__LEVEL: 'WARN',
  QUARKUS_LOG_CATEGORY__ORG_FLYWAYDB__LEVEL: 'ERROR',
};

export class QuarkusServer extends DevServer {
  protected readonly reloads = true;

  protected async launch(environment: NodeJS.ProcessEnv): Promise<Program> {
    const { toolchain, background, port } = this.surroundings;
    const [maven, ...options] = await recentMaven(this.root, toolchain.maven, background, this.print);
    const goals = [
      'compile',
      'quarkus:dev',
      '-Ddebug=false',
      '-DleftOut=quarkus-devui',
      `-Djvm.args=${JVM_OPTIONS}`,
      '-Dquarkus.analytics.disabled=true',
      `-DworkingDir=${this.root}`,
    ];
    return this.start(maven, [...options, ...DEV_BUILD, ...goals], {
      ...environment,
      ...SETTINGS,
      QUARKUS_HTTP_PORT: String(port),
      QUARKUS_FLYWAY_LOCATIONS: this.migrationFolders('${quarkus.datasource.db-kind}'),
    });
  }

  protected hasFailed(status: number | undefined, milliseconds: number): boolean {
    return status !== undefined && status >= 500 && milliseconds > SCAN_INTERVAL_MILLISECONDS;
  }
}
