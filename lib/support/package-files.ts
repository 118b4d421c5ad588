import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compareText } from './names.js';

/** This file runs from `dist/lib/support`. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../../../', import.meta.url));

/** A text file that ships with the generator, with the same line ends however it was checked out. */
export function readPackageFile(path: string): string {
  return readFileSync(join(PACKAGE_ROOT, path), 'utf8').replaceAll('\r\n', '\n');
}

/** The files below a folder of the generator, as sorted paths relative to that folder. */
export function listPackageFiles(folder: string): string[] {
  const root = join(PACKAGE_ROOT, folder);
  return readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort(compareText);
}
