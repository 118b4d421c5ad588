import { type Database, DATABASES, FOLDERS } from '../../cartridges/cartridge.js';
import { DIALECTS } from '../../cartridges/migrations/dialects.js';
import { migrationSql } from '../../cartridges/migrations/step-sql.js';
import { History } from '../../schema/history.js';
import type { HistoryEntry } from '../../schema/steps.js';
import { ExitCode, UserError } from '../../support/errors.js';
import { committedFiles } from '../../workspace/commits.js';
import { STATE } from '../../workspace/disk.js';
import { recordPath, type SchemaHistory } from '../../workspace/schema-history.js';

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
export function deletedMigrations(
  root: string,
  { entries, scripts }: SchemaHistory,
  database: Database,
): HistoryEntry[] {
  const foldersOf = ({ version }: HistoryEntry): string[] => (scripts.get(version) ?? []).map(({ folder }) => folder);
  const generated = entries.filter((entry) => entry.purpose !== 'own' && scripts.has(entry.version));
  // A team may keep the SQL of its own database only.
  const isKept = (folder: string, except: HistoryEntry): boolean =>
    folder === database ||
    (generated.some((other) => other !== except) &&
      generated.every((other) => other === except || foldersOf(other).includes(folder)));

  const deleted: HistoryEntry[] = [];
  const passed: HistoryEntry[] = [];
  const whole = new History(entries);
  for (let history = whole; ;) {
    const entry = history.heads.find((head) => !scripts.has(head.version));
    if (!entry) {
      for (const head of history.heads.filter(
        (each) => generated.includes(each) && !foldersOf(each).includes('common'),
      )) {
        const folder = DATABASES.find((name) => !foldersOf(head).includes(name) && isKept(name, head));
        if (folder)
          throw new UserError(
            `The SQL of migration V${head.version} is missing from ${FOLDERS.migrations}/${folder}. Restore it, or take the whole migration back with "ivif migration undo".`,
            ExitCode.conflicts,
          );
      }
      break;
    }
    // One that only records something has no SQL, and goes only with an earlier one.
    passed.push(entry);
    if (hasSql(entry))
      deleted.push(...passed.filter((other) => !deleted.includes(other) && whole.lineage(other).has(entry)));
    history = history.only((other) => other !== entry);
  }

  const committed = deleted.length > 0 ? committedFiles(root, [STATE.schema]) : new Set();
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
  return deleted;
}
