import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../../support/errors.js';

type Describe = (location: string, stats: Stats) => string | Buffer;

/** Differs when a file at or below these paths has other bytes or another name. */
export function contentsOf(root: string, paths: string[], skips?: (path: string) => boolean): string {
  return fingerprint(root, paths, (location) => readFileSync(location), skips);
}

/** Differs when a file at or below these paths has been written. It reads none of them. */
export function timesOf(root: string, paths: string[]): string {
  return fingerprint(root, paths, (_, { mtimeMs, ctimeMs }) => `${mtimeMs} ${ctimeMs}`);
}

function fingerprint(root: string, paths: string[], describe: Describe, skips?: (path: string) => boolean): string {
  const hash = createHash('sha256');
  /** Links are followed, and may lead in a circle. */
  const visit = (path: string, ancestors: string[]): void => {
    if (skips?.(path)) return;
    const location = join(root, path);
    try {
      const stats = statSync(location);
      if (stats.isFile()) hash.update(`${path}\0${stats.size}\0`).update(describe(location, stats));
      const folder = stats.isDirectory() ? realpathSync.native(location) : undefined;
      if (folder === undefined || ancestors.includes(folder)) return;
      for (const name of readdirSync(location).sort()) visit(path ? `${path}/${name}` : name, [...ancestors, folder]);
    } catch (error) {
      // An editor's temporary file may have gone, and what we cannot read, a build cannot either.
      if (!['ENOENT', 'ENOTDIR', 'ELOOP', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
    }
  };
  for (const path of paths) visit(path, []);
  return hash.digest('hex');
}
