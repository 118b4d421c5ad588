import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';
import { RELATIONSHIP_KINDS } from './syntax.js';

const LETTER = 'A-Za-z_\\u00C0-\\u1FFF\\u3040-\\uD7FF';
const WORD = `[${LETTER}][${LETTER}0-9-]*`;

const UNARY_OPTIONS = ['embedded', 'filter', 'noFluentMethod', 'readOnly', 'skipClient', 'skipServer'];
const BINARY_OPTIONS = 'angularSuffix clientRootFolder dto microservice paginate pagination search service'.split(' ');
const RELATIONSHIP_OPTIONS = ['builtInEntity', 'jpaDerivedIdentifier', 'cascade'];

/** What a misspelt word may have been. */
export const KEYWORDS = [
  ...'application config deployment entities entity enum except relationship required use with'.split(' '),
  ...RELATIONSHIP_KINDS,
  ...UNARY_OPTIONS,
  ...BINARY_OPTIONS,
  ...RELATIONSHIP_OPTIONS,
];

function token(name: string, pattern: RegExp | string, label = `"${String(pattern)}"`): TokenType {
  return createToken({ name, pattern, label, line_breaks: true });
}

function aside(name: string, pattern: RegExp, group = Lexer.SKIPPED): TokenType {
  return createToken({ name, pattern, group, line_breaks: true });
}

const Name = token('Name', new RegExp(`${WORD}(?:\\.${WORD})*`), 'a name');

/** JDL reserves no word, so each keyword is a name too. */
function keyword(...words: string[]): TokenType {
  const label = words.map((word) => `"${word}"`).join(' or ');
  return createToken({ name: label, pattern: new RegExp(words.join('|')), longer_alt: Name, categories: Name });
}

/** A regular expression may hold `/)` itself, so it ends at the first one that leaves it whole. */
function matchRegex(text: string, offset: number, tokens: IToken[]): [string] | null {
  if (text[offset] !== '/' || tokens.at(-1)?.image !== '(' || tokens.at(-2)?.image !== 'pattern') return null;
  const line = /^.*/.exec(text.slice(offset))?.[0] ?? '';
  const candidates = [...line.matchAll(/(?<!^)\/(?=\s*(\)|$))/g)].map(({ index }) => line.slice(0, index + 1));
  const image = candidates.find((candidate) => compiles(candidate.slice(1, -1))) ?? candidates.at(-1);
  return image === undefined ? null : [image];
}

function compiles(source: string): boolean {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}

export const T = {
  Space: aside('Space', /[\s\u200B]+/),
  Regex: createToken({ name: 'Regex', pattern: matchRegex, line_breaks: false }),
  Documentation: aside('Documentation', /\/\*\*(?!\/)[^]*?\*\//, 'documentation'),
  // A line that starts with # is a directive of JDL Studio's diagram.
  Comment: aside('Comment', /\/\*[^]*?\*\/|(?:\/\/|#).*/),
  String: token('String', /"(?:[^"\\]|\\[^])*"|'[^'\r\n]*'/, 'a text'),
  Number: token('Number', /-?\d+(?:\.\d+)?/, 'a number'),
  Application: keyword('application'),
  Config: keyword('config'),
  Deployment: keyword('deployment'),
  Entities: keyword('entities'),
  Entity: keyword('entity'),
  Enum: keyword('enum'),
  Except: keyword('except'),
  For: keyword('for'),
  Relationship: keyword('relationship'),
  Required: keyword('required'),
  To: keyword('to'),
  Use: keyword('use'),
  With: keyword('with'),
  Kind: keyword(...RELATIONSHIP_KINDS),
  Option: keyword(...UNARY_OPTIONS, ...BINARY_OPTIONS),
  RelationshipOption: keyword(...RELATIONSHIP_OPTIONS),
  Name,
  At: token('At', '@'),
  Star: token('Star', '*'),
  Equals: token('Equals', '='),
  Comma: token('Comma', ','),
  Open: token('Open', '('),
  Close: token('Close', ')'),
  OpenBlock: token('OpenBlock', '{'),
  CloseBlock: token('CloseBlock', '}'),
  OpenList: token('OpenList', '['),
  CloseList: token('CloseList', ']'),
};

export const TOKENS = Object.values(T);
