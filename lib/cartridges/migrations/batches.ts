/** With its default settings, PostgreSQL has room for some 6,400 locks, and a statement takes up to four. */
const BATCH_SIZE = 1000;

const REPEATABLE =
  /^(create (table|sequence|(unique )?index) if not exists |alter table .+? (add column if not exists |drop constraint if exists .+, add constraint ))/;

/** Otherwise each new foreign key would log that it did not exist yet. */
const QUIET = 'set local client_min_messages = warning';

/**
 * PostgreSQL locks whatever a transaction creates, and runs out of locks at some hundreds of tables. So a long migration
 * commits on the way, for as long as all that it has done could be done again after a failure.
 */
export function inBatches(statements: string[]): string[] {
  const firstOther = statements.findIndex((sql) => !REPEATABLE.test(sql));
  const repeatable = firstOther < 0 ? statements.length : firstOther;
  if (repeatable <= BATCH_SIZE) return statements;
  return statements.flatMap((sql, index) =>
    index % BATCH_SIZE === 0 && index <= repeatable ? [...(index > 0 ? ['commit'] : []), QUIET, sql] : [sql],
  );
}
