import type { Migration } from '../../schema/steps.js';
import { inWords } from '../../schema/words.js';
import { type Cartridge, type Database, DATABASES, FOLDERS, type OutputFile } from '../cartridge.js';
import { inBatches } from './batches.js';
import { DIALECTS } from './dialects.js';
import { numberingSql } from './positions.js';
import { migrationSql } from './step-sql.js';

export const GENERATED_MARK = '-- Generated from the model.';

/** One Flyway migration for each of this run's changes, in the SQL of each database. */
export const migrationsCartridge: Cartridge = {
  name: 'migrations',
  generate: ({ migrations = [] }) => migrations.flatMap(migrationFiles),
};

export function migrationPath(
  folder: Database | 'common',
  { version, description }: Pick<Migration, 'version' | 'description'>,
): string {
  return `${FOLDERS.migrations}/${folder}/V${version}__${description}.sql`;
}

/** Every database gets the file if one has something to do, so that all count the same versions. */
function migrationFiles(migration: Migration): OutputFile[] {
  const scripts = DATABASES.map((database) => {
    const statements = [migrationSql, numberingSql].flatMap((sql) => sql(migration, DIALECTS[database]));
    return { database, statements: database === 'postgresql' ? inBatches(statements) : statements };
  });
  if (scripts.every(({ statements }) => statements.length === 0)) return [];
  const head =
    migration.purpose === 'own'
      ? ['-- This migration is yours. It began as a draft, which may fail on your rows or lose some: check it.']
      : [`${GENERATED_MARK} Do not change it once a database has run it.`, ...inWords(migration).map(comment)];
  return scripts.map(({ database, statements }) => ({
    path: migrationPath(database, migration),
    content: `${head.join('\n')}\n${statements.map((sql) => `\n${sql};\n`).join('')}`,
    owner: 'history',
  }));
}

function comment(sentence: string): string {
  return `-- ${sentence.replace(/[\r\n]/g, ' ')}`;
}
