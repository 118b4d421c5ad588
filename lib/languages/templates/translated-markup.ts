import { html } from 'parse5';
import type { Text } from '../../diagnostics/source.js';
import type { Expression, TemplateElement } from '../../model/expressions.js';
import { checkExpression } from '../expressions/check-expression.js';
import { NEEDS_ANGULARJS, type ExpressionScope } from '../expressions/scope.js';
import { checkDirective, checkRepeat, directiveName, INTERPOLATED, REPEAT_VARIABLES } from './directives.js';
import { type HtmlElement, MarkupChecker } from './markup-checker.js';

const FORBIDDEN_TAGS = ['script', 'style', 'template', 'slot', 'component'];
const FURTHER_TAGS = [
  'abbr',
  'audio',
  'bdi',
  'cite',
  'data',
  'del',
  'dfn',
  'ins',
  'kbd',
  'mark',
  'meter',
  'output',
  'picture',
  'progress',
  'q',
  'samp',
  'time',
  'video',
];
const MODEL_TAGS = ['input', 'select', 'textarea'];

/** `<code>` for Vue, which may use only the AngularJS that has a translation. */
export class TranslatedMarkup extends MarkupChecker {
  protected element(node: HtmlElement, outer: ExpressionScope): TemplateElement {
    const tag = node.tagName;
    const element: TemplateElement = { kind: 'element', tag, attributes: [], directives: [], children: [] };
    const isKnown =
      html.getTagID(tag) !== html.TAG_ID.UNKNOWN || FURTHER_TAGS.includes(tag) || node.namespaceURI !== html.NS.HTML;
    if (!isKnown || FORBIDDEN_TAGS.includes(tag))
      this.refuse(this.tagOf(node), `<${tag}> has no Vue translation`, NEEDS_ANGULARJS);

    const repeated = node.attrs.find(({ name }) => directiveName(name) === 'repeat');
    const repeat = repeated && checkRepeat(this.attribute(node, repeated).value, outer);
    if (repeated && !repeat) return element;
    const scope = repeat
      ? { ...outer, locals: [...outer.locals, repeat.item, repeat.key ?? '', ...REPEAT_VARIABLES] }
      : outer;
    if (repeat) element.directives.push(repeat);

    for (const attribute of node.attrs.filter((candidate) => candidate !== repeated)) {
      const { name, value } = this.attribute(node, attribute);
      const directive = directiveName(attribute.name);
      if (directive === 'model' && !MODEL_TAGS.includes(tag))
        this.refuse(name, `ng-model works on ${MODEL_TAGS.join(', ')}`);
      else if (directive !== undefined && !INTERPOLATED.includes(directive)) {
        const checked = checkDirective(directive, name, value, scope);
        if (checked) element.directives.push(checked);
      } else if (isForeign(attribute.name))
        this.refuse(name, `${attribute.name} has no Vue translation`, NEEDS_ANGULARJS);
      else element.attributes.push({ name: directive ?? attribute.name, parts: this.interpolation(value, scope) });
    }
    element.children = this.nodes(node.childNodes, scope);
    return element;
  }

  protected expression(text: Text, scope: ExpressionScope): Expression | undefined {
    return checkExpression(text, 'filtered', scope);
  }
}

/** Another library's directive, an inline handler (which the Content-Security-Policy blocks), or Vue's own syntax. */
function isForeign(attribute: string): boolean {
  if (/^(ui|uib|bs|md|v)-|^on[a-z]+$|^(is|key|ref|sortable|filter)$/.test(attribute)) return true;
  return !/^[a-zA-Z][\w-]*$/.test(attribute);
}
