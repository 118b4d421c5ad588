import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../support/names.js';

export const MAX_MODEL_FILE_BYTES = 200 * 1024 * 1024;

export interface ModelFile {
  /** As shown to the user. */
  path: string;
  /** Undefined when the file is too large to read. */
  bytes?: Buffer;
}

const MODEL_EXTENSION = /\.(xml|isml|xmi|uml2?|mdxml|(xml|xmi)\.zip|mdzip|zargo)$/i;
const HIDDEN_OR_BACKUP = /^[.#~]|[._](BACKUP|BASE|LOCAL|REMOTE)[._]\d+\./;

/** The model files at a path, which is a file or a folder, in an order that is the same on every machine. */
export function findModelFiles(path: string, visited = new Set<string>()): string[] {
  const real = realpathSync(path);
  if (visited.has(real)) return [];
  visited.add(real);
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter(isVisible)
    .sort(compareText)
    .map((name) => join(path, name))
    .filter((entry) => existsSync(entry) && (MODEL_EXTENSION.test(entry) || statSync(entry).isDirectory()))
    .flatMap((entry) => findModelFiles(entry, visited));
}

/** Whether `findModelFiles` would find a file at this relative path. */
export function isModelPath(path: string): boolean {
  return MODEL_EXTENSION.test(path) && path.split('/').every(isVisible);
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
