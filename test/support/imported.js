import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkModel } from '../../dist/lib/check/link.js';
import { modelFiles, openProject } from '../../dist/lib/workspace/project.js';
import { createDatabase } from './databases.js';
import { REPOSITORY } from './environment.js';
import { ivif, Project } from './project.js';

const RUNTIME_TABLES = /^(ivif_|flyway_)/;

export const nameOf = ({ url }) => url.slice(url.lastIndexOf('/') + 1);
export const addressOf = (database) => database.url.replace('jdbc:', '').replace('//', `//${database.user}@`);
export const fixtureOf = (kind) => readFileSync(join(REPOSITORY, `test/fixtures/databases/${kind}.sql`), 'utf8');

function client(database, [postgresql, mariadb], input) {
  const [command, ...args] = database.kind === 'postgresql' ? postgresql : mariadb;
  const login = ['-h', '127.0.0.1', database.kind === 'postgresql' ? '-U' : '-u', database.user];
  const { status, stdout, stderr } = spawnSync(command, [...login, nameOf(database), ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  assert.equal(status, 0, stderr);
  return stdout;
}

/** Runs a script of any size, as one transaction where the database can. */
export function load(database, sql) {
  client(
    database,
    [
      ['psql', '-q1', '-v', 'ON_ERROR_STOP=1', '-f', '-'],
      ['mariadb', '--default-character-set=utf8mb4'],
    ],
    sql,
  );
  return database;
}

export function databaseWith(context, kind, ...scripts) {
  return scripts.reduce(load, createDatabase(context, kind));
}

/** The schema as the database's own tool dumps it, without the tables of the runtime. */
export function schemaOf(database) {
  const runtime =
    database.kind === 'mariadb'
      ? database
          .query('show tables')
          .split('\n')
          .filter((name) => RUNTIME_TABLES.test(name))
      : [];
  return client(database, [
    ['pg_dump', '--schema-only', '--no-owner', '-T', 'ivif_*', '-T', 'flyway_*'],
    [
      'mariadb-dump',
      '--no-data',
      '--routines',
      '--compact',
      ...runtime.map((name) => `--ignore-table=${nameOf(database)}.${name}`),
    ],
  ])
    .replace(/^(\\|--|\/\*!50003 SET|\/\*!50001 SET|DO SETVAL|SELECT SETVAL).*\n| AUTO_INCREMENT=\d+/gm, '')
    .replace(/trigger (?:if not exists )?`?(\w+).*?(?= for each row)/g, 'trigger $1')
    .replaceAll(nameOf(database), 'db');
}

/** Every row of every table, exactly. */
export function rowsOf(database) {
  return client(database, [
    ['pg_dump', '--data-only', '--inserts', '-T', 'ivif_*', '-T', 'flyway_*'],
    ['mariadb-dump', '--no-create-info', '--compact', '--hex-blob', '--skip-extended-insert'],
  ])
    .split(/^INSERT INTO /m)
    .slice(1)
    .map((row) => row.slice(0, row.indexOf(');\n')))
    .filter((row) => !/^`(ivif|flyway)_/.test(row))
    .sort();
}

export function importedProject(database, ...flags) {
  const project = new Project();
  const args = ['new', 'shop', '--yes', '--package', 'com.acme', '--from', addressOf(database), ...flags];
  const { status, output } = ivif(dirname(project.root), args, { IVIF_DATABASE_PASSWORD: database.password });
  assert.equal(status, 0, output);
  return Object.assign(project, { report: output });
}

export function modelOf({ root }) {
  return checkModel(modelFiles(root), openProject(root).settings).model;
}

/** Runs the project's migrations with the database's own client, from the one at `first` on. */
export function migrate(project, database, first = 0) {
  for (const path of project.migrations(database.kind).slice(first)) load(database, project.read(path));
  return database;
}
