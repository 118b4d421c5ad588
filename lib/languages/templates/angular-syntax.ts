import { createRequire } from 'node:module';
import type * as Angular from 'angular-expressions';
import { errorMessage } from '../../support/errors.js';
import { Fault } from '../fault.js';

export interface Token {
  index: number;
  text: string;
  identifier?: boolean;
  constant?: boolean;
  value?: unknown;
}

/** The library is AngularJS's own parser, with these added. */
const LATER_SYNTAX = /^(\?\?$|`)/;
const NAMES = {
  isIdentifierStart: (character: string) => /[\p{L}_$]/u.test(character),
  isIdentifierContinue: (character: string) => /[\p{L}\p{N}_$]/u.test(character),
};

/** Loaded only for a model that has `<code>` for AngularJS. */
function library(): typeof Angular {
  return createRequire(import.meta.url)('angular-expressions') as typeof Angular;
}

export function tokensOf(source: string): Token[] {
  const lexer = new (library().Lexer)(NAMES) as { lex(text: string): Token[] };
  return reporting(source, () => lexer.lex(source));
}

export function requireAngularSyntax(source: string, tokens: Token[]): void {
  const later = tokens.find(({ text }) => LATER_SYNTAX.test(text));
  if (later)
    throw new Fault(
      'expression-syntax',
      rangeOf(later),
      `AngularJS has no ${later.text.replace(/^`.*/s, 'template strings')}`,
    );
  const { Lexer, Parser } = library();
  const parser = new Parser(new Lexer(NAMES), () => (value: unknown) => value, {
    csp: true,
    literals: { true: true, false: false, null: null, undefined },
  }) as { parse(text: string): unknown };
  reporting(source, () => parser.parse(source.replace(/^(\s*)::/, '$1  ')));
}

export function rangeOf(first: Token, last = first): { start: number; end: number } {
  return { start: first.index, end: last.index + last.text.length };
}

/** Its errors have their place only in their text. */
function reporting<T>(source: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) throw error;
    const [, token, reason, column] = /Token '([^]*?)' ([^]*?) at column (\d+) of/.exec(errorMessage(error)) ?? [];
    const [, lexical, at] = /Lexer Error: ([^]*?) +at columns? (\d+)/.exec(errorMessage(error)) ?? [];
    const start = column ? Number(column) - 1 : at ? Number(at) : Math.max(0, source.trimEnd().length - 1);
    const message = reason
      ? `"${token ?? ''}" ${reason.replace(/^not /, 'is not ')}`
      : (lexical?.toLowerCase() ??
        (/ueoe|end of expression/.test(errorMessage(error))
          ? 'the expression is unfinished'
          : 'AngularJS cannot parse this'));
    throw new Fault('expression-syntax', { start, end: start + (token?.length ?? 1) }, message);
  }
}
