import type { EarlierDefault } from '../model/earlier-defaults.js';
import type { Model, Ui } from '../model/model.js';
import type { HistoryEntry, Migration } from '../schema/steps.js';

export const DATABASES = ['h2', 'postgresql', 'mariadb'] as const;
export type Database = (typeof DATABASES)[number];
export const SERVERS = ['quarkus', 'wildfly'] as const;
export type Server = (typeof SERVERS)[number];

/** The choices that a project was started with. */
export interface ProjectSettings {
  name: string;
  package: string;
  database: Database;
  server: Server;
  ui: Ui;
  /** It has a Dockerfile, a Compose file and a workflow. */
  shipping?: boolean;
  /** It logs as JSON, and serves metrics. */
  monitoring?: boolean;
  /** Files of the project and npm packages, each of which exports a cartridge. */
  cartridges?: string[];
  /** The database that the project was imported from, without its password. */
  connection?: { url: string; user: string };
  /** The project began when the IDENTITY keys of UML models came from sequences, and its schema stays so. */
  identityFromSequence?: boolean;
  /** What the project keeps of the version that it began with. */
  earlierDefaults?: EarlierDefault[];
}

/** `generator` files are rewritten, `user` files are merged, and `history` files are only ever added. */
export const OWNERS = ['generator', 'user', 'history'] as const;
export type Owner = (typeof OWNERS)[number];

export interface OutputFile {
  /** Relative to the project, with forward slashes. */
  path: string;
  content: string;
  owner: Owner;
  /** For a generated file: where a change of behaviour belongs instead. */
  editInstead?: string;
  /** For a user's file: the generated code depends on it, so it comes back if it is deleted. */
  needed?: boolean;
  /** For a scaffold: other files that make it needless. */
  unless?: string[];
}

export interface CartridgeInput {
  model: Model;
  project: ProjectSettings;
  /** The change of the database that this run brings, if any. */
  migration?: Migration;
  /** All the migrations that this run brings: after a merge or an upgrade, others come before that one. */
  migrations?: Migration[];
  /** Every migration of the project, those of this run too. */
  schemaHistory?: HistoryEntry[];
}

/** Turns the Model into files. It is pure: the same input gives the same bytes on every machine. */
export interface Cartridge {
  name: string;
  generate(input: CartridgeInput): OutputFile[];
}

export const FOLDERS = {
  model: 'src/main/ivif',
  templates: 'src/main/ivif-templates',
  generated: 'src/main/ivif-generated-sources',
  schemas: 'src/main/ivif-generated-sources/schemas',
  generatedJava: 'src/main/ivif-generated-sources/java',
  generatedResources: 'src/main/ivif-generated-sources/resources',
  generatedWeb: 'src/main/ivif-generated-sources/webapp',
  java: 'src/main/java',
  web: 'src/main/webapp',
  resources: 'src/main/resources',
  migrations: 'src/main/resources/db/migration',
  tests: 'src/test/java',
} as const;
