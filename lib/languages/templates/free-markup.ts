import type { Text } from '../../diagnostics/source.js';
import type { Directive, Expression, TemplateElement } from '../../model/expressions.js';
import type { ExpressionScope } from '../expressions/scope.js';
import { directiveName, EVENTS, FLAGS } from './directives.js';
import { checkAngularExpression, type Grammar } from './free-expression.js';
import { type HtmlElement, MarkupChecker } from './markup-checker.js';

const KNOWN = { if: 'if', show: 'show', hide: 'hide', bind: 'text' } as const;
const TAKE_EXPRESSIONS = [
  ...Object.keys(KNOWN),
  ...EVENTS,
  ...FLAGS,
  'bind-html',
  'class',
  'init',
  'style',
  'submit',
  'value',
];
/** HTML's own attributes, whose text is no code. */
const PLAIN = /^(alt|class|for|(ng-)?(href|src)|id|label|name|placeholder|role|style|title|type|value|aria-.*)$/;
const INLINE_HANDLER = new RegExp(`^on(${EVENTS.join('|')}|submit)$`);
/** Of ngTable, which drew IVIF's grids. */
const COLUMN_ATTRIBUTES = /^(data-)?(sortable|filter|filter-data|header|header-class)$/;

/** `<code>` for AngularJS, which may use any element, directive and filter. */
export class FreeMarkup extends MarkupChecker {
  protected element(node: HtmlElement, scope: ExpressionScope): TemplateElement {
    const element: TemplateElement = {
      kind: 'element',
      tag: node.tagName,
      attributes: [],
      directives: [],
      children: [],
    };
    for (const attribute of node.attrs) {
      const { name, value } = this.attribute(node, attribute);
      const fullName = attribute.prefix ? `${attribute.prefix}:${attribute.name}` : attribute.name;
      if (node.tagName === 'td' && COLUMN_ATTRIBUTES.test(fullName))
        scope.diagnostics.report(
          'not-applied',
          name.span,
          `${fullName} is ngTable's, and has no effect`,
          'a <column> sorts and filters',
        );
      else if (INLINE_HANDLER.test(fullName))
        scope.diagnostics.report(
          'not-applied',
          name.span,
          `the Content-Security-Policy blocks ${fullName}`,
          `write ng-${fullName.slice(2)}`,
        );
      else if (PLAIN.test(fullName) || /\{\{[^]*\}\}/.test(value.value) || !value.value.trim())
        element.attributes.push({ name: fullName, parts: this.interpolation(value, scope) });
      else element.directives.push(...this.directive(fullName, value, scope));
    }
    const { content } = node as { content?: Pick<HtmlElement, 'childNodes'> };
    element.children = this.nodes((content ?? node).childNodes, scope);
    return element;
  }

  protected expression(text: Text, scope: ExpressionScope): Expression | undefined {
    return checkAngularExpression(text, 'expression', scope);
  }

  private directive(attribute: string, value: Text, scope: ExpressionScope): Directive[] {
    const name = directiveName(attribute) ?? '';
    const grammar: Grammar = name === 'model' ? 'target' : TAKE_EXPRESSIONS.includes(name) ? 'expression' : 'unknown';
    const expression = checkAngularExpression(value, grammar, scope);
    if (!expression) return [];
    if (EVENTS.includes(name)) return [{ kind: 'event', event: name, expression }];
    const kind = Object.entries(KNOWN).find(([written]) => written === name)?.[1];
    return [kind ? { kind, expression } : { kind: 'other', attribute, expression }];
  }
}
