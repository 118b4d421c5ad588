import type { SourceFile, Span } from '../diagnostics/source.js';
import { encode } from '../readers/decode.js';
import type { ModelFile } from '../readers/model-files.js';
import { readSources } from '../readers/read.js';
import { groupBy } from '../support/collections.js';
import type { Splicing } from './model-edit.js';

export interface Splice {
  span: Span;
  text: string;
}

/** Takes changes of text, and only lists them. */
export class SpliceList implements Splicing {
  readonly splices: Splice[] = [];

  splice(span: Span, text: string): void {
    this.splices.push({ span, text });
  }

  insert(file: SourceFile, at: number, text: string): void {
    this.splice({ file, start: at, end: at }, text);
  }
}

const origins = new WeakMap<SourceFile, { source: SourceFile; splices: Splice[] }>();

/** A model file that exists only as text. The mark overrules an encoding that the text declares. */
export function textFile({ path, text }: SourceFile): ModelFile {
  return { path, bytes: encode(text, { name: 'utf-8', byteOrderMark: true }) };
}

/** The model as it would be after some splices, to be checked and thrown away. */
export function drafted(files: ModelFile[], splices: Splice[]): ModelFile[] {
  const byPath = groupBy(splices, ({ span }) => span.file.path);
  return files.flatMap((file) => {
    const sources = readSources([file]);
    if (!sources.some(({ path }) => byPath.has(path))) return file;
    return sources.map((source) => draftOf(source, byPath.get(source.path) ?? []));
  });
}

function draftOf(source: SourceFile, unordered: Splice[]): ModelFile {
  const splices = unordered.toSorted((a, b) => a.span.start - b.span.start);
  const pieces = splices.map(
    ({ span, text }, index) => source.text.slice(splices[index - 1]?.span.end ?? 0, span.start) + text,
  );
  const draft = textFile({ ...source, text: pieces.join('') + source.text.slice(splices.at(-1)?.span.end ?? 0) });
  for (const read of readSources([draft])) origins.set(read, { source, splices });
  return draft;
}

/** Where a place in a draft, or in a draft of one, is in the real file. */
export function undrafted(span: Span): Span {
  const origin = origins.get(span.file);
  if (!origin) return span;
  const back = (offset: number): number => {
    let growth = 0;
    for (const { span: replaced, text } of origin.splices) {
      if (offset <= replaced.start + growth) break;
      if (offset < replaced.start + growth + text.length) return replaced.end;
      growth += text.length - (replaced.end - replaced.start);
    }
    return offset - growth;
  };
  return undrafted({ file: origin.source, start: back(span.start), end: back(span.end) });
}
