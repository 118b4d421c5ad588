import { DATABASES, FOLDERS } from '../cartridges/cartridge.js';
import { DIALECTS } from '../cartridges/migrations/dialects.js';
import { migrationSql } from '../cartridges/migrations/step-sql.js';
import type { CatchUp } from '../schema/catch-ups.js';
import type { Replaced } from '../schema/replaced.js';
import { readIfPresent, type Write, writeOver } from './disk.js';

/** What the databases on this machine need, since they may have run migrations that were never shared. Git ignores it. */
const LOCAL = `${FOLDERS.migrations}/local`;
/** The migrations that have been taken out, until the next generation says what takes their place. */
const UNSETTLED = `${LOCAL}/unsettled.json`;

export function readUnsettled(root: string): Replaced | undefined {
  try {
    const stored = JSON.parse(readIfPresent(root, UNSETTLED)?.toString() ?? '{}') as Partial<Replaced>;
    return stored.entries && { entries: stored.entries, areSquashed: stored.areSquashed === true };
  } catch {
    return undefined;
  }
}

export function unsettledWrites(root: string, replaced: Replaced | undefined): Write[] {
  if (replaced) return localWrites(root, [[UNSETTLED, replaced]]);
  const present = readIfPresent(root, UNSETTLED);
  return present ? [writeOver(UNSETTLED, present, undefined)] : [];
}

export function catchUpPath(version: string): string {
  return `${LOCAL}/${version}.json`;
}

/** The runtime's `ReplacedMigrations` reads these. */
export function catchUpWrites(root: string, catchUps: CatchUp[]): Write[] {
  return localWrites(
    root,
    catchUps.map((catchUp) => {
      const { version, replaces, follows, standsFor } = catchUp;
      const sql = Object.fromEntries(
        DATABASES.map((database) => [database, migrationSql(catchUp, DIALECTS[database])]),
      );
      return [catchUpPath(version), { replaces, follows, standsFor, sql }];
    }),
  );
}

function localWrites(root: string, files: [path: string, content: object][]): Write[] {
  const ignore = `${LOCAL}/.gitignore`;
  return [
    ...(files.length > 0 && !readIfPresent(root, ignore) ? [writeOver(ignore, undefined, '*\n')] : []),
    ...files.map(([path, content]) =>
      writeOver(path, readIfPresent(root, path), `${JSON.stringify(content, null, 2)}\n`),
    ),
  ];
}

export function isLocal(path: string): boolean {
  return path.startsWith(`${LOCAL}/`);
}
