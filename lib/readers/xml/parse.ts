import { SaxesParser } from 'saxes';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { SourceFile, Span, Text } from '../../diagnostics/source.js';

export const MAX_XML_DEPTH = 200;

export interface XmlAttribute {
  nameSpan: Span;
  text: Text;
}

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  /** With the colon, or empty. */
  prefix: string;
  nameSpan: Span;
  /** From its `<` to the end of its closing tag. */
  span: Span;
  /** What lies between its tags; undefined when it closes itself. */
  inner?: Span;
  /** Its own attributes: those of XML and of XML Schema are left out. */
  attributes: Map<string, XmlAttribute>;
  /** All attributes, by the names that they are written with. */
  values: Record<string, string | undefined>;
  children: XmlElement[];
  /** The character data directly inside it. */
  text: string;
}

/** A copy with some parts replaced. Spreading alone would lose those that are worked out on demand. */
export function changedElement(element: XmlElement, changes: Partial<XmlElement>): XmlElement {
  return { ...element, nameSpan: element.nameSpan, attributes: element.attributes, ...changes };
}

class Malformed extends Error {}

/** Parses a file into elements that know their places. It loads nothing else, and expands no declared entity. */
export function parseXml(file: SourceFile, diagnostics: Diagnostics): XmlElement | undefined {
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  // XML allows nothing before its declaration, but people leave blank lines there.
  const skipped = file.text.length - file.text.trimStart().length;
  const position = (): number => Math.min(parser.position + skipped, file.text.length);
  const addText = (text: string): void => {
    const current = open.at(-1);
    if (current) current.text += text;
  };
  let lastClosed: XmlElement | undefined;

  parser.on('error', (error) => {
    const reason = error.message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    const unclosed = reason === 'unexpected close tag' && lastClosed;
    throw new Malformed(unclosed ? `${reason}: <${unclosed.name}> is still open` : reason);
  });
  parser.on('opentag', (tag) => {
    if (open.length >= MAX_XML_DEPTH) throw new Malformed(`elements are nested more than ${MAX_XML_DEPTH} deep`);
    const element = startElement(file, position(), tag.name, tag.attributes, tag.isSelfClosing);
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on('closetag', () => {
    lastClosed = open.pop();
    if (!lastClosed?.inner) return;
    lastClosed.span.end = position();
    lastClosed.inner.end = file.text.lastIndexOf('<', position() - 1);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);

  try {
    parser.write(file.text.slice(skipped)).close();
    return root;
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const at = Math.max(0, position() - 1);
    diagnostics.report('malformed-xml', { file, start: at, end: at + 1 }, error.message);
    return undefined;
  }
}

function startElement(
  file: SourceFile,
  end: number,
  tagName: string,
  values: Record<string, string>,
  closed: boolean,
): XmlElement {
  const start = file.text.lastIndexOf('<', end - 1);
  const prefix = tagName.slice(0, tagName.indexOf(':') + 1);
  return new ParsedElement(
    tagName.slice(prefix.length),
    prefix,
    { file, start, end },
    closed ? undefined : { file, start: end, end },
    values,
  );
}

/** Most elements of a UML file are diagrams that no one asks about, so places are worked out on demand. */
class ParsedElement implements XmlElement {
  readonly children: XmlElement[] = [];
  text = '';
  private located?: Map<string, XmlAttribute>;

  constructor(
    readonly name: string,
    readonly prefix: string,
    readonly span: Span,
    readonly inner: Span | undefined,
    readonly values: Record<string, string>,
  ) {}

  get nameSpan(): Span {
    return this.spanAt(1, this.prefix.length + this.name.length);
  }

  get attributes(): Map<string, XmlAttribute> {
    if (this.located) return this.located;
    this.located = new Map();
    const { file, start, end } = this.span;
    // The parser has accepted the tag and decoded its values; this only finds where they stand.
    for (const match of file.text
      .slice(start, this.inner?.start ?? end)
      .matchAll(/([^\s=<]+)\s*=\s*("[^"]*"|'[^']*')/g)) {
      const [whole, name = '', quoted = ''] = match;
      if (name === 'xmlns' || name.includes(':')) continue;
      const span = this.spanAt(match.index + whole.length - quoted.length + 1, quoted.length - 2);
      this.located.set(name, {
        nameSpan: this.spanAt(match.index, name.length),
        text: { value: this.values[name] ?? '', span },
      });
    }
    return this.located;
  }

  private spanAt(from: number, length: number): Span {
    const { file, start } = this.span;
    return { file, start: start + from, end: start + from + length };
  }
}
