import { Lexer } from 'chevrotain';
import { Fault } from '../fault.js';
import { QueryGrammar } from './grammar.js';
import type { OrderItem, QueryNode, Source } from './syntax.js';
import { TOKENS } from './tokens.js';

const HINTS: Record<string, string> = {
  '&': 'write AND',
  '"': 'texts take single quotes',
  '?': 'parameters are named, as in :name',
  "'": 'the text has no closing quote',
};

let tools: { lexer: Lexer; grammar: QueryGrammar } | undefined;

function parse<T>(text: string, rule: (grammar: QueryGrammar) => T): T {
  tools ??= {
    lexer: new Lexer(TOKENS, { positionTracking: 'onlyOffset', safeMode: true, skipValidations: true }),
    grammar: new QueryGrammar(),
  };
  const { lexer, grammar } = tools;
  const { tokens, errors } = lexer.tokenize(text);
  const stray = errors[0]?.offset;
  if (stray !== undefined) {
    throw new Fault(
      'query-syntax',
      { start: stray, end: stray + 1 },
      `unexpected "${text.charAt(stray)}"`,
      HINTS[text.charAt(stray)],
    );
  }
  grammar.input = tokens;
  const result = rule(grammar);
  const [error] = grammar.errors;
  if (!error) return result;
  const start = error.token.startOffset >= 0 ? error.token.startOffset : text.trimEnd().length;
  throw new Fault('query-syntax', { start, end: start + error.token.image.length }, error.message);
}

export const parseCondition = (text: string): QueryNode => parse(text, (grammar) => grammar.condition());
export const parseSources = (text: string): Source[] => parse(text, (grammar) => grammar.sources());
export const parseOrderBy = (text: string): OrderItem[] => parse(text, (grammar) => grammar.orderBy());
