import { statSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { FOLDERS } from '../../cartridges/cartridge.js';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { formatDiagnostic } from '../../diagnostics/format.js';
import type { Declarations } from '../../model/declarations.js';
import type { Ui } from '../../model/model.js';
import { loadModelFile } from '../../readers/model-files.js';
import { UserError } from '../../support/errors.js';
import { freeName } from '../../support/names.js';
import { listPackageFiles, readPackageFile } from '../../support/package-files.js';
import { pathIn, readIfPresent, type Write, writeOver } from '../../workspace/disk.js';
import { filesAt } from '../inspection/check-paths.js';

const EXAMPLE = 'examples/roastery';

export function addExample(root: string, edits: Write[], ui: Ui): void {
  // Its ISML has pages.
  for (const path of listPackageFiles(EXAMPLE).filter((file) => ui === 'vue' || !file.endsWith('.isml')))
    addFile(root, edits, path, Buffer.from(readPackageFile(`${EXAMPLE}/${path}`)));
}

/**
 * One folder becomes the model's own. Several keep their names, numbered if need be to keep their order: of two Axelor
 * modules that declare one entity, the first defines it.
 */
export function copiedModels(root: string, cwd: string, paths: string[]): Write[] {
  const edits: Write[] = [];
  const [visited, taken] = [new Set<string>(), new Set<string>()];
  const names = paths.map((path) => basename(resolve(cwd, path)));
  const isInOrder = names.every((name, index) => index === 0 || name > (names[index - 1] ?? ''));
  paths.forEach((path, index) => {
    const source = resolve(cwd, path);
    const files = filesAt(cwd, path, visited);
    const isFolder = statSync(source).isDirectory();
    const folder =
      isFolder && paths.length > 1
        ? `${isInOrder ? '' : `${String(index + 1).padStart(String(paths.length).length, '0')}-`}${basename(source)}/`
        : '';
    for (const file of files) {
      const { bytes } = loadModelFile(file);
      if (!bytes) throw new UserError(`${file} is too large to be a model.`);
      const place = `${FOLDERS.model}/${folder}${pathIn(isFolder ? source : dirname(source), file)}`;
      addFile(root, edits, place, bytes, taken);
    }
  });
  return edits;
}

/** Models that were asked for and declare nothing would give an empty application that looks like a success. */
export function requireContent(declarations: Declarations, diagnostics: Diagnostics): void {
  const declared = Object.entries({ ...declarations, properties: [] }).some(
    ([, list]) => Array.isArray(list) && list.length > 0,
  );
  if (declared || diagnostics.hasErrors) return;
  const reasons = diagnostics.list().map(formatDiagnostic);
  throw new UserError(
    [...reasons, 'The files of --model declare nothing to generate. Nothing was written.'].join('\n'),
  );
}

/** Never replaces a file: another of that name makes this one take a number. */
export function addFile(
  root: string,
  edits: Write[],
  path: string,
  content: Buffer,
  taken = new Set(edits.map((edit) => edit.path)),
): void {
  if (readIfPresent(root, path)?.equals(content)) return;
  const extension = extname(path);
  const isTaken = (stem: string): boolean =>
    readIfPresent(root, stem + extension) !== undefined || taken.has(stem + extension);
  const free = freeName(path.slice(0, path.length - extension.length), isTaken) + extension;
  taken.add(free);
  edits.push(writeOver(free, undefined, content));
}
