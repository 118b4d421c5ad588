import { escapeXml } from '../cartridges/escape.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import type { Span } from '../diagnostics/source.js';
import { canEncode, decode, encode, type Encoding } from '../readers/decode.js';
import { parseXml, type XmlElement } from '../readers/xml/parse.js';
import { ExitCode, UserError } from '../support/errors.js';
import { readIfPresent, type Write, writeOver } from '../workspace/disk.js';
import { elementText, INDENT, type NewElement } from './xml-document.js';

/** Adds to the element that declares something. All other bytes of its file stay as they are. */
export class XmlEditor {
  readonly root: XmlElement;
  readonly element: XmlElement;
  private readonly bytes: Buffer;
  private readonly encoding: Encoding;
  private readonly text: string;
  private readonly splices: { start: number; end: number; text: string }[] = [];

  constructor(
    projectRoot: string,
    private readonly declaration: Span,
  ) {
    const { file, start } = declaration;
    const bytes = readIfPresent(projectRoot, file.path);
    const decoded = bytes && decode(bytes);
    const root =
      decoded && 'text' in decoded && decoded.text === file.text ? parseXml(file, new Diagnostics()) : undefined;
    const element = root?.children.find(({ span }) => span.start <= start && start < span.end);
    if (!bytes || !decoded || 'fault' in decoded || !root || !element) {
      throw new UserError(
        `${file.path} changed while the generator was running. Nothing was written; run it again.`,
        ExitCode.conflicts,
      );
    }
    [this.bytes, this.encoding, this.text, this.root, this.element] = [
      bytes,
      decoded.encoding,
      decoded.text,
      root,
      element,
    ];
  }

  /** Inserts after the last child that `follows` accepts, or else at the end. */
  addChildren(children: NewElement[], follows: (child: XmlElement) => boolean): void {
    if (children.length === 0) return;
    const { element, text } = this;
    const outer = this.indentOf(element);
    const anchor = element.children.findLast(follows);
    const inner = (anchor && this.indentOf(anchor)) || outer + (outer || INDENT);
    const step = inner.slice(outer.length) || INDENT;
    const lines = children
      .map((child) => `\n${elementText(child, step, element.prefix)}`.replaceAll('\n', `\n${inner}`))
      .join('');
    if (!element.inner)
      this.splice(element.span.end - 2, element.span.end, `>${lines}\n${outer}</${element.prefix}${element.name}>`);
    else if (anchor) {
      // A comment on the anchor's line is about the anchor.
      const at =
        anchor.span.end + (/^[ \t]*<!--.*?-->/.exec(text.slice(anchor.span.end, element.inner.end))?.[0].length ?? 0);
      this.splice(at, at, lines);
    } else {
      const at = element.inner.start + text.slice(element.inner.start, element.inner.end).trimEnd().length;
      this.splice(at, element.inner.end, `${lines}\n${outer}`);
    }
  }

  /** Sets an attribute, or with an empty value removes it. */
  setAttribute(name: string, value: string): void {
    const { attributes, nameSpan } = this.element;
    const present = attributes.get(name);
    const end = Math.max(nameSpan.end, ...[...attributes.values()].map(({ text }) => text.span.end + 1));
    if (present && value)
      this.splice(present.text.span.start, present.text.span.end, escapeXml(value).replaceAll("'", '&apos;'));
    else if (present)
      this.splice(this.text.slice(0, present.nameSpan.start).trimEnd().length, present.text.span.end + 1, '');
    else if (value) this.splice(end, end, ` ${name}="${escapeXml(value)}"`);
  }

  result(): Write {
    const lastFirst = this.splices.toReversed().sort((a, b) => b.start - a.start);
    const edited = lastFirst.reduce(
      (text, splice) => text.slice(0, splice.start) + splice.text + text.slice(splice.end),
      this.text,
    );
    return writeOver(this.declaration.file.path, this.bytes, encode(edited, this.encoding));
  }

  private splice(start: number, end: number, inserted: string): void {
    const encodable = inserted.replace(/\P{ASCII}/gu, (character) =>
      canEncode(character, this.encoding) ? character : `&#${character.codePointAt(0) ?? 0};`,
    );
    this.splices.push({
      start,
      end,
      text: this.text.includes('\r\n') ? encodable.replaceAll('\n', '\r\n') : encodable,
    });
  }

  /** Empty when the element does not start its line. */
  private indentOf({ span }: XmlElement): string {
    const before = this.text.slice(this.text.lastIndexOf('\n', span.start) + 1, span.start);
    return before.trim() === '' ? before : '';
  }
}
