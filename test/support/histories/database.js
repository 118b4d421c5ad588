import assert from 'node:assert/strict';
import { compareVersions } from '../../../dist/lib/schema/history.js';
import { createDatabase } from '../databases.js';

const MIGRATIONS = 'src/main/resources/db/migration';

const HERE = { h2: 'current_schema', postgresql: 'current_schema', mariadb: 'database()' };
const INDEXES = {
  h2: "select table_name, index_name, column_name from information_schema.index_columns where index_name regexp '(?i)^(ix|uk)_' and index_name not like '%_INDEX_%'",
  postgresql:
    "select tablename, indexdef from pg_indexes where schemaname = current_schema and indexname not like '%_pkey%'",
  mariadb:
    "select table_name, index_name, column_name from information_schema.statistics where table_schema = database() and index_name not like 'fk%'",
};

/** A database that runs a project's SQL as Flyway would: what it lacks, in the order of the versions. */
export class MigratedDatabase {
  applied = [];

  constructor(context, jdbc, kind) {
    this.kind = kind;
    const database = createDatabase(context, kind);
    this.name = /\/(\w+)(\?|$)/.exec(database.url)?.[1];
    const url = kind === 'h2' ? database.url.replace(':file:', ':mem:') : database.url;
    this.run = (sql) => jdbc.run({ ...database, url }, sql);
  }

  async reset() {
    const statements = {
      h2: ['drop all objects'],
      postgresql: ['set synchronous_commit = off', 'drop schema public cascade', 'create schema public'],
      mariadb: [`drop database ${this.name}`, `create database ${this.name}`, `use ${this.name}`],
    };
    for (const sql of statements[this.kind]) await this.run(sql);
    this.applied = [];
  }

  quote(name) {
    return this.kind === 'mariadb' ? `\`${name.replaceAll('"', '')}\`` : name;
  }

  async runScript(path, text) {
    for (const sql of text.replace(/^--.*\n/gm, '').split(/;\n(?:\n|$)/))
      if (sql.trim()) await this.run(sql.trim()).catch((error) => assert.fail(`${path}: ${error.message}`));
  }

  /** False if it has run a migration that is gone, and cannot catch up. */
  async migrate(project) {
    const scripts = [this.kind, 'common']
      .filter((folder) => project.has(`${MIGRATIONS}/${folder}`))
      .flatMap((folder) => project.migrations(folder))
      .map((path) => ({ path, version: /\/V([\d.]+)__/.exec(path)[1] }))
      .sort((a, b) => compareVersions(a.version, b.version));
    const isKnown = (version) => scripts.some((script) => script.version === version);
    const runUpTo = async (last) => {
      for (const { path, version } of scripts) {
        if (this.applied.includes(version) || (last && compareVersions(version, last) > 0)) continue;
        await this.runScript(path, project.read(path));
        this.applied.push(version);
      }
    };
    for (let gone; (gone = this.applied.findLast((version) => !isKnown(version)));) {
      const path = `${MIGRATIONS}/local/${gone}.json`;
      if (!project.has(path)) return false;
      const { follows, sql, replaces, standsFor } = JSON.parse(project.read(path));
      if (follows) await runUpTo(follows);
      for (const statement of sql[this.kind])
        await this.run(statement).catch((error) => assert.fail(`${path}: ${error.message}`));
      const successors = standsFor.filter(
        (version) => isKnown(version) || project.has(`${MIGRATIONS}/local/${version}.json`),
      );
      this.applied = [
        ...this.applied.filter((version) => isKnown(version) || !replaces.includes(version)),
        ...successors,
      ];
    }
    await runUpTo();
    return true;
  }

  /** Its columns, indexes, foreign keys and sequences, as sorted lines. */
  async schema() {
    const here = HERE[this.kind];
    const queries = [
      `select table_name, column_name, data_type, character_maximum_length, is_nullable from information_schema.columns where table_schema = ${here}`,
      `select table_name, constraint_name from information_schema.table_constraints where table_schema = ${here} and constraint_type = 'FOREIGN KEY'`,
      INDEXES[this.kind],
      ...(this.kind === 'mariadb'
        ? []
        : [`select sequence_name from information_schema.sequences where sequence_schema = ${here}`]),
    ];
    const rows = [];
    for (const sql of queries) rows.push(...(await this.run(sql)));
    return rows.map((row) => row.join(' ').toLowerCase()).sort();
  }
}
