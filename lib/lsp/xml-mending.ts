import { Diagnostics } from '../diagnostics/diagnostics.js';
import type { SourceFile, Span } from '../diagnostics/source.js';
import { isIsml, type ModelFile } from '../readers/model-files.js';
import { readSources } from '../readers/read.js';
import { parseXml } from '../readers/xml/parse.js';
import { drafted, type Splice } from '../writers/drafts.js';
import { findTags, nesting, type Stretch, type Tag } from './xml-tags.js';

const mendedFiles = new WeakMap<ModelFile, ModelFile[]>();

/** The model with well-formed drafts in place of its broken XML. ISML needs none, since its parser goes on after a fault. */
export function mended(files: ModelFile[]): ModelFile[] {
  return files.flatMap((file) => {
    const isBroken = (source: SourceFile): boolean => !isIsml(source) && !parseXml(source, new Diagnostics());
    const result = mendedFiles.get(file) ?? drafted([file], readSources([file]).filter(isBroken).flatMap(mendings));
    mendedFiles.set(file, result);
    return result;
  });
}

/** If the span is the name in an opening tag, the name in the closing one. */
export function closingNameOf({ file, start }: Span): Span | undefined {
  const closing = findTags(file.text).tags.find((tag) => tag.start === start - 1)?.partner;
  return closing && { file, start: closing.start + 2, end: closing.start + 2 + closing.name.length };
}

type Mending = Stretch & { text: string };

const insertion = (at: number, text: string): Mending => ({ start: at, end: at, text });
const deletion = ({ start, end }: Stretch): Mending => ({ start, end, text: '' });
const closers = (tags: Tag[]): string => tags.map(({ name }) => `</${name}>`).join('');

function mendings(file: SourceFile): Splice[] {
  const { text } = file;
  const { tags, verbatim } = findTags(text);
  const found: Mending[] = [];
  let open: Tag[] = [];
  for (const { tag, around, ended } of nesting(text, tags)) {
    found.push(insertion(tag.start, closers(ended)));
    found.push(...(tag.kind === 'closing' && !tag.partner ? [deletion(tag)] : mendingsOfTag(tag)));
    open = tag.kind === 'opening' ? [...around, tag] : around.slice(0, tag.partner ? -1 : undefined);
  }
  const kept = [...verbatim, ...found];
  const tagStarts = new Set(tags.map(({ start }) => start));
  for (const { 0: sign, index } of text.matchAll(/<|&(?!#?\w+;)/g))
    if (!tagStarts.has(index) && !kept.some(({ start, end }) => start <= index && index < end))
      found.push({ start: index, end: index + 1, text: sign === '<' ? '&lt;' : '&amp;' });
  found.push(insertion(text.length, closers(open.toReversed())));
  return found.map(({ start, end, text: put }) => ({ span: { file, start, end }, text: put }));
}

function mendingsOfTag({ attributes, litter, isCut, end }: Tag): Mending[] {
  const ofAttributes = attributes.flatMap((attribute, index) => {
    const { name, value } = attribute;
    if (attributes.findIndex((other) => other.name === name) < index) return deletion(attribute);
    return value?.isClosed ? [] : insertion(attribute.end, value ? value.quote : '=""');
  });
  return [...ofAttributes, ...litter.map(deletion), ...(isCut ? [insertion(end, '>')] : [])];
}
