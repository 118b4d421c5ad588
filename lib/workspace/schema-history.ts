import { basename } from 'node:path';
import { FOLDERS } from '../cartridges/cartridge.js';
import type { HistoryEntry } from '../schema/history.js';
import type { Migration, Step } from '../schema/steps.js';
import { ExitCode, UserError } from '../support/errors.js';
import { filesUnder, readIfPresent, STATE, type Write, writeOver } from './disk.js';
import { FORMAT_VERSION, requireReadableVersion } from './manifest.js';

const GENERATED_MARK = '-- Generated from the model.';

export interface SchemaHistory {
  entries: HistoryEntry[];
  /** Of every migration file, hand-written ones too. */
  versions: string[];
  /** Generated migrations whose steps are no longer in `.ivif`. */
  unrecorded: string[];
}

export function readSchemaHistory(root: string): SchemaHistory {
  const entries = filesUnder(root, STATE.schema)
    .filter((path) => /\/[\d.]+\.json$/.test(path))
    .map((path) => readEntry(root, path));
  const migrations = filesUnder(root, FOLDERS.migrations).flatMap((path) => {
    const version = /^V(\d[\d._]*?)__/.exec(basename(path))?.[1];
    return version ? [{ path, version }] : [];
  });
  const recorded = new Set(entries.map(({ version }) => version));
  const unrecorded = migrations.filter(
    ({ path, version }) => !recorded.has(version) && readIfPresent(root, path)?.toString().startsWith(GENERATED_MARK),
  );
  return {
    entries,
    versions: migrations.map(({ version }) => version),
    unrecorded: [...new Set(unrecorded.map(({ version }) => version))],
  };
}

function readEntry(root: string, path: string): HistoryEntry {
  let stored: { formatVersion?: number; steps?: Step[] } | undefined;
  try {
    stored = JSON.parse(readIfPresent(root, path)?.toString() ?? '') as typeof stored;
  } catch {
    stored = undefined;
  }
  requireReadableVersion(stored?.formatVersion, path);
  if (!Array.isArray(stored?.steps))
    throw new UserError(`${path} is damaged. Restore it from version control.`, ExitCode.conflicts);
  return { version: basename(path, '.json'), steps: stored.steps };
}

export function historyWrite({ version, steps }: Pick<Migration, 'version' | 'steps'>): Write {
  const lines = steps.map((step) => `    ${JSON.stringify(step)}`).join(',\n');
  return writeOver(
    `${STATE.schema}/${version}.json`,
    undefined,
    `{\n  "formatVersion": ${FORMAT_VERSION},\n  "steps": [\n${lines}\n  ]\n}\n`,
  );
}
