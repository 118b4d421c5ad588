import { createToken, Lexer, type TokenType } from 'chevrotain';

const LETTER = 'A-Za-z_$\\u00C0-\\uFFFF';
const NAME = `[${LETTER}][${LETTER}0-9]*`;

function token(name: string, pattern: RegExp, label = name): TokenType {
  return createToken({ name, pattern, label, line_breaks: true });
}

/** Words that are keywords only in company, such as `group by`, are matched whole: `group` alone is a fine alias. */
function keyword(name: string, words = name): TokenType {
  return token(name, new RegExp(`(?:${words.replaceAll(' ', '\\s+')})(?![${LETTER}0-9.])`, 'i'));
}

export const T = {
  Space: createToken({ name: 'Space', pattern: /\s+/, group: Lexer.SKIPPED }),
  String: token('String', /'(?:[^']|'')*'/, 'a text'),
  Temporal: token('Temporal', /\{\s*(?:d|t|ts)\s+'[^']*'\s*\}/i, 'a date'),
  Number: token('Number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:bd|[ldf])?/i, 'a number'),
  Parameter: token('Parameter', new RegExp(`:${NAME}(?:\\.${NAME})*`), 'a :parameter'),
  Is: keyword('IS', 'is (?:not )?(?:null|empty|true|false)'),
  Join: keyword('JOIN', '(?:left (?:outer )?|inner )?join(?: fetch)?'),
  GroupBy: keyword('GROUP BY'),
  MemberOf: keyword('MEMBER OF'),
  Nulls: keyword('NULLS', 'nulls (?:first|last)'),
  Clock: keyword('CURRENT_DATE', 'current_(?:date|timestamp|time)(?:\\s*\\(\\s*\\))?|local (?:datetime|date|time)'),
  Boolean: keyword('TRUE', 'true|false'),
  Direction: keyword('ASC', 'asc|desc'),
  Side: keyword('LEADING', 'leading|trailing|both'),
  Like: keyword('LIKE', 'like|ilike'),
  On: keyword('ON', 'on|with'),
  Null: keyword('NULL'),
  And: keyword('AND'),
  Or: keyword('OR'),
  Not: keyword('NOT'),
  Between: keyword('BETWEEN'),
  Escape: keyword('ESCAPE'),
  In: keyword('IN'),
  As: keyword('AS'),
  Select: keyword('SELECT'),
  Distinct: keyword('DISTINCT'),
  From: keyword('FROM'),
  Where: keyword('WHERE'),
  Having: keyword('HAVING'),
  Case: keyword('CASE'),
  When: keyword('WHEN'),
  Then: keyword('THEN'),
  Else: keyword('ELSE'),
  End: keyword('END'),
  // A whole path is one token, so that a field may be named like a keyword. `[]` marks a collection in Axelor's filters.
  Name: token('Name', new RegExp(`${NAME}(?:\\.${NAME}(?:\\[\\])?)*`), 'a name'),
  Comparison: token('Comparison', /<>|!=|<=|>=|=|<|>/, 'a comparison'),
  Concat: token('Concat', /\|\|/, '"||"'),
  Sign: token('Sign', /[+-]/, '"+"'),
  Star: token('Star', /\*/, '"*"'),
  Slash: token('Slash', /\//, '"/"'),
  Open: token('Open', /\(/, '"("'),
  Close: token('Close', /\)/, '")"'),
  Comma: token('Comma', /,/, '","'),
};

export const TOKENS = Object.values(T);
