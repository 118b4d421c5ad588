import { FOLDERS } from '../../cartridges/cartridge.js';
import { inOrder } from '../../schema/history.js';
import type { HistoryEntry } from '../../schema/steps.js';
import { unique } from '../../support/collections.js';
import { STATE } from '../../workspace/disk.js';
import { readSchemaHistory, recordPath } from '../../workspace/schema-history.js';
import { GitHistory } from '../../workspace/state/git-history.js';

/** A migration with its files. One that the user wrote without the generator has no entry. */
export interface Listed {
  version: string;
  entry?: HistoryEntry;
  /** Its SQL files. */
  paths: string[];
  isOwn: boolean;
  isCommitted: boolean;
}

export function listMigrations(root: string): Listed[] {
  const { entries, scripts, unrecorded } = readSchemaHistory(root);
  const committed = new GitHistory(root).committedFiles([STATE.schema, FOLDERS.migrations]);
  const byVersion = new Map(entries.map((entry) => [entry.version, entry]));
  return inOrder(
    unique([...byVersion.keys(), ...scripts.keys()]).map((version) => {
      const [entry, paths] = [byVersion.get(version), (scripts.get(version) ?? []).map(({ path }) => path)];
      const isOwn = entry ? entry.purpose === 'own' : !unrecorded.includes(version);
      return {
        version,
        entry,
        paths,
        isOwn,
        isCommitted: [...paths, recordPath(version)].some((path) => committed.has(path)),
      };
    }),
  );
}
