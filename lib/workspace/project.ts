import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { DATABASES, FOLDERS, type ProjectSettings, SERVERS } from '../cartridges/cartridge.js';
import { packageNameFault } from '../check/naming.js';
import { defaultsOfFormat, EARLIER_DEFAULTS, type EarlierDefault } from '../model/earlier-defaults.js';
import { UIS } from '../model/model.js';
import { isOneOf } from '../model/types.js';
import { findModelFiles, isModelPath, loadModelFile, type ModelFile } from '../readers/model-files.js';
import { unique } from '../support/collections.js';
import { errorMessage, UserError } from '../support/errors.js';
import { compareText } from '../support/names.js';
import { pathIn, readIfPresent, stagedUnder, type Write, writeOver } from './disk.js';
import { FORMAT_VERSION, requireReadableVersion } from './manifest.js';
import { requireRecentGenerator } from './state/generator-version.js';

export const SETTINGS_FILE = '.yo-rc.json';
const SETTINGS_KEY = 'generator-ivif';

export interface Project {
  root: string;
  settings: ProjectSettings;
}

/** The settings of every generator that has run in the folder. */
function readAllSettings(root: string): Record<string, Record<string, unknown> | undefined> {
  try {
    return { ...(JSON.parse(readIfPresent(root, SETTINGS_FILE)?.toString().trim() || '{}') as object) };
  } catch (error) {
    throw new UserError(`${join(root, SETTINGS_FILE)} is not valid JSON: ${errorMessage(error)}`);
  }
}

export function openProject(root: string): Project | undefined {
  const stored = readAllSettings(root)[SETTINGS_KEY];
  if (!stored) return undefined;
  requireRecentGenerator(root);
  requireReadableVersion(stored.formatVersion, SETTINGS_FILE);
  const text = (key: string, isValid: (value: string) => boolean): string => {
    const value = stored[key];
    if (typeof value === 'string' && isValid(value)) return value;
    throw new UserError(`${join(root, SETTINGS_FILE)} has no valid "${key}" under "${SETTINGS_KEY}".`);
  };
  const choice = <T extends string>(key: string, values: readonly T[]): T =>
    text(key, (value) => isOneOf(values, value)) as T;
  const { cartridges } = stored;
  if (cartridges !== undefined && !(Array.isArray(cartridges) && cartridges.every((each) => typeof each === 'string')))
    throw new UserError(`"cartridges" in ${join(root, SETTINGS_FILE)} must be a list of files and packages.`);
  const settings = {
    name: text('name', Boolean),
    package: text('package', (value) => packageNameFault(value) === undefined),
    database: choice('database', DATABASES),
    server: choice('server', SERVERS),
    ui: choice('ui', UIS),
    shipping: stored.shipping === true || undefined,
    monitoring: stored.monitoring === true || undefined,
    cartridges,
    connection: connectionIn(stored.connection, root),
    identityFromSequence: stored.identityFromSequence === true || stored.formatVersion === 1 || undefined,
    earlierDefaults: earlierDefaultsIn(stored, root),
  };
  return { root, settings };
}

function earlierDefaultsIn(stored: Record<string, unknown>, root: string): EarlierDefault[] | undefined {
  const { earlierDefaults: listed = [], formatVersion } = stored;
  const isKnown = (name: unknown): name is EarlierDefault =>
    typeof name === 'string' && isOneOf(EARLIER_DEFAULTS, name);
  if (!Array.isArray(listed) || !listed.every(isKnown))
    throw new UserError(
      `"earlierDefaults" in ${join(root, SETTINGS_FILE)} must be a list of some of these: ${EARLIER_DEFAULTS.join(', ')}.`,
    );
  const kept = unique([...listed, ...(typeof formatVersion === 'number' ? defaultsOfFormat(formatVersion) : [])]);
  return kept.length > 0 ? kept : undefined;
}

function connectionIn(stored: unknown, root: string): ProjectSettings['connection'] {
  if (stored === undefined) return undefined;
  const { url, user } = { ...(stored as Record<string, unknown>) };
  if (typeof url === 'string' && typeof user === 'string') return { url, user };
  throw new UserError(`"connection" in ${join(root, SETTINGS_FILE)} must have a "url" and a "user".`);
}

/** The project that a folder is in. */
export function findProject(folder: string): Project {
  for (let root = resolve(folder); ; root = dirname(root)) {
    const project = openProject(root);
    if (project) return project;
    if (root === dirname(root))
      throw new UserError('This folder is not in an IVIF project. Start one with "ivif new DIR" or "yo ivif".');
  }
}

export function settingsWrite({ root, settings }: Project): Write {
  const stored = readAllSettings(root);
  const all = { ...stored, [SETTINGS_KEY]: { ...stored[SETTINGS_KEY], formatVersion: FORMAT_VERSION, ...settings } };
  return writeOver(SETTINGS_FILE, readIfPresent(root, SETTINGS_FILE), `${JSON.stringify(all, null, 2)}\n`);
}

/** Raises the format of settings that an earlier version wrote, which then no longer opens them. */
export function settingsUpgrade(root: string): Write[] {
  const project = openProject(root);
  const isCurrent = readAllSettings(root)[SETTINGS_KEY]?.formatVersion === FORMAT_VERSION;
  return project && !isCurrent ? [settingsWrite(project)] : [];
}

/** The project's model with what is staged, as it would be after these edits. */
export function modelFiles(root: string, edits: Write[] = []): ModelFile[] {
  const folder = join(root, FOLDERS.model);
  const files = new Map<string, ModelFile>();
  for (const location of existsSync(folder) ? findModelFiles(folder) : []) {
    const path = pathIn(root, location);
    files.set(path, loadModelFile(location, path));
  }
  const staged = stagedUnder(root, FOLDERS.model).filter(({ path }) => isModelPath(path));
  for (const { path, content } of [...staged, ...edits])
    if (!content) files.delete(path);
    else if (path.startsWith(`${FOLDERS.model}/`)) files.set(path, { path, bytes: content });
  lastFiles = new Map([...files].map(([path, file]) => [path, sameAsLast(file)]));
  return inReadingOrder([...lastFiles.values()]);
}

let lastFiles = new Map<string, ModelFile>();

/** The readers know a file that they have read already by its identity. */
function sameAsLast(file: ModelFile): ModelFile {
  const last = lastFiles.get(file.path);
  return file.bytes && last?.bytes?.equals(file.bytes) ? last : file;
}

/** The order that a walk of the folders gives, so that the next run reads the same model. */
export function inReadingOrder(files: ModelFile[]): ModelFile[] {
  return files.toSorted((a, b) => compareText(a.path.replaceAll('/', '\0'), b.path.replaceAll('/', '\0')));
}
