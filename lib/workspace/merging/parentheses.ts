/** The operators of Java and JavaScript, from those that bind least to those that bind most. */
const LEVELS = [
  ', ( [ { ; = : " ... return yield async case throw',
  '=> ->',
  '?',
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= instanceof in as',
  '+ -',
  '* / %',
  '! await typeof void',
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index])));
const ACCESS = new Set(['.', '?.', '(', '[']);
const ASSOCIATIVE = new Set(['&&', '||', '??']);

/** Formatters add and remove the parentheses that do not change what an expression means. */
export function withoutNeedlessParentheses(tokens: string[]): string[] {
  const kept: string[] = [];
  const opened: number[] = [];
  for (const [index, token] of tokens.entries()) {
    const start = token === ')' ? opened.pop() : undefined;
    if (token === '(') opened.push(kept.length);
    if (start !== undefined && areNeedless(kept[start - 1] ?? ';', kept, start + 1, tokens[index + 1] ?? ';'))
      kept.splice(start, 1);
    else kept.push(token);
  }
  return kept;
}

function areNeedless(before: string, tokens: string[], start: number, after: string): boolean {
  // After a name or a bracket they are those of a call. A part of a template literal opens an expression.
  const left = before.endsWith('${') || before === '?' ? 0 : PRECEDENCE.get(before);
  if (left === undefined || start === tokens.length) return false;
  const inner = weakestOperator(tokens.slice(start));
  const right = ACCESS.has(after) ? LEVELS.length : after === '?' ? 3 : (PRECEDENCE.get(after) ?? 0);
  return (inner > left || (inner === left && ASSOCIATIVE.has(before))) && inner >= right;
}

function weakestOperator(tokens: string[]): number {
  let [depth, weakest] = [0, LEVELS.length];
  for (const token of tokens) {
    if (token === '(' || token === '[' || token === '{') depth++;
    else if (token === ')' || token === ']' || token === '}') depth--;
    // The colon belongs to a question mark, and a quote of markup is no operator.
    else if (depth === 0 && ![':', '"', 'async'].includes(token))
      weakest = Math.min(weakest, PRECEDENCE.get(token) ?? weakest);
  }
  return weakest;
}
