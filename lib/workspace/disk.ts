import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { getOrAdd } from '../support/collections.js';
import { errorCode } from '../support/errors.js';
import { compareText, sha256 } from '../support/names.js';

export const STATE = {
  folder: '.ivif',
  manifest: '.ivif/manifest.json',
  output: '.ivif/output',
  renamed: '.ivif/renamed',
  sorted: '.ivif/sorted',
  imported: '.ivif/imported',
  generator: '.ivif/generator',
  /** Only format 1 has it. */
  bases: '.ivif/base',
  schema: '.ivif/schema',
  backups: '.ivif/backups',
  pending: '.ivif/pending',
  lock: '.ivif/lock',
} as const;

/** One change of a project. Without `content`, the file is deleted. */
export interface Write {
  path: string;
  content?: Buffer;
  /** The hash of the bytes that the file had when the change was planned; absent if there was no file. */
  replaces?: string;
}

/** Files that are staged and not yet written, by their absolute paths. */
export interface Overlay {
  /** A staged deletion has no content. */
  get(location: string): { content?: Buffer } | undefined;
  under(folder: string): string[];
}

const overlays = new AsyncLocalStorage<Overlay>();

/** While the work runs, whatever reads a project through this module sees the staged files in place of the disk's. */
export function readingThrough<T>(overlay: Overlay, work: () => T): T {
  return overlays.run(overlay, work);
}

export function readIfPresent(root: string, path: string): Buffer | undefined {
  const staged = overlays.getStore()?.get(join(root, path));
  return staged ? staged.content : readFromDisk(root, path);
}

/** The staged files below a folder of the project, by their paths from the project. A deleted one has no content. */
export function stagedUnder(root: string, folder: string): Pick<Write, 'path' | 'content'>[] {
  const overlay = overlays.getStore();
  return (overlay?.under(join(root, folder)) ?? []).map((location) => ({
    path: pathIn(root, location),
    content: overlay?.get(location)?.content,
  }));
}

/** A file's path from the project, with `/` on every system. */
export function pathIn(root: string, location: string): string {
  // `relative` resolves both paths anew, which shows when there are thousands.
  const isPlainlyBelow = location.startsWith(root + sep) && !/[\\/](\.\.?)?([\\/]|$)/.test(location);
  return (isPlainlyBelow ? location.slice(root.length + 1) : relative(root, location)).replaceAll(sep, '/');
}

/** The file as it is on disk, even if a change of it is staged. */
export function readFromDisk(root: string, path: string): Buffer | undefined {
  const location = join(root, path);
  try {
    // Asking first is much cheaper than the error, which a new project would meet thousands of times.
    return statSync(location, { throwIfNoEntry: false }) && readFileSync(location);
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** The files below a folder of the project, if there is one, as sorted paths from the project. */
export function filesUnder(root: string, folder: string): string[] {
  const location = join(root, folder);
  const paths = new Set(
    (existsSync(location) ? readdirSync(location, { recursive: true, withFileTypes: true }) : [])
      .filter((entry) => !entry.isDirectory())
      .map((entry) => pathIn(root, join(entry.parentPath, entry.name))),
  );
  for (const { path, content } of stagedUnder(root, folder))
    if (content) paths.add(path);
    else paths.delete(path);
  return [...paths].sort(compareText);
}

export function writeOver(path: string, present: Buffer | undefined, content: Buffer | string | undefined): Write {
  return {
    path,
    content: typeof content === 'string' ? Buffer.from(content) : content,
    replaces: present && sha256(present),
  };
}

/**
 * Whether a path from a manifest, a journal or a cartridge stays inside the project, through links too. Who asks for many
 * paths at once passes `folders`, in which the answer for each folder is kept.
 */
export function staysInside(root: string, path: string, folders = new Map<string, boolean>()): boolean {
  if (isAbsolute(path) || /[\\:\0]|(^|\/)(\.{0,2}|\.git)(\/|$)/.test(path)) return false;
  return getOrAdd(folders, dirname(path), () => isInside(root, dirname(join(root, path))));
}

function isInside(root: string, location: string): boolean {
  let folder = location;
  while (!existsSync(folder) && folder.length > root.length) folder = dirname(folder);
  return !existsSync(folder) || relative(realpathSync.native(root), realpathSync.native(folder)).split(sep)[0] !== '..';
}
