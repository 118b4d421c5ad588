import { type Cartridge, DATABASES, FOLDERS } from '../cartridge.js';
import { DIALECTS } from './dialects.js';
import { migrationSql } from './step-sql.js';

/** One Flyway migration for this run's change, in the SQL of each database. */
export const migrationsCartridge: Cartridge = {
  name: 'migrations',
  generate({ migration }) {
    if (!migration) return [];
    return DATABASES.flatMap((database) => {
      const statements = migrationSql(migration, DIALECTS[database]);
      const path = `${FOLDERS.migrations}/${database}/V${migration.version}__${migration.description}.sql`;
      const content = `-- Generated from the model. Do not change it once a database has run it.\n\n${statements.map((sql) => `${sql};\n`).join('\n')}`;
      return statements.length > 0 ? [{ path, content, owner: 'history' as const }] : [];
    });
  },
};
