import { parseFragment } from 'parse5';
import type { Text } from '../../diagnostics/source.js';
import type { Code } from '../../model/views.js';
import type { ExpressionScope } from '../expressions/scope.js';
import { catchingFaults } from '../fault.js';
import { FreeMarkup } from './free-markup.js';
import type { HtmlElement, HtmlNode, MarkupChecker } from './markup-checker.js';
import { TranslatedMarkup } from './translated-markup.js';

const CHECKERS = { vue: TranslatedMarkup, angularjs: FreeMarkup };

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
  check: (checker: MarkupChecker, nodes: HtmlNode[]) => T,
): T | undefined {
  return catchingFaults(code, 'expression-syntax', scope.diagnostics, () =>
    check(new CHECKERS[scope.ui](code, scope), parseFragment(code.value, { sourceCodeLocationInfo: true }).childNodes),
  );
}
