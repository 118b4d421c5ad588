import { isComment, type Syntax, syntaxOf, tokenize } from './lexer.js';
import { withoutNeedlessParentheses } from './parentheses.js';

const CLOSERS = new Set([')', ']', '}', '>']);
const EMBEDDED = /(?<=<script\b[^>]*>)([^]*?)(?=<\/script>)/;

/** Whether a formatter could have made one text of the other. */
export function sameButLayout(path: string, a: string, b: string): boolean {
  if (a === b || trimmedLines(a).join('\n') === trimmedLines(b).join('\n')) return true;
  return essenceOf(syntaxOf(path), a).join('\0') === essenceOf(syntaxOf(path), b).join('\0');
}

export function trimmedLines(text: string): string[] {
  return text.match(/[^ \t\r\n](?:.*[^ \t\r\n])?/g) ?? [];
}

/** The tokens of a text, without all that formatters change: white space, quotes, commas and the order of imports. */
export function essenceOf(syntax: Syntax, text: string): string[] {
  if (syntax === 'lines') return trimmedLines(text).map((line) => line.replace(/ *= */, '=').replaceAll("'", '"'));
  if (syntax === 'prose') return text.replace(/-{2,}/g, '-').match(/[\w\x80-\xff]+|[^ \t\r\n\\]/g) ?? [];
  if (syntax === 'markup')
    return text.split(EMBEDDED).flatMap((part, index) => (index % 2 ? essenceOf('script', part) : ofMarkup(part)));
  const tokens = tokenize(syntax, syntax === 'style' ? text.toLowerCase() : text).map((token) => token.text);
  return withSortedImports(syntax, ofCode(syntax, tokens));
}

function ofMarkup(text: string): string[] {
  const plain = text.replace(/&quot;|&apos;/g, '"').replace(/\/(?=>)|<!doctype/gi, '');
  return ofCode(
    'markup',
    tokenize('markup', plain).map((token) => token.text),
  );
}

function ofCode(syntax: Syntax, tokens: string[]): string[] {
  const kept: string[] = [];
  for (const [index, token] of tokens.entries()) {
    const [last = '', next = ''] = [kept.at(-1), tokens[index + 1]];
    if (isComment(token)) kept.push(...wordsOf(token));
    else if (isOptional(syntax, last, token, next)) continue;
    else if (!/^["']/.test(token)) kept.push(syntax !== 'java' && /^\d*\.\d+$/.test(token) ? `${+token}` : token);
    else if (syntax === 'java' && token.startsWith('"""')) kept.push(trimmedLines(token).join('\n'));
    // A long string of Java may be broken in two.
    else if (syntax === 'java' && last === '+' && token.startsWith('"') && kept.at(-2)?.startsWith('"'))
      kept.splice(-2, 2, `${kept.at(-2)?.slice(0, -1) ?? ''}${token.slice(1)}`);
    else kept.push(syntax === 'java' ? token : ofString(token, next));
  }
  return syntax === 'json' ? kept : withoutNeedlessParentheses(kept);
}

function wordsOf(comment: string): string[] {
  const text = comment.replace(/^\/[/*]+|\*\/$|^[ \t]*\*(?!\/)|<\/?p>/gm, ' ');
  return (text.match(/[^ \t\r\n]+/g) ?? []).map((word) => `//${word}`);
}

function isOptional(syntax: Syntax, last: string, token: string, next: string): boolean {
  if (token === ',') return CLOSERS.has(next) || next === ';';
  if (token === ';') return syntax !== 'java' || next === '}';
  // The bar before the first member of a union type.
  return token === '|' && ['=', ':', '(', '<', '=>'].includes(last);
}

function ofString(token: string, next: string): string {
  if (token.length === 1) return '"';
  const content = token
    .slice(1, -1)
    .replace(/\\(.)/g, (escape, quote: string) => (/["']/.test(quote) ? quote : escape));
  return next === ':' && /^[\w$]+$/.test(content) ? content : `"${content}"`;
}

/** Formatters of Java also remove the imports that are not used. */
function withSortedImports(syntax: Syntax, tokens: string[]): string[] {
  if (syntax !== 'java' && syntax !== 'script') return tokens;
  const [imports, rest]: [string[][], string[]] = [[], []];
  let open: string[] | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token === 'import' && !['(', '.', ':'].includes(tokens[index + 1] ?? '')) imports.push((open = []));
    else (open ?? rest).push(token);
    if (syntax === 'java' ? token === ';' : token.startsWith('"')) open = undefined;
  }
  const used = new Set([...rest, '*']);
  const statements =
    syntax === 'java' ? imports.filter((each) => used.has(each.at(-2) ?? '')) : imports.map((each) => each.sort());
  return [...statements.map((each) => `import ${each.join(' ')}`).sort(), ...rest];
}
