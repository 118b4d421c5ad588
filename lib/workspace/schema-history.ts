import { basename, dirname } from 'node:path';
import { FOLDERS } from '../cartridges/cartridge.js';
import { GENERATED_MARK } from '../cartridges/migrations/cartridge.js';
import type { HistoryEntry, Step } from '../schema/steps.js';
import { groupBy, unique } from '../support/collections.js';
import { ExitCode, UserError } from '../support/errors.js';
import { filesUnder, readIfPresent, STATE, type Write, writeOver } from './disk.js';
import { requireReadableVersion } from './manifest.js';
import type { GitHistory } from './state/git-history.js';
import { toBytes } from './text.js';

/** Of the records. A record of version 1 does not say which migrations it follows, and is never rewritten. */
const RECORD_VERSION = 2;

export interface Script {
  path: string;
  version: string;
  /** A database's name, or `common`. */
  folder: string;
}

export interface SchemaHistory {
  entries: HistoryEntry[];
  /** The migration files of each version, hand-written ones too. */
  scripts: Map<string, Script[]>;
  /** Generated migrations whose steps are no longer in `.ivif`. */
  unrecorded: string[];
}

export function recordPath(version: string): string {
  return `${STATE.schema}/${version}.json`;
}

export function readSchemaHistory(root: string): SchemaHistory {
  const all = filesUnder(root, FOLDERS.migrations).flatMap((path) => {
    const version = /^V(\d[\d._]*?)__/.exec(basename(path))?.[1];
    return version ? [{ path, version, folder: basename(dirname(path)) }] : [];
  });
  const scripts = groupBy(all, ({ version }) => version);
  const textOf = ({ path }: Script): string => readIfPresent(root, path)?.toString() ?? '';
  const entries = filesUnder(root, STATE.schema)
    .filter(isRecord)
    .map((path) => parseEntry(path, readIfPresent(root, path)))
    .map((entry) =>
      entry.purpose === 'own' ? withScript(entry, (scripts.get(entry.version) ?? []).map(textOf)) : entry,
    );
  const recorded = new Set(entries.map(({ version }) => version));
  const unrecorded = all.filter((script) => !recorded.has(script.version) && textOf(script).startsWith(GENERATED_MARK));
  return { entries, scripts, unrecorded: unique(unrecorded.map(({ version }) => version)) };
}

/** The history as each of these commits has it, without the words of the user's SQL. */
export function committedEntries(git: GitHistory, commits: string[]): HistoryEntry[][] {
  const files = commits.flatMap((commit) =>
    git
      .filesAt(commit, [STATE.schema])
      .filter(isRecord)
      .map((path) => ({ commit, path })),
  );
  const texts = git.textsAt(files);
  const entries = files.map(({ commit, path }, index) => ({
    commit,
    entry: parseEntry(path, toBytes(texts[index] ?? '')),
  }));
  return commits.map((commit) => entries.filter((each) => each.commit === commit).map(({ entry }) => entry));
}

/** The names in the user's SQL tell which tables and columns it must find under the names of its time. */
function withScript(entry: HistoryEntry, texts: string[]): HistoryEntry {
  const code = texts.join('\n').replace(/--.*/g, '');
  const words = unique(code.toLowerCase().match(/[\p{L}\p{N}_$]+/gu) ?? []);
  return { ...entry, steps: [{ kind: 'script', words }, ...entry.steps] };
}

function isRecord(path: string): boolean {
  return /\/[\d.]+\.json$/.test(path);
}

function parseEntry(path: string, bytes: Buffer | undefined): HistoryEntry {
  let stored: (Partial<HistoryEntry> & { formatVersion?: number }) | undefined;
  try {
    stored = JSON.parse(bytes?.toString().trim() ?? '') as typeof stored;
  } catch {
    stored = undefined;
  }
  if (stored?.formatVersion !== RECORD_VERSION) requireReadableVersion(stored?.formatVersion, path);
  if (!Array.isArray(stored?.steps))
    throw new UserError(`${path} is damaged. Restore it from version control.`, ExitCode.conflicts);
  const { after, purpose, losses, steps } = stored;
  return { version: basename(path, '.json'), after, purpose, losses, steps };
}

export function historyWrite(root: string, { version, after, purpose, losses, steps }: HistoryEntry): Write {
  const head = Object.entries({ formatVersion: after ? RECORD_VERSION : 1, after, purpose, losses })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const lines = steps.filter(({ kind }: Step) => kind !== 'script').map((step) => `\n    ${JSON.stringify(step)}`);
  const path = recordPath(version);
  return writeOver(path, readIfPresent(root, path), `{\n${head.join('')}  "steps": [${lines.join(',')}\n  ]\n}\n`);
}
