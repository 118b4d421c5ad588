import { type DefaultTreeAdapterMap, html, parseFragment } from 'parse5';
import { mappedText, type Text } from '../../diagnostics/source.js';
import type { TemplateElement, TemplateNode } from '../../model/expressions.js';
import type { Code } from '../../model/views.js';
import { checkExpression, checkInterpolation } from '../expressions/check-expression.js';
import type { ExpressionScope } from '../expressions/scope.js';
import { catchingFaults } from '../fault.js';
import { checkDirective, checkRepeat, directiveName, INTERPOLATED, REPEAT_VARIABLES } from './directives.js';

type HtmlNode = DefaultTreeAdapterMap['childNode'];
type HtmlElement = DefaultTreeAdapterMap['element'];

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
/** Attributes of ngTable, which drew IVIF's grids. */
const TITLE_ATTRIBUTES = ['data-title', 'data-title-text'];

/** The `<code>` between a grid's columns: a cell for each `<td>`, or one cell around markup that has none. */
export function checkCells(code: Text, scope: ExpressionScope): Code[] {
  const cells = withNodes(code, scope, (checker, nodes): Code[] => {
    const content = nodes
      .filter((node) => !('value' in node) || node.value.trim())
      .filter((node) => node.nodeName !== '#comment');
    if (!content.every((node): node is HtmlElement => node.nodeName === 'td')) {
      const stray = content.find((node): node is HtmlElement => node.nodeName === 'td');
      if (stray) checker.refuse(checker.tagOf(stray), 'beside a <td> there can only be other <td> elements');
      return [
        {
          kind: 'code',
          nodes: [
            { kind: 'element', tag: 'td', attributes: [], directives: [], children: checker.nodes(nodes, scope) },
          ],
        },
      ];
    }
    return content.map((cell) => checker.cell(cell, scope));
  });
  return cells ?? [];
}

export function checkToolbarCode(code: Text, scope: ExpressionScope): Code {
  return { kind: 'code', nodes: withNodes(code, scope, (checker, nodes) => checker.nodes(nodes, scope)) ?? [] };
}

function withNodes<T>(
  code: Text,
  scope: ExpressionScope,
  check: (checker: TemplateChecker, nodes: HtmlNode[]) => T,
): T | undefined {
  return catchingFaults(code, 'expression-syntax', scope.diagnostics, () =>
    check(new TemplateChecker(code, scope), parseFragment(code.value, { sourceCodeLocationInfo: true }).childNodes),
  );
}

class TemplateChecker {
  constructor(
    private readonly code: Text,
    private readonly outermost: ExpressionScope,
  ) {}

  nodes(nodes: HtmlNode[], scope: ExpressionScope): TemplateNode[] {
    return nodes.flatMap((node): TemplateNode[] => {
      if ('tagName' in node) return [this.element(node, scope)];
      if (!('value' in node)) return [];
      return [
        {
          kind: 'text',
          parts: checkInterpolation(this.located(node.value, node.sourceCodeLocation?.startOffset), scope),
        },
      ];
    });
  }

  cell(cell: HtmlElement, scope: ExpressionScope): Code {
    const written = cell.attrs.find(({ name }) => TITLE_ATTRIBUTES.includes(name));
    const isText = written?.name === 'data-title-text';
    const title =
      written &&
      (isText
        ? { kind: 'literal' as const, value: written.value }
        : checkExpression(this.attribute(cell, written).value, 'filtered', scope));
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

  private element(node: HtmlElement, outer: ExpressionScope): TemplateElement {
    const tag = node.tagName;
    const element: TemplateElement = { kind: 'element', tag, attributes: [], directives: [], children: [] };
    const isKnown =
      html.getTagID(tag) !== html.TAG_ID.UNKNOWN || FURTHER_TAGS.includes(tag) || node.namespaceURI !== html.NS.HTML;
    if (!isKnown || FORBIDDEN_TAGS.includes(tag)) this.refuse(this.tagOf(node), `<${tag}> has no Vue translation`);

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
      } else if (isForeign(attribute.name)) this.refuse(name, `${attribute.name} has no Vue translation`);
      else element.attributes.push({ name: directive ?? attribute.name, parts: checkInterpolation(value, scope) });
    }
    element.children = this.nodes(node.childNodes, scope);
    return element;
  }

  private attribute(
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

/** Another library's directive, an inline handler (which the Content-Security-Policy blocks), or Vue's own syntax. */
function isForeign(attribute: string): boolean {
  if (/^(ui|uib|bs|md|v)-|^on[a-z]+$|^(is|key|ref|sortable|filter)$/.test(attribute)) return true;
  return !/^[a-zA-Z][\w-]*$/.test(attribute);
}
