import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { ExitCode, UserError } from '../support/errors.js';
import { sha256 } from '../support/names.js';
import { readFromDisk, STATE, staysInside, type Write } from './disk.js';

const JOURNAL = `${STATE.pending}/journal.json`;

interface JournalEntry extends Omit<Write, 'content'> {
  /** The name of the new content among the staged files; absent for a deletion. */
  staged?: string;
}

/**
 * Makes all the changes or none. The contents go to a folder of their own first; then a journal appears, in one rename, and from that
 * moment the change counts as made: if the process dies while moving files, the next run moves the rest.
 */
export function commit(root: string, writes: Write[]): void {
  if (writes.length === 0) return;
  const changed = writes.find((write) => !isAsPlanned(root, write));
  if (changed)
    throw new UserError(
      `${changed.path} changed while the generator was running. Nothing was written; run it again.`,
      ExitCode.conflicts,
    );

  const journal = writes.map(({ path, content, replaces }, index): JournalEntry => ({
    path,
    replaces,
    staged: content && String(index),
  }));
  try {
    mkdirSync(join(root, STATE.pending), { recursive: true });
    for (const [index, { content }] of writes.entries())
      if (content) writeFileSync(join(root, STATE.pending, String(index)), content);
    writeFileSync(join(root, `${JOURNAL}.new`), JSON.stringify(journal));
  } catch (error) {
    rmSync(join(root, STATE.pending), { recursive: true, force: true });
    throw error;
  }
  renameSync(join(root, `${JOURNAL}.new`), join(root, JOURNAL));
  finishPending(root);
}

/** Completes a change whose journal exists, and clears away one that never got so far. */
export function finishPending(root: string): void {
  const journal = readFromDisk(root, JOURNAL);
  const folders = new Map<string, boolean>();
  for (const entry of journal ? (JSON.parse(journal.toString()) as JournalEntry[]) : []) {
    // A file that was edited since the interruption is the user's to keep.
    if (staysInside(root, entry.path, folders) && isAsPlanned(root, entry)) move(root, entry);
  }
  rmSync(join(root, JOURNAL), { force: true });
  rmSync(join(root, STATE.pending), { recursive: true, force: true });
}

function isAsPlanned(root: string, { path, replaces }: JournalEntry): boolean {
  const present = readFromDisk(root, path);
  return (present && sha256(present)) === replaces;
}

function move(root: string, { path, staged, replaces }: JournalEntry): void {
  const target = join(root, path);
  if (staged === undefined) {
    rmSync(target, { force: true });
    for (
      let folder = dirname(target);
      folder.length > root.length && readdirSync(folder).length === 0;
      folder = dirname(folder)
    )
      rmdirSync(folder);
    return;
  }
  const source = join(root, STATE.pending, String(Number(staged)));
  if (!existsSync(source)) return;
  if (replaces) chmodSync(source, statSync(target).mode);
  else mkdirSync(dirname(target), { recursive: true });
  renameSync(source, target);
}
