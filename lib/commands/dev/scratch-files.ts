import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesUnder, readFromDisk } from '../../workspace/disk.js';

/** Writes a file of the build folder, unless it has this content already. Some hold keys. */
export function writeScratch(root: string, path: string, content: string | Buffer): void {
  if (readFromDisk(root, path)?.equals(Buffer.from(content))) return;
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content, { mode: 0o600 });
}

/** Leaves these files in a folder, by their paths from it, and no others. */
export function fillScratch(root: string, folder: string, files: Map<string, string | Buffer>): void {
  for (const path of filesUnder(root, folder)) if (!files.has(path.slice(folder.length + 1))) rmSync(join(root, path));
  for (const [path, content] of files) writeScratch(root, `${folder}/${path}`, content);
}
