import { readIfPresent, STATE, type Write, writeOver } from './disk.js';
import { comparable, fingerprint } from './text.js';

/** Keeps what a file holds before it is rewritten. Each content has a name of its own, so no backup replaces another. */
export function backupOf(root: string, path: string, content: Buffer): Write {
  const backup = `${STATE.backups}/${path}.${fingerprint(comparable(content)).slice(0, 8)}.bak`;
  return writeOver(backup, readIfPresent(root, backup), content);
}
