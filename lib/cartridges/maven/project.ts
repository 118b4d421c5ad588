import { scheduledOperations } from '../../model/commands.js';
import type { Entity } from '../../model/domain.js';
import { columnsOf } from '../../model/entities.js';
import { hasNativeType } from '../../model/native-types.js';
import { widgetsOf } from '../../model/program.js';
import { usesSecrets } from '../../model/secrets.js';
import { type CartridgeInput, type Database, FOLDERS, type OutputFile, type Owner } from '../cartridge.js';
import { javaPath } from '../java/java-file.js';
import { artifactId } from '../project-names.js';
import { render, runtimeFiles } from '../templates.js';

const JDBC_URLS: Record<Database, (name: string) => string> = {
  h2: (name) => `jdbc:h2:file:./data/${name};WRITE_DELAY=0;LOCK_TIMEOUT=10000`,
  postgresql: (name) => `jdbc:postgresql://localhost:5432/${name}`,
  mariadb: (name) => `jdbc:mariadb://localhost:3306/${name}`,
};

/** What each new connection runs. */
const CONNECTION_SQL: Partial<Record<Database, string>> = {
  h2: 'set default_null_ordering high',
  // MariaDB waits for the reader of an export as long as its transaction may last, and compares values as columns do.
  mariadb: 'set net_write_timeout = 900, collation_connection = utf8mb4_nopad_bin',
};

/** Where an application on a developer's machine keeps the encryption key that it makes up: beside H2's file. */
export const DEVELOPMENT_KEY_FILE = 'data/encryption.key';

const INTERCEPTORS = 'io.smallrye.config.ConfigSourceInterceptor';

interface ServerParts {
  version: string;
  testClass: string;
  /** Further files by path, each from the server's template of the same name. */
  files?: Record<string, Owner>;
}

/** The Maven project around the generated code. The templates in the server's folder fill in what differs. */
export function mavenProject(input: CartridgeInput, { version, testClass, files = {} }: ServerParts): OutputFile[] {
  const { server } = input.project;
  const view = {
    ...projectView(input),
    serverVersion: version,
    testClass,
    part: (name: string): string => render(`${server}/${name}`, view),
  };
  const file = (path: string, template: string, owner: Owner, more = {}): OutputFile => ({
    path,
    content: render(template, { ...view, ...more }),
    owner,
  });
  const testPath = javaPath(FOLDERS.tests, `${view.basePackage}.${testClass}`);
  return [
    ...runtimeFiles(`${server}/runtime`, FOLDERS.generatedJava),
    file('pom.xml', 'maven/pom.xml', 'user'),
    file('README.md', 'maven/README.md', 'user'),
    file('.gitignore', 'maven/gitignore', 'user'),
    file('.gitattributes', 'maven/gitattributes', 'user', { hasLanguages: input.model.languages.length > 0 }),
    file(`${FOLDERS.resources}/application.properties`, `${server}/application.properties`, 'user'),
    file(
      `${FOLDERS.generatedResources}/META-INF/microprofile-config.properties`,
      `${server}/defaults.properties`,
      'generator',
    ),
    file(`${FOLDERS.generatedResources}/META-INF/services/${INTERCEPTORS}`, `maven/${INTERCEPTORS}`, 'generator'),
    file(testPath, `${server}/${testClass}.java`, 'user', { tests: render('maven/tests.java', view) }),
    ...Object.entries(files).map(([path, owner]) => file(path, `${server}${path.slice(path.lastIndexOf('/'))}`, owner)),
  ];
}

function projectView(input: CartridgeInput): { basePackage: string } & Record<string, unknown> {
  const { model, project } = input;
  const artifact = artifactId(project);
  const connection = project.connection?.url.startsWith(`jdbc:${project.database}:`) ? project.connection : undefined;
  const databaseName = artifact.replaceAll('-', '_');
  return {
    ...project,
    monitoring: project.monitoring === true,
    artifact,
    realm: model.settings.securityRealm ?? artifact,
    basePackage: model.settings.basePackage,
    migrations: model.settings.migrations,
    querydsl: model.settings.querydsl,
    ivifApi: model.settings.ivifApi,
    databaseName,
    url: connection?.url ?? JDBC_URLS[project.database](databaseName),
    databaseUser: connection?.user ?? databaseName,
    validatesSchema: model.settings.migrations && !project.connection && !model.entities.some(isBeyondValidation),
    developmentKeyFile: usesSecrets(model.entities, 'encrypted') && DEVELOPMENT_KEY_FILE,
    hasSchedules: scheduledOperations(model.modelledServices).length > 0,
    connectionSql: CONNECTION_SQL,
    contentPolicy: contentPolicy(input),
    // Files whose names do not change with their content, and that a browser must so ask for each time.
    changingPages: project.ui === 'angularjs' ? '/(?!api/|assets/|q/).*' : '/|/index.html',
  };
}

/** Hibernate would refuse to start on a column that has not the type of its field, or a view that is not there yet. */
function isBeyondValidation({ view, fields }: Entity): boolean {
  return view === true || fields.flatMap(columnsOf).some(({ field }) => hasNativeType(field));
}

function contentPolicy({ model, project }: CartridgeInput): string {
  // What these widgets show is at addresses that the model chooses.
  const showsMedia = model.pages
    .flatMap(({ content }) => widgetsOf(content))
    .some(({ name }) => ['Image', 'Media', 'GMap'].includes(name));
  return [
    "default-src 'self'",
    showsMedia ? 'img-src * data:; media-src *; frame-src https:' : "img-src 'self' data:",
    // AngularJS inserts its templates as HTML, style attributes and all.
    ...(project.ui === 'angularjs' ? ["style-src 'self' 'unsafe-inline'"] : []),
    "frame-ancestors 'none'; base-uri 'none'; form-action 'self'",
  ].join('; ');
}
