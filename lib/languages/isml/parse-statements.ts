import type { ExpressionSyntax, StatementSyntax } from '../../model/program-syntax.js';
import type { Cursor } from './cursor.js';
import { atDeclaredName, parseCall, parseExpression, parseType } from './parse-expressions.js';

/** The statements between braces. In a page, they may be widgets and named blocks too. */
export function parseBlock(cursor: Cursor, inPage: boolean): StatementSyntax[] {
  return cursor.block<StatementSyntax>(
    () => parseStatement(cursor, inPage),
    () => ({ kind: 'broken', span: cursor.since(cursor.offset) }),
  );
}

function parseBody(cursor: Cursor, inPage: boolean): StatementSyntax[] {
  return cursor.peek() === '{' ? parseBlock(cursor, inPage) : [cursor.nested(() => parseStatement(cursor, inPage))];
}

function parseCondition(cursor: Cursor): ExpressionSyntax {
  cursor.expect('(');
  const condition = parseExpression(cursor);
  cursor.expect(')');
  return condition;
}

function parseStatement(cursor: Cursor, inPage: boolean): StatementSyntax {
  const start = cursor.offset;
  const isAssigned = ['=', '.'].includes(cursor.peek(1));
  const keyword = isAssigned ? undefined : cursor.accept('if', 'while', 'for', 'return', 'show', '->');
  const span = cursor.since(start);
  switch (keyword) {
    case 'if': {
      const [condition, then] = [parseCondition(cursor), parseBody(cursor, inPage)];
      return { kind: 'if', condition, then, otherwise: cursor.accept('else') ? parseBody(cursor, inPage) : [], span };
    }
    case 'while':
      return { kind: 'while', condition: parseCondition(cursor), body: parseBody(cursor, inPage), span };
    case 'for': {
      cursor.expect('(');
      const [type, name] = [parseType(cursor), cursor.name()];
      cursor.accept(';');
      if (!cursor.accept('in', ':')) throw cursor.fault('"in"');
      const items = parseExpression(cursor);
      cursor.expect(')');
      return { kind: 'for', type, name, items, body: parseBody(cursor, inPage), span };
    }
    case 'return':
      return ended(cursor, {
        kind: 'return',
        value: [';', '}'].includes(cursor.peek()) ? undefined : parseExpression(cursor),
        span,
      });
    case 'show':
    case '->':
      return ended(cursor, {
        kind: keyword === 'show' ? 'show' : 'go',
        call: parseCall(cursor, keyword === 'show' ? 'a page' : 'an action'),
        span,
      });
  }
  if (inPage && cursor.is('name') && cursor.peek(1) === ':') {
    const name = cursor.name();
    cursor.expect(':');
    return { kind: 'block', name, body: parseBody(cursor, inPage), span: name.span };
  }
  if (!atDeclaredName(cursor)) return parseSimple(cursor, inPage);
  const [type, name] = [parseType(cursor), cursor.name()];
  return ended(cursor, {
    kind: 'variable',
    type,
    name,
    value: cursor.accept('=') ? parseExpression(cursor) : undefined,
    span: name.span,
  });
}

function parseSimple(cursor: Cursor, inPage: boolean): StatementSyntax {
  const first = parseExpression(cursor);
  const { span } = first;
  const step = cursor.accept('++', '--');
  if (step)
    return ended(cursor, {
      kind: 'expression',
      target: first,
      operator: step.charAt(0),
      value: { kind: 'number', value: '1', span },
      span,
    });
  const assignment = cursor.accept('=', '+=', '-=', '*=', '/=', '%=');
  const statement: StatementSyntax = assignment
    ? {
        kind: 'expression',
        target: first,
        operator: assignment.slice(0, -1) || undefined,
        value: parseExpression(cursor),
        span,
      }
    : { kind: 'expression', value: first, span };
  if (!inPage) return ended(cursor, statement);
  if (cursor.accept('->')) statement.action = parseCall(cursor, 'an action');
  if (cursor.peek() === '{') statement.body = parseBlock(cursor, inPage);
  if (!statement.action && cursor.accept('->')) statement.action = parseCall(cursor, 'an action');
  return statement;
}

function ended(cursor: Cursor, statement: StatementSyntax): StatementSyntax {
  cursor.endStatement();
  return statement;
}
