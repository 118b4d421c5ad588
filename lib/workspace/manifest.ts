import { UserError } from '../support/errors.js';
import { compareText } from '../support/names.js';
import { readIfPresent, STATE } from './disk.js';

export const FORMAT_VERSION = 1;

export interface ManifestEntry {
  owner: 'generator' | 'user';
  /** Of what the generator last wrote. After a git conflict, there is one from each branch. */
  hashes: string[];
  /** The user chose to keep an edit: the hashes of the edited file and of what would have replaced it. */
  kept?: string;
}

export type Manifest = Map<string, ManifestEntry>;

const ENTRY = /^\s*(".*"): \["(generator|user)", "(\w+)"(?:, "([\w ]+)")?\],?\s*$/gm;

export function requireReadableVersion(version: unknown, path: string): void {
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new UserError(`${path} was written by a later version of generator-ivif. Update the generator.`);
  }
}

/** It is JSON with an entry on each line, and is read by lines, so that git's conflict markers do no harm. */
export function readManifest(root: string): Manifest {
  const text = readIfPresent(root, STATE.manifest)?.toString() ?? '';
  requireReadableVersion(Number(/"formatVersion": (\d+)/.exec(text)?.[1]), STATE.manifest);
  const manifest: Manifest = new Map();
  for (const [, quoted = '""', owner, hash = '', kept] of text.matchAll(ENTRY)) {
    const path = quoted.slice(1, -1);
    manifest.set(path, {
      owner: owner === 'user' ? 'user' : 'generator',
      hashes: [...(manifest.get(path)?.hashes ?? []), hash],
      kept,
    });
  }
  return manifest;
}

export function formatManifest(manifest: Manifest): string {
  const lines = [...manifest]
    .sort(([a], [b]) => compareText(a, b))
    .map(
      ([path, { owner, hashes, kept }]) =>
        `    ${JSON.stringify(path)}: ["${[owner, hashes[0], ...(kept ? [kept] : [])].join('", "')}"]`,
    );
  return `{\n  "formatVersion": ${FORMAT_VERSION},\n  "files": {\n${lines.join(',\n')}\n  }\n}\n`;
}
