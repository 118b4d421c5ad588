import { FOLDERS } from '../../cartridges/cartridge.js';
import { mustBeRepeated } from '../../schema/replaced.js';
import type { HistoryEntry } from '../../schema/steps.js';
import { filesUnder, readIfPresent } from '../../workspace/disk.js';
import { isLocal } from '../../workspace/local-migrations.js';
import { isInGit } from '../../workspace/state/git-history.js';
import type { Listed } from '../migrations/listing.js';
import { DEV_FOLDERS } from './folders.js';
import { writeScratch } from './scratch-files.js';

/** A migration of the development database, with its SQL by the paths from the folder of migrations. */
export interface Tried {
  entry: HistoryEntry;
  scripts: Record<string, string>;
}

export interface TrialState {
  /** The versions of the project's migrations that stay as they are. */
  base: string[];
  /** Those of its migrations that the next change replaces. */
  standing: string[];
  /** What the development database runs in their place. */
  chain: Tried[];
  /** The losses that the user has accepted. */
  agreed: string[];
  /** The newest of the chain that the database is known to have run. */
  reached?: string;
  /** The one that it has failed on. */
  failed?: string;
}

/** Begins with the project's migrations as they are. The newest may be replaced, unless they are among `fixed`. */
export function startFrom(root: string, listed: Listed[], fixed: string[]): TrialState {
  const open = listed.slice(listed.findLastIndex((each) => fixed.includes(each.version) || !canBeReplaced(each)) + 1);
  const chain = open.flatMap(({ entry, paths }) => (entry ? [{ entry, scripts: scriptsAt(root, paths) }] : []));
  return {
    base: listed.filter((each) => !open.includes(each)).map(({ version }) => version),
    standing: open.map(({ version }) => version),
    chain,
    agreed: chain.flatMap(({ entry }) => entry.losses ?? []),
  };
}

/** Whether the model alone says all that it does. */
function canBeReplaced({ entry, isCommitted }: Listed): boolean {
  if (!entry?.after || isCommitted || mustBeRepeated(entry)) return false;
  return !entry.steps.some(({ kind }) => kind === 'dropTable' || kind === 'dropColumn');
}

/** The SQL of the project's migrations, but for these versions. */
export function projectScripts(root: string, except: string[] = []): Map<string, string> {
  const isWanted = (path: string): boolean =>
    !isLocal(path) && !except.some((version) => path.includes(`/V${version}__`));
  return new Map(Object.entries(scriptsAt(root, filesUnder(root, FOLDERS.migrations).filter(isWanted))));
}

function scriptsAt(root: string, paths: string[]): Record<string, string> {
  return Object.fromEntries(paths.map((path) => [scriptName(path), readIfPresent(root, path)?.toString() ?? '']));
}

export function scriptName(path: string): string {
  return path.slice(FOLDERS.migrations.length + 1);
}

/** Goes on from the last `ivif dev`. Outside git, nothing tells that its migration has not been shared since. */
export function resume(root: string, listed: Listed[]): TrialState {
  const stored = recall(root);
  if (stored?.failed) return stored;
  const own = isInGit(root) ? (stored?.standing ?? []) : [];
  const others = listed.map(({ version }) => version).filter((version) => !own.includes(version));
  return startFrom(root, listed, others);
}

/** A database that is stuck in the chain cannot catch up, so only then is the chain taken up again. */
export function remember(root: string, state: TrialState): void {
  writeScratch(root, DEV_FOLDERS.trial, JSON.stringify(state.failed ? state : { ...state, chain: [] }));
}

/** The application has started on the project's own migrations, so its database is stuck no longer. */
export function leaveChain(root: string): void {
  const stored = recall(root);
  if (stored) remember(root, { ...stored, failed: undefined });
}

function recall(root: string): TrialState | undefined {
  try {
    return JSON.parse(readIfPresent(root, DEV_FOLDERS.trial)?.toString() ?? '') as TrialState;
  } catch {
    return undefined;
  }
}
