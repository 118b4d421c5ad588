import { didYouMean, type Diagnostics } from '../../diagnostics/diagnostics.js';
import { mappedText, plainText, sliceText, splitText, type Span, type Text } from '../../diagnostics/source.js';
import type { OrderDeclaration } from '../../model/declarations.js';
import { parseBoolean } from '../../model/literals.js';
import { isOneOf } from '../../model/types.js';
import { isDefined, unique } from '../../support/collections.js';
import type { XmlElement } from './parse.js';

/** What becomes of an element or attribute that the reader never asked for. */
export type Strictness = 'refuse' | 'warn';

const NONE: ReadonlySet<string> = new Set();

/** Reads one element and remembers what was asked of it, so that nothing else in it passes in silence. */
export class ElementReader {
  private readonly askedAttributes = new Set<string>();
  private readonly askedChildren = new Set<string>();
  private expected: ReadonlySet<string> = NONE;
  private askedText = false;

  private constructor(
    readonly element: XmlElement,
    readonly diagnostics: Diagnostics,
    private readonly strictness: Strictness,
  ) {}

  static read<T>(
    element: XmlElement,
    diagnostics: Diagnostics,
    strictness: Strictness,
    read: (reader: ElementReader) => T,
  ): T {
    const reader = new ElementReader(element, diagnostics, strictness);
    const result = read(reader);
    reader.reportUnread();
    return result;
  }

  get name(): string {
    return this.element.name;
  }

  get span(): Span {
    return this.element.nameSpan;
  }

  /** Says in advance which attributes will be asked for, so that none is taken for a slip of a missing one. */
  expect(names: ReadonlySet<string>): void {
    this.expected = names;
  }

  /** The attribute as written, even if empty. */
  raw(name: string): Text | undefined {
    this.askedAttributes.add(name);
    return this.element.attributes.get(name)?.text;
  }

  /** The attribute as written, unless blank. Places inside it stay exact, which expressions and queries need. */
  code(name: string): Text | undefined {
    const text = this.raw(name);
    return text?.value.trim() ? text : undefined;
  }

  /** The attribute without the spaces around it, unless blank. */
  text(name: string): Text | undefined {
    const text = this.code(name);
    if (!text || text.value === text.value.trim()) return text;
    return sliceText(text, text.value.length - text.value.trimStart().length, text.value.trimEnd().length);
  }

  string(name: string): string | undefined {
    return this.text(name)?.value;
  }

  required(name: string): Text | undefined {
    const text = this.text(name);
    if (!text && !this.isMisspelt(name)) {
      this.diagnostics.report('missing-attribute', this.span, `<${this.name}> needs the attribute "${name}"`);
    }
    return text;
  }

  boolean(name: string): boolean | undefined {
    return this.parsed(name, 'true or false', parseBoolean, ['true', 'false']);
  }

  integer(name: string, least = 1): number | undefined {
    const parse = (value: string): number | undefined =>
      /^\d{1,9}$/.test(value) && Number(value) >= least ? Number(value) : undefined;
    return this.parsed(name, `a whole number of at least ${least}`, parse);
  }

  choice<T extends string>(name: string, values: readonly T[]): T | undefined {
    return this.parsed(
      name,
      `one of ${values.join(', ')}`,
      (value) => (isOneOf(values, value) ? value : undefined),
      values,
    );
  }

  choices<T extends string>(name: string, values: readonly T[]): T[] {
    return this.list(name).flatMap(({ value, span }) => {
      if (isOneOf(values, value)) return [value];
      const message = `"${value}" is not one of ${values.join(', ')}`;
      this.diagnostics.report('invalid-value', span, message, didYouMean(value, values));
      return [];
    });
  }

  /** The name of a table, column or constraint. */
  sqlName(name: string): Text | undefined {
    const text = this.text(name);
    if (!text || /^(["`]?)[\p{L}\p{N}_][\p{L}\p{N}_ #$-]*\1$/u.test(text.value)) return text;
    const hint = text.value.includes('.') ? 'choose the schema in the database connection instead' : undefined;
    this.diagnostics.report('invalid-name', text.span, `"${text.value}" cannot be a name in the database`, hint);
    return undefined;
  }

  list(name: string): Text[] {
    const text = this.code(name);
    return text ? splitText(text) : [];
  }

  /** A list such as `name desc, code` or `-name, code`. */
  order(name: string): OrderDeclaration[] {
    const text = this.code(name);
    return (text ? splitText(text, /[^,\s][^,]*/g) : []).map((item) => {
      const [, minus = '', field = '', direction = ''] = /^(-?)(.*?)(?:\s+(asc|desc))?\s*$/is.exec(item.value) ?? [];
      return {
        field: sliceText(item, minus.length, minus.length + field.length),
        descending: minus !== '' || /desc/i.test(direction),
      };
    });
  }

  /** The character data inside the element, unless blank. */
  content(): Text | undefined {
    this.askedText = true;
    const { text, inner } = this.element;
    return inner && text.trim() ? { value: text, span: inner } : undefined;
  }

  /** The character data, or the markup itself where it was written without a CDATA section. */
  markup(): Text | undefined {
    const { inner, children } = this.element;
    const content = this.content();
    if (!inner || children.length === 0) return content;
    for (const child of children) this.askedChildren.add(child.name);
    return withLineFeeds(plainText(inner.file.text.slice(inner.start, inner.end), inner));
  }

  /** The character data as prose, without the indentation that it has in the file. */
  documentation(): string | undefined {
    const lines = this.content()?.value.trim().split('\n');
    if (!lines) return undefined;
    const indents = lines
      .slice(1)
      .filter((line) => line.trim())
      .map((line) => line.length - line.trimStart().length);
    return lines.map((line, index) => line.slice(index === 0 ? 0 : Math.min(...indents)).trimEnd()).join('\n');
  }

  /** Reads the children with these names, in the file's order. */
  children<T>(names: string | readonly string[], read: (child: ElementReader) => T | undefined): T[] {
    const wanted = typeof names === 'string' ? [names] : names;
    for (const name of wanted) this.askedChildren.add(name);
    return this.element.children
      .filter((child) => wanted.includes(child.name))
      .map((child) => ElementReader.read(child, this.diagnostics, this.strictness, read))
      .filter(isDefined);
  }

  /** Reads the one child that has one of these names. */
  child<T>(names: string | readonly string[], read: (child: ElementReader) => T | undefined): T | undefined {
    const present = this.element.children.filter(({ name }) => [names].flat().includes(name));
    for (const { nameSpan } of present.slice(1)) {
      const tags = unique(present.map(({ name }) => `<${name}>`)).join(' or ');
      this.diagnostics.report('duplicate-name', nameSpan, `<${this.name}> can have only one ${tags}`);
    }
    return this.children(names, read)[0];
  }

  /** Takes the element as read, whatever it holds. */
  skip(): undefined {
    for (const name of this.element.attributes.keys()) this.askedAttributes.add(name);
    this.markup();
  }

  get hasUnreadChildren(): boolean {
    return this.element.children.some((child) => !this.askedChildren.has(child.name));
  }

  private parsed<T>(
    name: string,
    expected: string,
    parse: (value: string) => T | undefined,
    candidates: readonly string[] = [],
  ): T | undefined {
    const text = this.text(name);
    const value = text && parse(text.value);
    if (text && value === undefined) {
      this.diagnostics.report(
        'invalid-value',
        text.span,
        `"${name}" is ${expected}, not "${text.value}"`,
        didYouMean(text.value, candidates),
      );
    }
    return value;
  }

  private isAsked(attribute: string): boolean {
    return this.expected.has(attribute) || this.askedAttributes.has(attribute);
  }

  /** A misspelt attribute is reported as such, and not a second time as missing. */
  private isMisspelt(name: string): boolean {
    const others = [...this.element.attributes.keys()].filter((other) => !this.isAsked(other));
    return this.strictness === 'refuse' && others.some((other) => other !== 'name' && didYouMean(other, [name]));
  }

  private reportUnread(): void {
    const refuse = this.strictness === 'refuse';
    for (const [name, { nameSpan }] of this.element.attributes) {
      if (this.isAsked(name)) continue;
      const message = `<${this.name}> has no attribute "${name}"`;
      this.diagnostics.report(
        refuse ? 'unknown-attribute' : 'not-applied',
        nameSpan,
        message,
        didYouMean(name, new Set([...this.expected, ...this.askedAttributes])),
      );
    }
    for (const child of this.element.children) {
      if (this.askedChildren.has(child.name)) continue;
      const allowed = this.askedChildren.size > 0 ? `it takes ${[...this.askedChildren].join(', ')}` : undefined;
      const hint = didYouMean(child.name, this.askedChildren) ?? allowed;
      this.diagnostics.report(
        refuse ? 'unknown-element' : 'not-applied',
        child.nameSpan,
        `<${this.name}> has no element <${child.name}>`,
        hint,
      );
      const declared = child.attributes.get('name');
      if (declared && refuse) this.diagnostics.excuse(declared.text.value);
    }
    if (!this.askedText && this.element.text.trim()) {
      this.diagnostics.report('not-applied', this.span, `the text inside <${this.name}> is ignored`);
    }
  }
}

/** The HTML parser turns line ends into line feeds, so its offsets are right only in a text that has no others. */
function withLineFeeds(text: Text): Text {
  const indexInSource = (index: number): number => {
    let at = 0;
    for (let seen = 0; seen < index; seen++) at += text.value.startsWith('\r\n', at) ? 2 : 1;
    return at;
  };
  return text.value.includes('\r') ? mappedText(text.value.replace(/\r\n?/g, '\n'), text, indexInSource) : text;
}
