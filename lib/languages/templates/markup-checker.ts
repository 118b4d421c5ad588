import type { DefaultTreeAdapterMap } from 'parse5';
import { mappedText, type Text } from '../../diagnostics/source.js';
import type { Expression, Interpolation, TemplateElement, TemplateNode } from '../../model/expressions.js';
import type { Code } from '../../model/views.js';
import { checkInterpolation } from '../expressions/check-expression.js';
import type { ExpressionScope } from '../expressions/scope.js';

export type HtmlNode = DefaultTreeAdapterMap['childNode'];
export type HtmlElement = DefaultTreeAdapterMap['element'];

/** Attributes of ngTable, which drew IVIF's grids. */
const TITLE_ATTRIBUTES = ['data-title', 'data-title-text'];

/** Walks the HTML of one `<code>`, and knows where each piece of it stands in its file. */
export abstract class MarkupChecker {
  constructor(
    private readonly code: Text,
    protected readonly outermost: ExpressionScope,
  ) {}

  nodes(nodes: HtmlNode[], scope: ExpressionScope): TemplateNode[] {
    return nodes.flatMap((node): TemplateNode[] => {
      if ('tagName' in node) return [this.element(node, scope)];
      if (!('value' in node)) return [];
      const text = this.located(node.value, node.sourceCodeLocation?.startOffset);
      return [{ kind: 'text', parts: this.interpolation(text, scope) }];
    });
  }

  cell(cell: HtmlElement, scope: ExpressionScope): Code {
    const written = cell.attrs.find(({ name }) => TITLE_ATTRIBUTES.includes(name));
    const isText = written?.name === 'data-title-text';
    const title =
      written &&
      (isText
        ? { kind: 'literal' as const, value: written.value }
        : this.expression(this.attribute(cell, written).value, scope));
    const element = this.element({ ...cell, attrs: cell.attrs.filter((attribute) => attribute !== written) }, scope);
    if (element.directives.some(({ kind }) => kind === 'repeat'))
      this.refuse(this.tagOf(cell), 'ng-repeat cannot repeat a cell', 'repeat an element inside it');
    return { kind: 'code', title, nodes: [element] };
  }

  tagOf(element: HtmlElement): Text {
    return this.located(element.tagName, (element.sourceCodeLocation?.startOffset ?? -1) + 1);
  }

  refuse(at: Text, message: string, hint?: string): void {
    this.outermost.diagnostics.report('unsupported-template', at.span, message, hint);
  }

  protected abstract element(node: HtmlElement, scope: ExpressionScope): TemplateElement;

  /** One that may end in filters. */
  protected abstract expression(text: Text, scope: ExpressionScope): Expression | undefined;

  protected interpolation(text: Text, scope: ExpressionScope): Interpolation {
    return checkInterpolation(text, scope, (inner) => this.expression(inner, scope));
  }

  protected attribute(
    element: HtmlElement,
    { name, value }: { name: string; value: string },
  ): { name: Text; value: Text } {
    const start = element.sourceCodeLocation?.attrs?.[name]?.startOffset ?? 0;
    const beforeValue = /^\s*=\s*["']?/.exec(this.code.value.slice(start + name.length))?.[0] ?? '';
    return { name: this.located(name, start), value: this.located(value, start + name.length + beforeValue.length) };
  }

  /** A piece of the markup that starts at an offset, and in which the parser has decoded the entities. */
  private located(value: string, start = 0): Text {
    const markup = this.code.value;
    return mappedText(value, this.code, (index) => {
      let offset = start;
      for (let seen = 0; seen < index; seen++)
        offset += /^&#?\w+;/.exec(markup.slice(offset, offset + 12))?.[0].length ?? 1;
      return offset;
    });
  }
}
