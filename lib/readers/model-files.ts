import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compareText } from '../support/names.js';

export const MAX_MODEL_FILE_BYTES = 200 * 1024 * 1024;

export interface ModelFile {
  /** As shown to the user. */
  path: string;
  /** Undefined when the file is too large to read. */
  bytes?: Buffer;
}

const MODEL_EXTENSION = /\.(xml|isml|xmi|uml2?|emx|mdxml|(xml|xmi)\.zip|mdzip|zargo)$/i;
const TRANSLATIONS = /(?:^|[\\/])languages[\\/]([a-z]{2,3}(?:[-_][A-Za-z\d]+)*)\.properties$/;
const HIDDEN_OR_BACKUP = /^[.#~]|[._](BACKUP|BASE|LOCAL|REMOTE)[._]\d+\./;
const BUILD_FOLDERS = ['bin', 'build', 'target', 'classes', 'out'];
const BUILD_FILES = ['.classpath', '.project', 'pom.xml', 'build.gradle'];

/** The model files at a path, which is a file or a folder, in an order that is the same on every machine. */
export function findModelFiles(path: string, visited = new Set<string>()): string[] {
  const real = realpathSync.native(path);
  if (visited.has(real)) return [];
  visited.add(real);
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => isVisible(name) && !isBuildOutput(path, name))
    .sort(compareText)
    .map((name) => join(path, name))
    .filter(mayHoldModel)
    .flatMap((entry) => findModelFiles(entry, visited));
}

/** Whether `findModelFiles` would find a file at this relative path. */
export function isModelPath(path: string): boolean {
  return isModelFile(path) && path.split('/').every(isVisible);
}

/** A build copies the model there. A folder that only has such a name, as one for storage bins might, is read. */
function isBuildOutput(parent: string, name: string): boolean {
  const folder = join(parent, name);
  if (!BUILD_FOLDERS.includes(name) || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return false;
  if (BUILD_FILES.some((file) => existsSync(join(parent, file)))) return true;
  const copies = new Set(findModelFiles(folder, new Set([realpathSync.native(parent)])).map(identityOf));
  return readdirSync(parent)
    .filter((other) => isVisible(other) && !BUILD_FOLDERS.includes(other))
    .map((other) => join(parent, other))
    .filter(mayHoldModel)
    .flatMap((other) => findModelFiles(other, new Set([realpathSync.native(parent), realpathSync.native(folder)])))
    .some((file) => copies.has(identityOf(file)));
}

/** What a file shares with its copy. That of an ISML file may be out of date, and still has its package. */
function identityOf(path: string): string {
  const text = loadModelFile(path).bytes?.toString() ?? '';
  return `${basename(path)} ${(isIsml({ path }) && /^\s*package\s+[\w.]+/m.exec(text)?.[0].trim()) || text}`;
}

function mayHoldModel(entry: string): boolean {
  return existsSync(entry) && (isModelFile(entry) || statSync(entry).isDirectory());
}

function isVisible(name: string): boolean {
  return !HIDDEN_OR_BACKUP.test(name) && name !== 'node_modules';
}

export function loadModelFile(location: string, path: string = location): ModelFile {
  return { path, bytes: statSync(location).size > MAX_MODEL_FILE_BYTES ? undefined : readFileSync(location) };
}

export function isIsml({ path }: { path: string }): boolean {
  return /\.isml$/i.test(path);
}

/** Of a file of translations, such as `languages/de.properties`. */
export function languageOf(path: string): string | undefined {
  return TRANSLATIONS.exec(path)?.[1]?.replaceAll('_', '-');
}

function isModelFile(path: string): boolean {
  return MODEL_EXTENSION.test(path) || languageOf(path) !== undefined;
}
