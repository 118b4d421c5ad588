import { type Database, DATABASES, FOLDERS } from '../../cartridges/cartridge.js';
import { DIALECTS } from '../../cartridges/migrations/dialects.js';
import { migrationSql } from '../../cartridges/migrations/step-sql.js';
import { History } from '../../schema/history.js';
import type { HistoryEntry } from '../../schema/steps.js';
import { ExitCode, UserError } from '../../support/errors.js';
import { STATE } from '../../workspace/disk.js';
import { recordPath, type SchemaHistory } from '../../workspace/schema-history.js';
import { GitHistory } from '../../workspace/state/git-history.js';

const NOTHING = { tables: [], sequences: [] };

export function hasSql({ steps, purpose }: HistoryEntry): boolean {
  return purpose !== undefined && purpose !== 'join'
    ? true
    : migrationSql({ steps, before: NOTHING, result: NOTHING }, DIALECTS.h2).length > 0;
}

/**
 * The newest migrations whose SQL has been deleted while their records stayed. They count as undone. Where that would be a
 * guess, it stops and explains. Older files may have been archived, which is the user's affair.
 */
export function deletedMigrations(root: string, stored: SchemaHistory, database: Database): HistoryEntry[] {
  const deleted: HistoryEntry[] = [];
  const passed: HistoryEntry[] = [];
  const whole = new History(stored.entries);
  const lacksScript = ({ version }: HistoryEntry): boolean => !stored.scripts.has(version);
  let rest = whole;
  for (;;) {
    const newest = rest.heads.find(lacksScript);
    if (!newest) break;
    // One that only records something has no SQL, and goes only with an earlier one.
    passed.push(newest);
    if (hasSql(newest))
      deleted.push(...passed.filter((other) => !deleted.includes(other) && whole.lineage(other).has(newest)));
    rest = rest.only((other) => other !== newest);
  }
  requireEveryFolder(rest.heads, stored, database);
  requireUncommitted(root, deleted);
  return deleted;
}

/** A migration that has lost the SQL of only some databases is neither there nor undone. */
function requireEveryFolder(newest: HistoryEntry[], { entries, scripts }: SchemaHistory, database: Database): void {
  const foldersOf = ({ version }: HistoryEntry): string[] => (scripts.get(version) ?? []).map(({ folder }) => folder);
  const generated = entries.filter((entry) => entry.purpose !== 'own' && scripts.has(entry.version));
  for (const entry of newest.filter((each) => generated.includes(each) && !foldersOf(each).includes('common'))) {
    const others = generated.filter((other) => other !== entry);
    // A team may keep the SQL of its own database only.
    const isKept = (folder: string): boolean =>
      folder === database || (others.length > 0 && others.every((other) => foldersOf(other).includes(folder)));
    const folder = DATABASES.find((name) => !foldersOf(entry).includes(name) && isKept(name));
    if (folder)
      throw new UserError(
        `The SQL of migration V${entry.version} is missing from ${FOLDERS.migrations}/${folder}. Restore it, or take the whole migration back with "ivif migration undo".`,
        ExitCode.conflicts,
      );
  }
}

function requireUncommitted(root: string, deleted: HistoryEntry[]): void {
  if (deleted.length === 0) return;
  const committed = new GitHistory(root).committedFiles([STATE.schema]);
  const shared = deleted
    .filter((entry) => entry.purpose !== 'own' || entry.steps.length > 1)
    .filter(({ version }) => committed.has(recordPath(version)));
  if (shared[0])
    throw new UserError(
      `The SQL of migration V${shared.at(-1)?.version ?? ''} has been deleted, but it is committed, and ${STATE.schema} still says what it did.\n` +
        `If a database has run it, restore its files from git; the next migration then takes the change back.\n` +
        `If none has, delete ${shared.map(({ version }) => recordPath(version)).join(' and ')} too.`,
      ExitCode.conflicts,
    );
}
