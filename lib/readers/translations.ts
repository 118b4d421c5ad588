import { Properties, type PropertyNode } from 'properties-file/parser';
import type { SourceFile, Span } from '../diagnostics/source.js';
import type { TranslationEntry, TranslationFile } from '../model/languages.js';
import { decode } from './decode.js';
import type { ModelFile } from './model-files.js';

/** The comments that the generator writes: the model's text above its key, and an entry that the model has lost. */
export const ORIGINAL = '#. ';
export const RETIRED = '#~ ';

/** The library would take the first for entries, and gives no position for the second. */
const FAULTS: [RegExp, string, string][] = [
  [/^(<{7}|={7}|>{7}|\|{7})( .*)?$/gm, 'git has left a conflict here', 'keep the lines of both sides'],
  [
    /\\u(?![\da-fA-F]{4})(?<=^(?![ \t]*[#!]).*(?<!\\)(?:\\\\)*\\u)/gm,
    '\\u must be followed by four hexadecimal digits',
    'write a backslash as \\\\',
  ],
];

/** Reads a file in the format of Java's properties. */
export function readTranslations(language: string, { path, bytes }: ModelFile): TranslationFile {
  const decoded = bytes ? decode(bytes) : { fault: 'the file is too large' };
  if ('text' in decoded) return parse(language, { path, text: decoded.text });
  const source = { path, text: '' };
  const span = { file: source, start: 0, end: 0 };
  return { language, source, entries: [], faults: [{ span, message: decoded.fault }] };
}

function parse(language: string, source: SourceFile): TranslationFile {
  const { text } = source;
  const spanOf = (start: number, end: number): Span => ({ file: source, start, end });
  const faults = FAULTS.flatMap(([pattern, message, hint]) =>
    [...text.matchAll(pattern)].map(({ 0: found, index }) => ({
      span: spanOf(index, index + found.length),
      message,
      hint,
    })),
  );
  const file: TranslationFile = { language, source, entries: [], faults };
  if (faults.length > 0) return file;

  const starts = [0, ...[...text.matchAll(/\r\n|\r|\n/g)].map(({ 0: end, index }) => index + end.length)];
  const startOf = (line: number): number => starts[line - 1] ?? text.length;
  const { nodes } = new Properties(text);
  nodes.forEach((node, index) => {
    const isRetired = node.type === 'comment';
    const property = node.type === 'property' ? node : isRetired ? retiredIn(node.rawLine) : undefined;
    if (!property) return;
    const [first, last, lastLine] =
      node.type === 'property'
        ? [node.startingLineNumber, node.endingLineNumber, node.rawLines.at(-1) ?? '']
        : [node.lineNumber, node.lineNumber, node.rawLine];
    const span = spanOf(startOf(first), startOf(last) + lastLine.length);
    const above = nodes[index - 1];
    const comment = above?.type === 'comment' && above.rawLine.startsWith(ORIGINAL) ? above : undefined;
    const entry: TranslationEntry = {
      key: property.key,
      value: property.value.trim(),
      original: comment?.rawLine.slice(ORIGINAL.length),
      isRetired,
      span,
      start: comment ? startOf(comment.lineNumber) : span.start,
    };
    if (property.separatorChar && property.key) file.entries.push(entry);
    else if (!isRetired)
      file.faults.push({
        span,
        message: 'this line is not of the form "key = translation"',
        hint: 'a translation that goes on in the next line needs a \\ at the end of its first',
      });
  });
  return file;
}

/** What someone has spoilt stays a comment. */
function retiredIn(line: string): PropertyNode | undefined {
  try {
    return line.startsWith(RETIRED) ? new Properties(line.slice(RETIRED.length)).getProperties()[0] : undefined;
  } catch {
    return undefined;
  }
}
