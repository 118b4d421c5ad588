import { type AnyNode, type Options, parseExpressionAt, tokenizer, tokTypes } from 'acorn';
import { type Diagnostics, didYouMean } from '../../diagnostics/diagnostics.js';
import { sliceText, type Text } from '../../diagnostics/source.js';
import type { Expression, Interpolation } from '../../model/expressions.js';
import { isIdentifier } from '../../support/java-names.js';
import { catchingFaults, Fault, type Range } from '../fault.js';
import { Converter } from './convert.js';
import { type ExpressionScope, NEEDS_ANGULARJS } from './scope.js';

/** The AngularJS filters that the web runtime has. */
export const FILTERS = ['currency', 'date', 'json', 'limitTo', 'lowercase', 'number', 'orderBy', 'uppercase'];

const OPTIONS: Options = { ecmaVersion: 2022 };
const OPENERS = [tokTypes.parenL, tokTypes.bracketL, tokTypes.braceL, tokTypes.dollarBraceL];
const CLOSERS = [tokTypes.parenR, tokTypes.bracketR, tokTypes.braceR];

/** `value`: one expression. `statements`: several, with `;` between. `filtered`: `value | filter:argument`. `target`: assignable. */
export type Usage = 'value' | 'statements' | 'filtered' | 'target';

export function checkExpression(text: Text, usage: Usage, scope: ExpressionScope): Expression | undefined {
  const expression = catchingSyntax(text, scope.diagnostics, () => convert(text, usage, scope));
  if (expression) scope.checked.push(expression);
  return expression;
}

/** Reports the first fault that parsing or checking the JavaScript meets. */
export function catchingSyntax<T>(text: Text, diagnostics: Diagnostics, check: () => T): T | undefined {
  return catchingFaults(text, 'expression-syntax', diagnostics, () => {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof SyntaxError && 'pos' in error && typeof error.pos === 'number')) throw error;
      const reason = error.message.replace(/ \(\d+:\d+\)$/, '').toLowerCase();
      throw new Fault(
        'expression-syntax',
        { start: error.pos, end: error.pos + 1 },
        error.pos >= text.value.trimEnd().length ? 'the expression is unfinished' : reason,
      );
    }
  });
}

/** Text with `{{ }}` in it. */
export function checkInterpolation(
  text: Text,
  scope: ExpressionScope,
  check = (inner: Text) => checkExpression(inner, 'filtered', scope),
): Interpolation {
  const parts: Interpolation = [];
  let copied = 0;
  for (const { 0: whole, index } of text.value.matchAll(/\{\{[^]*?\}\}/g)) {
    const expression = check(sliceText(text, index + 2, index + whole.length - 2));
    parts.push(text.value.slice(copied, index), expression ?? '');
    copied = index + whole.length;
  }
  return [...parts, text.value.slice(copied)].filter((part) => part !== '');
}

function convert(text: Text, usage: Usage, scope: ExpressionScope): Expression {
  const [source, converter] = [text.value, new Converter(text, scope)];
  // `::` asks AngularJS to evaluate once, which changes nothing that a user sees.
  const whole = { start: /^\s*::/.exec(source)?.[0].length ?? 0, end: source.length };
  const parsed = (range: Range): Expression => converter.convert(parseRange(source, range));
  if (usage === 'target') return converter.target(parseRange(source, whole));
  if (usage === 'filtered') {
    const [head = whole, ...filters] = splitAt('|', source, whole);
    return filters.reduce((input, filter): Expression => {
      const [name = filter, ...operands] = splitAt(':', source, filter);
      return { kind: 'filter', name: filterName(source, name, scope), arguments: [input, ...operands.map(parsed)] };
    }, parsed(head));
  }
  const statements = splitAt(';', source, whole).filter(({ start, end }) => source.slice(start, end).trim());
  if (statements.length > 1 && usage === 'statements') return { kind: 'sequence', items: statements.map(parsed) };
  const expression = parsed(statements.length === 1 ? (statements[0] ?? whole) : whole);
  if (expression.kind === 'assignment' && usage === 'value')
    throw new Fault('expression-syntax', whole, 'this assigns instead of comparing', 'write ===');
  return expression;
}

function filterName(source: string, range: Range, { ui }: ExpressionScope): string {
  const name = source.slice(range.start, range.end).trim();
  if (FILTERS.includes(name) || (ui === 'angularjs' && isIdentifier(name))) return name;
  const start = source.indexOf(name, range.start);
  const hint = didYouMean(name, FILTERS) ?? `the filters are ${FILTERS.join(', ')}; ${NEEDS_ANGULARJS}`;
  throw new Fault(
    'unsupported-template',
    { start, end: start + name.length },
    `the filter "${name}" has no Vue translation`,
    hint,
  );
}

/** The source with all outside the range blanked, so that acorn's positions stay those of the whole text. */
function isolated(source: string, { start, end }: Range): string {
  return ' '.repeat(start) + source.slice(start, end);
}

export function parseRange(source: string, range: Range): AnyNode {
  const text = isolated(source, range);
  // The tree drops parentheses around the whole; with them kept, its end is where the expression really ends.
  const { end } = parseExpressionAt(text, 0, { ...OPTIONS, preserveParens: true });
  const extra = tokenizer(isolated(text, { start: end, end: text.length }), OPTIONS).getToken();
  if (extra.type !== tokTypes.eof)
    throw new Fault('expression-syntax', extra, `unexpected "${text.slice(extra.start, extra.end)}"`);
  return parseExpressionAt(text, 0, OPTIONS);
}

/** Splits at a separator that is outside all brackets and is not the `:` of a `? :`. */
function splitAt(separator: string, source: string, range: Range): Range[] {
  const parts: Range[] = [];
  let [start, depth, questions] = [range.start, 0, 0];
  for (const token of tokenizer(isolated(source, range), OPTIONS)) {
    if (OPENERS.includes(token.type)) depth++;
    else if (CLOSERS.includes(token.type)) depth--;
    else if (depth !== 0 || token.type === tokTypes.template) continue;
    else if (token.type === tokTypes.question) questions++;
    else if (token.type === tokTypes.colon && questions > 0) questions--;
    else if (source.slice(token.start, token.end) === separator) {
      parts.push({ start, end: token.start });
      start = token.end;
    }
  }
  return [...parts, { start, end: range.end }];
}
