import { escapeXml } from '../cartridges/escape.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import type { Span } from '../diagnostics/source.js';
import { isXmi } from '../readers/uml/read.js';
import { parseXml, type XmlElement } from '../readers/xml/parse.js';
import { guaranteed } from '../support/collections.js';
import { UserError } from '../support/errors.js';
import { indentAt, readOnlyUml, type Splicing } from './model-edit.js';
import { elementText, INDENT, type NewElement } from './xml-document.js';

/** The elements around a place, from the root inwards. */
export function elementsAround({ file, start }: Span): XmlElement[] {
  const trail = [guaranteed(parseXml(file, new Diagnostics()), `the XML of ${file.path}`)];
  if (trail.some(isXmi)) throw readOnlyUml(file);
  for (const { children } of trail)
    trail.push(...children.filter(({ span }) => span.start <= start && start < span.end));
  return trail;
}

/** Adds to one element, in the layout that it has. */
export class XmlEditor {
  constructor(
    private readonly edit: Splicing,
    readonly element: XmlElement,
    readonly isAxelor = false,
  ) {}

  /** For the child of the root that declares something. */
  static of(edit: Splicing, declaration: Span): XmlEditor {
    const [root, element] = elementsAround(declaration);
    if (root?.name === 'object-views')
      throw new UserError(
        `${declaration.file.path} holds Axelor's views, to which the commands do not add. Edit that file, or make a view of another name.`,
      );
    return new XmlEditor(edit, guaranteed(element, 'the element of a declaration'), root?.name === 'domain-models');
  }

  /** Inserts after the last child that `follows` accepts, or else at the end. */
  addChildren(children: NewElement[], follows: (child: XmlElement) => boolean = () => true): void {
    if (children.length === 0) return;
    const { element } = this;
    const { file } = element.span;
    const outer = indentAt(file, element.span.start);
    const anchor = element.children.findLast(follows);
    const inner = (anchor && indentAt(file, anchor.span.start)) || outer + (outer || INDENT);
    const lines = this.linesOf(children, outer, inner);
    if (!element.inner)
      this.splice(element.span.end - 2, element.span.end, `>${lines}\n${outer}</${element.prefix}${element.name}>`);
    else if (anchor) {
      // A comment on the anchor's line is about the anchor.
      const comment = /^[ \t]*<!--.*?-->/.exec(file.text.slice(anchor.span.end, element.inner.end))?.[0] ?? '';
      this.edit.insert(file, anchor.span.end + comment.length, lines);
    } else {
      const at = element.inner.start + file.text.slice(element.inner.start, element.inner.end).trimEnd().length;
      this.splice(at, element.inner.end, `${lines}\n${outer}`);
    }
  }

  addFirstChild(child: NewElement): void {
    const { span, inner, children } = this.element;
    if (!inner || !children[0]) return this.addChildren([child]);
    const outer = indentAt(span.file, span.start);
    this.edit.insert(
      span.file,
      inner.start,
      this.linesOf([child], outer, indentAt(span.file, children[0].span.start) || outer + INDENT),
    );
  }

  /** Sets an attribute, or with an empty value removes it. */
  setAttribute(name: string, value: string): void {
    const { attributes, nameSpan } = this.element;
    const present = attributes.get(name);
    const end = Math.max(nameSpan.end, ...[...attributes.values()].map(({ text }) => text.span.end + 1));
    if (present && value) this.edit.splice(present.text.span, escapeXml(value).replaceAll("'", '&apos;'));
    else if (present)
      this.splice(nameSpan.file.text.slice(0, present.nameSpan.start).trimEnd().length, present.text.span.end + 1, '');
    else if (value) this.splice(end, end, ` ${name}="${escapeXml(value)}"`);
  }

  private linesOf(children: NewElement[], outer: string, inner: string): string {
    const step = inner.slice(outer.length) || INDENT;
    return children
      .map((child) => `\n${elementText(child, step, this.element.prefix)}`.replaceAll('\n', `\n${inner}`))
      .join('');
  }

  private splice(start: number, end: number, text: string): void {
    this.edit.splice({ file: this.element.span.file, start, end }, text);
  }
}
