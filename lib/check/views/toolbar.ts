import type { Text } from '../../diagnostics/source.js';
import { checkExpression, type Usage } from '../../languages/expressions/check-expression.js';
import type { ExpressionScope } from '../../languages/expressions/scope.js';
import { checkToolbarCode } from '../../languages/templates/check-template.js';
import type { GridDeclaration } from '../../model/declarations.js';
import type { Expression } from '../../model/expressions.js';
import type { Button, Code } from '../../model/views.js';
import { linkRoles } from './view-parts.js';

export function linkToolbar(items: GridDeclaration['toolbar'], scope: ExpressionScope): (Button | Code)[] {
  const expression = (text: Text | undefined, usage: Usage): Expression | undefined =>
    text && checkExpression(text, usage, scope);
  return items.map((item) =>
    item.kind === 'code'
      ? checkToolbarCode(item.code, scope)
      : {
          kind: 'button',
          title: item.title,
          roles: linkRoles(item.roles, scope.diagnostics),
          action: expression(item.action, 'statements'),
          disabledIf: expression(item.disabledIf, 'value'),
        },
  );
}
