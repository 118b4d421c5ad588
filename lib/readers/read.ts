import { Diagnostics, didYouMean } from '../diagnostics/diagnostics.js';
import type { SourceFile, Span } from '../diagnostics/source.js';
import { type Declarations, emptyDeclarations } from '../model/declarations.js';
import type { EarlierDefault } from '../model/earlier-defaults.js';
import { IVIF_ROOTS } from '../model/vocabulary/roots.js';
import { isDefined } from '../support/collections.js';
import { AXELOR_ROOTS, readAxelor } from './axelor/read.js';
import { decode } from './decode.js';
import { readIsml } from './isml/read.js';
import { isIvifRoot, readIvif } from './ivif/read.js';
import { isIsml, languageOf, MAX_MODEL_FILE_BYTES, type ModelFile } from './model-files.js';
import { readTranslations } from './translations.js';
import { unpack } from './uml/archive.js';
import { isXmi, readUml } from './uml/read.js';
import { parseXml, type XmlElement } from './xml/parse.js';

/** What one file says by itself. The formats whose files only make sense together are left as XML. */
interface Reading {
  sources: SourceFile[];
  declarations: Partial<Declarations>[];
  axelorRoots: XmlElement[];
  umlRoots: XmlElement[];
  /** Those of `andromda.xml`, of the Maven projects that it draws on, and of files that are no models. */
  otherRoots: XmlElement[];
  faults: Diagnostics;
}

/** An editor checks the same files after every keystroke. So no check may change a declaration that it is given. */
const readings = new WeakMap<ModelFile, Reading>();

/** The text of each file, and of each model file in an archive. */
export function readSources(files: ModelFile[]): SourceFile[] {
  return files.flatMap((file) => readingOf(file).sources);
}

export function readDeclarations(
  files: ModelFile[],
  diagnostics: Diagnostics,
  earlierDefaults: readonly EarlierDefault[] = [],
): Declarations {
  const declarations = emptyDeclarations();
  const all = files.map(readingOf);
  for (const { faults } of all) diagnostics.absorb(faults);
  for (const declared of all.flatMap((reading) => reading.declarations))
    for (const [kind, list] of Object.entries(declared))
      if (Array.isArray(list)) (declarations[kind as keyof Declarations] as unknown[]).push(...(list as unknown[]));
  const axelorRoots = all.flatMap((reading) => reading.axelorRoots);
  const umlRoots = all.flatMap((reading) => reading.umlRoots);
  readAxelor(axelorRoots, declarations, diagnostics, earlierDefaults);
  const others = all.flatMap((reading) => reading.otherRoots);
  const configurations = others.filter(({ name }) => name === 'andromda' && !earlierDefaults.includes('uml-files'));
  const poms = others.filter(({ name }) => name === 'project' && configurations.length > 0);
  for (const root of others)
    if (!configurations.includes(root) && !poms.includes(root)) reportUnknownRoot(root, diagnostics);
  readUml({ models: umlRoots, configurations, poms }, declarations, diagnostics, earlierDefaults);
  readIsml(readSources(files).filter(isIsml), declarations, diagnostics, earlierDefaults);
  return declarations;
}

function readingOf(file: ModelFile): Reading {
  const reading = readings.get(file) ?? readFile(file);
  readings.set(file, reading);
  return reading;
}

function readFile(file: ModelFile): Reading {
  const faults = new Diagnostics();
  const language = languageOf(file.path);
  const sources = (language ? [] : unpacked(file, faults)).map((entry) => decodeFile(entry, faults)).filter(isDefined);
  const reading: Reading = { sources, declarations: [], axelorRoots: [], umlRoots: [], otherRoots: [], faults };
  if (language) reading.declarations.push({ translations: [readTranslations(language, file)] });
  for (const source of sources.filter((each) => !isIsml(each))) {
    const root = parseXml(source, faults);
    if (!root) excuseNames(source, faults);
    else if (isIvifRoot(root.name)) reading.declarations.push(readIvif(root.name, root, faults));
    else if (AXELOR_ROOTS.includes(root.name)) reading.axelorRoots.push(root);
    else if (isXmi(root)) reading.umlRoots.push(root);
    else reading.otherRoots.push(root);
  }
  return reading;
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

export function decodeFile({ path, bytes }: ModelFile, diagnostics: Diagnostics): SourceFile | undefined {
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
  const hint = didYouMean(root.name, [...Object.keys(IVIF_ROOTS), ...AXELOR_ROOTS]);
  const isModel = hint !== undefined || ['Model', 'entity', 'grid'].includes(root.name);
  if (isModel) excuseNames(root.span.file, diagnostics);
  const roots =
    'a model starts with <entities>, <views>, <services>, <security>, <configurations>, <domain-models>, <object-views> or <XMI>';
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
