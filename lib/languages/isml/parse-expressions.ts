import { mappedText, sliceText, type Text } from '../../diagnostics/source.js';
import type { CallSyntax, ExpressionSyntax, TypeSyntax } from '../../model/program-syntax.js';
import type { Cursor } from './cursor.js';

/** From loosest to tightest. */
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '<=', '>', '>=', 'is', 'as'], ['+', '-'], ['*', '/', '%']];
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' };
/** Keeps the tree of `a + b + …` within what can be walked by recursion. */
const MAX_OPERANDS = 500;

export function parseType(cursor: Cursor): TypeSyntax {
  const name = cursor.qualifiedName('a type');
  return {
    name,
    arguments: cursor.peek() === '<' ? cursor.list('<', '>', () => cursor.nested(() => parseType(cursor))) : [],
  };
}

/** Whether a type and a name come next, as in `Map<A, B> m`, rather than an expression such as `a < b`. */
export function atDeclaredName(cursor: Cursor): boolean {
  if (!cursor.is('name')) return false;
  let ahead = 1;
  while (cursor.peek(ahead) === '.' && cursor.is('name', ahead + 1)) ahead += 2;
  for (let open = 0; cursor.peek(ahead) === '<' || open > 0; ahead++) {
    if (!cursor.is('name', ahead) && !['<', '>', ',', '.'].includes(cursor.peek(ahead))) return false;
    open += Number(cursor.peek(ahead) === '<') - Number(cursor.peek(ahead) === '>');
  }
  return (
    cursor.is('name', ahead) &&
    !['is', 'as'].includes(cursor.peek(ahead)) &&
    ['=', ';', '}'].includes(cursor.peek(ahead + 1))
  );
}

export function parseExpression(cursor: Cursor, level = 0): ExpressionSyntax {
  const operators = LEVELS[level];
  if (!operators) return cursor.nested(() => parseUnary(cursor));
  const start = cursor.offset;
  let left = parseExpression(cursor, level + 1);
  for (let count = 1, operator; (operator = cursor.accept(...operators)); count++) {
    if (count > MAX_OPERANDS) throw cursor.fault(`at most ${MAX_OPERANDS} operands`);
    if (operator === 'is' || operator === 'as')
      left = { kind: operator, operand: left, type: parseType(cursor), span: cursor.since(start) };
    else
      left = { kind: 'binary', operator, left, right: parseExpression(cursor, level + 1), span: cursor.since(start) };
  }
  return left;
}

/** `Other.action(x)`, `Page(x)` or `Constraint`; the parentheses may be left out. */
export function parseCall(cursor: Cursor, what: string): CallSyntax {
  const start = cursor.offset;
  const full = cursor.qualifiedName(what);
  const dot = full.value.lastIndexOf('.');
  const owner = sliceText(full, 0, Math.max(0, dot));
  const object = dot < 0 ? undefined : { kind: 'name' as const, name: owner, span: owner.span };
  return {
    kind: 'call',
    object,
    name: sliceText(full, dot + 1),
    arguments: cursor.peek() === '(' ? parseArguments(cursor) : [],
    span: cursor.since(start),
  };
}

export function parseString(cursor: Cursor): Text {
  if (!cursor.is('string')) throw cursor.fault('a text in quotes');
  const token = cursor.take();
  const value = token.value
    .slice(1, -1)
    .replace(/\\(u[\da-f]{4}|[^])/gi, (_, escape: string) =>
      escape.length > 1 ? String.fromCharCode(Number.parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape),
    );
  return mappedText(value, token, (index) => index + 1);
}

function parseArguments(cursor: Cursor): ExpressionSyntax[] {
  return cursor.list('(', ')', () => parseExpression(cursor));
}

function parseUnary(cursor: Cursor): ExpressionSyntax {
  const start = cursor.offset;
  const operator = cursor.accept('!', '-');
  if (operator)
    return { kind: 'unary', operator, operand: cursor.nested(() => parseUnary(cursor)), span: cursor.since(start) };
  let object = parsePrimary(cursor);
  for (let count = 1, step; (step = cursor.accept('.', '[')); count++) {
    if (count > MAX_OPERANDS) throw cursor.fault(`at most ${MAX_OPERANDS} steps`);
    if (step === '[') {
      const index = parseExpression(cursor);
      cursor.expect(']');
      object = {
        kind: 'call',
        object,
        name: { value: 'get', span: index.span },
        arguments: [index],
        span: cursor.since(start),
      };
      continue;
    }
    const name = cursor.name();
    object =
      cursor.peek() === '('
        ? { kind: 'call', object, name, arguments: parseArguments(cursor), span: cursor.since(start) }
        : { kind: 'member', object, name, span: cursor.since(start) };
  }
  return object;
}

function parsePrimary(cursor: Cursor): ExpressionSyntax {
  const start = cursor.offset;
  if (cursor.is('string')) return { kind: 'string', text: parseString(cursor), span: cursor.since(start) };
  if (cursor.is('number')) return { kind: 'number', value: cursor.take().value, span: cursor.since(start) };
  if (cursor.is('resource')) return { kind: 'resource', key: cursor.take(), span: cursor.since(start) };
  if (cursor.accept('(')) {
    const inner = parseExpression(cursor);
    cursor.expect(')');
    return inner;
  }
  const word = cursor.accept('true', 'false', 'null', 'new');
  if (word === 'new') {
    const type = parseType(cursor);
    if (cursor.accept('(')) cursor.expect(')');
    return { kind: 'new', type, span: cursor.since(start) };
  }
  if (word)
    return word === 'null'
      ? { kind: 'null', span: cursor.since(start) }
      : { kind: 'boolean', value: word, span: cursor.since(start) };
  const name = cursor.name('a value');
  return cursor.peek() === '('
    ? { kind: 'call', name, arguments: parseArguments(cursor), span: cursor.since(start) }
    : { kind: 'name', name, span: name.span };
}
