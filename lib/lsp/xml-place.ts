import type { SourceFile } from '../diagnostics/source.js';
import { IVIF_ROOTS } from '../model/vocabulary/roots.js';
import { childTables, type ElementTable } from '../model/vocabulary/table.js';
import { findTags, nesting, type Stretch, type Tag } from './xml-tags.js';

/** What a cursor in XML is on. */
export interface XmlPlace {
  kind: 'element' | 'attribute' | 'value' | 'text';
  /** The elements around it, from the root on. For all but text, the last is the tag that it is in. */
  path: string[];
  /** Of the last element. */
  attributes: string[];
  afterElementName: number;
  /** The attribute whose value it is in. */
  attribute?: string;
  /** The name, the value or the text. */
  within: Stretch;
}

const CDATA = '<![CDATA[';
const localName = ({ name }: Tag): string => name.replace(/.*:/, '');
const nameOf = ({ start, name }: Tag): Stretch => ({ start: start + 1, end: start + 1 + name.length });

/** Nothing in a comment or a closing tag. */
export function xmlPlaceAt({ text: typed }: SourceFile, offset: number): XmlPlace | undefined {
  // With a letter at the cursor, a name that has not been begun is found like any other.
  const text = `${typed.slice(0, offset)}x${typed.slice(offset)}`;
  const holds = ({ start, end }: Stretch): boolean => start <= offset && offset < end;
  const placeIn = (elements: Tag[], kind: XmlPlace['kind'], { start, end }: Stretch, attribute?: string): XmlPlace => {
    const own = elements.at(-1);
    return {
      kind,
      attribute,
      path: elements.map(localName),
      attributes: own?.attributes.map(({ name }) => name) ?? [],
      afterElementName: own ? nameOf(own).end : 0,
      within: { start, end: end - 1 },
    };
  };
  const { tags, verbatim } = findTags(text);
  const last = [...nesting(text, tags)].findLast(({ tag }) => tag.start <= offset);
  if (!last) return undefined;
  const { tag, around } = last;
  if (holds(tag)) {
    if (tag.kind === 'closing') return undefined;
    if (holds(nameOf(tag))) return placeIn([...around, tag], 'element', nameOf(tag));
    const attribute = tag.attributes.find(holds);
    if (!attribute) return undefined;
    const { name, start, value } = attribute;
    if (value && holds(value)) return placeIn([...around, tag], 'value', value, name);
    const written = { start, end: start + name.length };
    return holds(written) ? placeIn([...around, tag], 'attribute', written) : undefined;
  }
  const open = tag.kind === 'opening' ? [...around, tag] : around.slice(0, tag.partner ? -1 : undefined);
  const section = verbatim.find(holds);
  if (!section)
    return placeIn(open, 'text', { start: tag.end, end: tags[tags.indexOf(tag) + 1]?.start ?? text.length });
  const isCdata = text.startsWith(CDATA, section.start);
  return isCdata ? placeIn(open, 'text', { start: section.start + CDATA.length, end: section.end - 3 }) : undefined;
}

/** Of the last element of a path in IVIF XML. */
export function tableAt([root, ...below]: string[]): ElementTable | undefined {
  const named = (tables: ElementTable[], name = ''): ElementTable | undefined =>
    tables.find(({ elements }) => Object.hasOwn(elements, name));
  const roots: ElementTable[] = Object.values(IVIF_ROOTS).map(({ table }) => table);
  return below.reduce((table, name) => table && named(childTables(table), name), named(roots, root));
}

/** What the manual says of an element or an attribute that is, or could be, written at a place. */
export function describeName({ kind, path }: XmlPlace, name: string): string | undefined {
  if (kind === 'element') return tableAt([...path.slice(0, -1), name])?.elements[name];
  return kind === 'attribute' ? tableAt(path)?.attributes?.[name]?.description : undefined;
}
