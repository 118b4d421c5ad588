import { isDefined } from '../support/collections.js';
import { UserError } from '../support/errors.js';
import { filesUnder, readIfPresent, STATE, type Write, writeOver } from './disk.js';
import { comparable } from './text.js';

export const FORMAT_VERSION = 3;

/** In format 1, the manifest listed every file with the fingerprint of what the generator last wrote. */
interface ListedFile {
  path: string;
  owner: 'generator' | 'user';
  hash: string;
  kept?: string;
}

const LISTED = /"(.*)":\s*\[\s*"(generator|user)",\s*"(\w+)"(?:,\s*"([\w ]+)")?\s*\]/g;
const MANIFEST = `{\n  "formatVersion": ${FORMAT_VERSION}\n}\n`;
const BASE_SUFFIX = '.base';

export function requireReadableVersion(version: unknown, path: string): void {
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new UserError(`${path} was written by a later version of generator-ivif. Update the generator.`);
  }
}

/** Of a merge that left several formats in the manifest, the earliest. */
export function manifestFormat(root: string): number {
  return Math.min(FORMAT_VERSION, ...formatsIn(readIfPresent(root, STATE.manifest)?.toString() ?? ''));
}

function formatsIn(manifest: string): number[] {
  return [...manifest.matchAll(/(?<="formatVersion":\s*)\d+/g)].map(Number);
}

/** The list is also there after a merge with a branch that has not been upgraded. */
export function readManifest(root: string): ListedFile[] {
  const text = readIfPresent(root, STATE.manifest)?.toString() ?? '';
  for (const version of formatsIn(text)) requireReadableVersion(version, STATE.manifest);
  return listedFiles(text);
}

/** It is read by pattern, so that git's conflict markers do no harm. */
export function listedFiles(manifest: string): ListedFile[] {
  return [...manifest.matchAll(LISTED)].map(([, path = '', owner, hash = '', kept]) => ({
    path,
    owner: owner === 'user' ? 'user' : 'generator',
    hash,
    kept,
  }));
}

/** Format 1 had a plain copy of what the generator last wrote to each of the user's files. They are by that file's path. */
export function readBases(root: string): Map<string, Buffer> {
  const bases = filesUnder(root, STATE.bases).map((path) => {
    const bytes = path.endsWith(BASE_SUFFIX) && readIfPresent(root, path);
    return bytes && ([path.slice(STATE.bases.length + 1, -BASE_SUFFIX.length), bytes] as const);
  });
  return new Map(bases.filter(isDefined));
}

/** Removes what is left of format 1. The manifest keeps only its version, at which the first release stops. */
export function manifestWrites(root: string): Write[] {
  const present = readIfPresent(root, STATE.manifest);
  const squeezed = (text: string): string => text.replace(/\s/g, '');
  return [
    ...(present && squeezed(comparable(present)) === squeezed(MANIFEST)
      ? []
      : [writeOver(STATE.manifest, present, MANIFEST)]),
    ...filesUnder(root, STATE.bases).map((path) => writeOver(path, readIfPresent(root, path), undefined)),
  ];
}
