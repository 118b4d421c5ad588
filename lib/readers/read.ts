import { didYouMean, type Diagnostics } from '../diagnostics/diagnostics.js';
import type { SourceFile, Span } from '../diagnostics/source.js';
import { type Declarations, emptyDeclarations } from '../model/declarations.js';
import type { EarlierDefault } from '../model/earlier-defaults.js';
import { IVIF_ROOTS } from '../model/vocabulary/roots.js';
import { isDefined } from '../support/collections.js';
import { readDomainModels } from './axelor/domain-models.js';
import { decode } from './decode.js';
import { readIsml } from './isml/read.js';
import { isIvifRoot, readIvif } from './ivif/read.js';
import { isIsml, MAX_MODEL_FILE_BYTES, type ModelFile } from './model-files.js';
import { unpack } from './uml/archive.js';
import { isXmi, readUml } from './uml/read.js';
import { parseXml, type XmlElement } from './xml/parse.js';

const AXELOR_ROOT = 'domain-models';

/** The text of each file, and of each model file in an archive. */
export function readSources(files: ModelFile[], diagnostics: Diagnostics): SourceFile[] {
  return files
    .flatMap((file) => unpacked(file, diagnostics))
    .map((file) => decodeFile(file, diagnostics))
    .filter(isDefined);
}

export function readDeclarations(
  files: ModelFile[],
  diagnostics: Diagnostics,
  earlierDefaults: readonly EarlierDefault[] = [],
): Declarations {
  const declarations = emptyDeclarations();
  const axelorRoots: XmlElement[] = [];
  const umlRoots: XmlElement[] = [];
  const sources = readSources(files, diagnostics);
  for (const file of sources.filter((source) => !isIsml(source))) {
    const root = parseXml(file, diagnostics);
    if (!root) {
      excuseNames(file, diagnostics);
      continue;
    }
    if (isIvifRoot(root.name)) readIvif(root.name, root, declarations, diagnostics);
    else if (root.name === AXELOR_ROOT) axelorRoots.push(root);
    else if (isXmi(root)) umlRoots.push(root);
    else reportUnknownRoot(root, diagnostics);
  }
  readDomainModels(axelorRoots, declarations, diagnostics);
  readUml(umlRoots, declarations, diagnostics, earlierDefaults);
  readIsml(sources.filter(isIsml), declarations, diagnostics);
  return declarations;
}

function startOf(path: string): Span {
  return { file: { path, text: '' }, start: 0, end: 0 };
}

function unpacked(file: ModelFile, diagnostics: Diagnostics): ModelFile[] {
  const entries = unpack(file);
  if (!('fault' in entries)) return entries;
  diagnostics.report('unreadable-file', startOf(file.path), entries.fault);
  return [];
}

function decodeFile({ path, bytes }: ModelFile, diagnostics: Diagnostics): SourceFile | undefined {
  const decoded = bytes ? decode(bytes) : { fault: `the file is larger than ${MAX_MODEL_FILE_BYTES / 1024 / 1024} MB` };
  if ('fault' in decoded) {
    diagnostics.report('unreadable-file', startOf(path), decoded.fault);
    return undefined;
  }
  const file = { path, text: decoded.text };
  if (decoded.guessed) {
    const start = Math.max(0, file.text.search(/\P{ASCII}/u));
    diagnostics.report(
      'guessed-encoding',
      { file, start, end: start + 1 },
      'the file is not UTF-8; it was read as Windows-1252',
      'save it as UTF-8, or declare its encoding',
    );
  }
  return file;
}

function reportUnknownRoot(root: XmlElement, diagnostics: Diagnostics): void {
  const hint = didYouMean(root.name, [...Object.keys(IVIF_ROOTS), AXELOR_ROOT]);
  const isModel = hint !== undefined || ['Model', 'entity', 'grid'].includes(root.name);
  if (isModel) excuseNames(root.span.file, diagnostics);
  const roots =
    'a model starts with <entities>, <views>, <services>, <security>, <configurations>, <domain-models> or <XMI>';
  diagnostics.report(
    isModel ? 'unknown-format' : 'not-a-model',
    root.nameSpan,
    `a file that starts with <${root.name}> is not read`,
    hint ?? roots,
  );
}

/** What a refused file seems to declare is not missed a second time where other files use it. */
function excuseNames({ text }: SourceFile, diagnostics: Diagnostics): void {
  const owner = /\spackage\s*=\s*["']([\w.]+)/.exec(text)?.[1] ?? '';
  for (const [, name = ''] of text.matchAll(/\sname\s*=\s*["']([^"'<>\s]+)/g)) {
    diagnostics.excuse(name);
    diagnostics.excuse(`${owner}.${name}`);
  }
}
