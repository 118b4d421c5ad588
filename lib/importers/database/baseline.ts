import { type Database, DATABASES, FOLDERS } from '../../cartridges/cartridge.js';
import { migrationPath } from '../../cartridges/migrations/cartridge.js';
import { DIALECTS } from '../../cartridges/migrations/dialects.js';
import { migrationSql } from '../../cartridges/migrations/step-sql.js';
import { columnTypeOf } from '../../model/column-types.js';
import type { Entity } from '../../model/domain.js';
import { columnsOf, isRowNumber } from '../../model/entities.js';
import { nameKey } from '../../model/sql-names.js';
import { recodingOf } from '../../schema/conversions.js';
import { History } from '../../schema/history.js';
import { nextVersion, planMigrations } from '../../schema/plan.js';
import type { Migration, Step } from '../../schema/steps.js';
import { ExitCode, UserError } from '../../support/errors.js';
import { freeName } from '../../support/names.js';
import { readIfPresent, type Write, writeOver } from '../../workspace/disk.js';
import { historyWrite, readSchemaHistory } from '../../workspace/schema-history.js';
import type { ImportResult } from '../importer.js';
import type { Definition } from './catalogue.js';
import type { Source } from './source.js';

export const FLYWAY_TABLE = 'flyway_schema_history';
/** The runtime's `Imports` looks for both. */
const SETTINGS = `${FOLDERS.migrations}/imported.properties`;
const ANSWER = 'ivif_has_it_all';

/**
 * The migration that gives a database what has been imported, and which the imported database passes over. `applied` are
 * the scripts that Flyway has run there.
 */
export function baselineWrites(
  { project: { root }, before, model }: ImportResult,
  source: Source,
  applied?: string[],
): Write[] {
  if (!model.settings.migrations) return [];
  const { entries: history, scripts } = readSchemaHistory(root);
  const otherVersions = before ? [...scripts.keys()] : [];
  const [pending, planned] = [before, model].map((each) =>
    each ? planMigrations({ history, wanted: each.schema, otherVersions }).migrations : [],
  );
  if (pending?.length)
    throw new UserError(
      'The model has changes that no migration has yet. Run "ivif generate", and import again.',
      ExitCode.conflicts,
    );

  const views = model.entities.filter(
    ({ view, table }) => view && !before?.entities.some((old) => old.table === table),
  );
  const after = new History(history).heads.map(({ version }) => version);
  const versions = [...history.map(({ version }) => version), ...otherVersions];
  const { version, steps } = planned?.at(-1) ?? {
    version: versions.length > 0 ? nextVersion(versions, [after, views.map(({ table }) => table)]) : '1',
    steps: [],
  };
  const isOurs = (script: string): boolean =>
    [...scripts.values()].flat().some(({ path }) => path.endsWith(script.replace(/^.*\//, '/')));
  const settings = settingsWrites(root, source, applied?.every(isOurs) ?? true);
  if (steps.length + views.length === 0) return settings;

  const migration: Migration = {
    ...{ version, after, purpose: 'own', description: 'import_schema' },
    steps: steps.map(marked),
    before: before?.schema ?? { tables: [], sequences: [] },
    result: model.schema,
  };
  const sqlFor = (database: Database): string[] =>
    database === source.kind
      ? ownSql(migration, views, model.entities, source)
      : [...migrationSql(migration, DIALECTS[database]), ...views.map((view) => standIn(view, database))];
  const files = DATABASES.map((database) => {
    const head = `-- Written by an import from ${source.server.title}. It is yours, but do not change it once a database has run it.\n`;
    const content =
      head +
      sqlFor(database)
        .map((sql) => `\n${sql};\n`)
        .join('');
    return writeOver(migrationPath(database, migration), undefined, content);
  });
  return [...settings, historyWrite(root, migration), ...files];
}

function marked(step: Step): Step {
  if (step.kind === 'createTable')
    return { ...step, columns: step.columns.map((column) => ({ ...column, imported: true })) };
  return step.kind === 'addColumn' ? { ...step, column: { ...step.column, imported: true } } : step;
}

function settingsWrites(root: string, { tables }: Source, isHistoryOurs: boolean): Write[] {
  if (readIfPresent(root, SETTINGS)) return [];
  const table = freeName('ivif_schema_history', (name) => tables.some((other) => other.name === name));
  const lines = [
    '# With this file, the application starts on a database that has tables and no history of migrations.',
    ...(isHistoryOurs ? [] : [`# Another application keeps its history in ${FLYWAY_TABLE}.`, `history-table=${table}`]),
  ];
  return [writeOver(SETTINGS, undefined, `${lines.join('\n')}\n`)];
}

/** For the kind of database that was imported, new tables and views are created as it defines them. */
function ownSql(migration: Migration, views: Entity[], entities: readonly Entity[], source: Source): string[] {
  const { kind, server } = source;
  const created = [
    ...migration.steps.flatMap((step) => (step.kind === 'createTable' ? [step.table] : [])),
    ...views.map(({ table }) => table),
  ].map((name) => server.storedName(name));
  const present = [...migration.result.tables.map(({ name }) => name), ...entities.map(({ table }) => table)];
  const definitions = runnable(source.definitions, created, new Set(present.map((name) => server.storedName(name))));
  const isDefined = (table: string): boolean => definitions.some(({ owner }) => owner === server.storedName(table));
  const isGiven = (step: Step): boolean =>
    'table' in step
      ? isDefined(step.table)
      : 'sequence' in step && source.sequences.some(({ name }) => nameKey(name) === nameKey(step.sequence.name));
  const generated = (keeps: (step: Step) => boolean): string[] =>
    migrationSql(
      { ...migration, steps: migration.steps.filter((step) => !isGiven(step) && keeps(step)) },
      DIALECTS[kind],
    );
  const isOfColumn = (step: Step): boolean => step.kind.endsWith('Column');
  const firstOwned = definitions.findIndex(({ owner }) => owner !== undefined);
  const sql = definitions.map((definition) => definition.sql);
  const shared = sql.splice(0, firstOwned < 0 ? sql.length : firstOwned);
  const undefinedViews = views.filter(({ table }) => !isDefined(table));
  for (const { table } of undefinedViews)
    source.notes.add(
      'These views need more than was imported, so an empty database gets empty tables for them',
      server.storedName(table),
    );
  return [
    question(migration.steps, created, source),
    ...shared,
    ...generated(isOfColumn),
    ...undefinedViews.map((view) => standIn(view, kind)),
    ...sql,
    ...generated((step) => !isOfColumn(step)),
  ];
}

/** What belongs to the created tables or to none, and needs nothing but the project's tables. */
function runnable(definitions: Definition[], created: string[], present: Set<string>): Definition[] {
  const missing = new Set<string>();
  const begun = new Set<string>();
  return definitions.filter(({ owner, needs }) => {
    if (owner !== undefined && (!created.includes(owner) || missing.has(owner))) return false;
    const canRun = needs.every((name) => present.has(name));
    // The first definition of a view creates it, and the others cannot do without.
    if (owner !== undefined) (canRun || begun.has(owner) ? begun : missing).add(owner);
    return canRun;
  });
}

function question(steps: Step[], created: string[], { server }: Source): string {
  const stored = (name: string): string => server.storedName(name);
  const conditions = [
    ...(created.length > 0 ? [server.hasTables(created)] : []),
    ...steps.flatMap((step) => {
      if (step.kind === 'addColumn') return [server.hasColumn(stored(step.table), stored(step.column.name))];
      if (step.kind !== 'alterColumn') return [];
      return recodingOf(step.to, step.from).removed.map(({ value }) =>
        server.hasOption(stored(step.table), stored(step.to.name), value),
      );
    }),
  ];
  return [
    '-- Where the answer is yes, as in the imported database, the application runs nothing that follows.',
    `select case when ${conditions.join('\n    and ') || 'false'}`,
    `    then 'yes' else 'no' end as ${ANSWER}`,
  ].join('\n');
}

/** An empty table with the columns of a view, where its query cannot run. */
function standIn({ table, fields }: Entity, database: Database): string {
  const dialect = DIALECTS[database];
  const columns = fields
    .filter((field) => !isRowNumber(field))
    .flatMap(columnsOf)
    .map(
      ({ name, field }) => `${dialect.name(name)} ${dialect.type({ ...columnTypeOf(field), mariadbType: undefined })}`,
    );
  return `-- In place of a view.\ncreate table if not exists ${dialect.name(table)} (\n    ${columns.join(',\n    ')}\n)${dialect.tableOptions}`;
}
