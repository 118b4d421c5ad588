import { Lexer } from 'chevrotain';
import { type Diagnostics, didYouMean } from '../../diagnostics/diagnostics.js';
import type { SourceFile } from '../../diagnostics/source.js';
import { Comments } from './comments.js';
import { JdlGrammar } from './grammar.js';
import type { JdlFile } from './syntax.js';
import { KEYWORDS, TOKENS } from './tokens.js';

const HINTS: [RegExp, string][] = [
  [/^\/\*/, 'the comment has no end'],
  [/^["']/, 'the text has no closing quote'],
  [/^[“”‘’]/, 'texts take straight quotes'],
  [/^\//, 'a pattern is written pattern(/…/), on one line'],
  [/^[;:]/, 'a field is written as its name and its type, with only a space between them'],
];

/** Undefined after a fault of syntax, of which the first is reported. */
export function parseJdl(file: SourceFile, diagnostics: Diagnostics): JdlFile | undefined {
  const { text } = file;
  const lexer = new Lexer(TOKENS, { safeMode: true, skipValidations: true, recoveryEnabled: false });
  const { tokens, groups, errors } = lexer.tokenize(text);
  const grammar = new JdlGrammar(file, new Comments(tokens, groups.documentation ?? []));
  grammar.input = tokens;
  const parsed = grammar.file();
  const [error] = grammar.errors;
  const stray = errors[0]?.offset;
  const isAtEnd = !error || !(error.token.startOffset >= 0);

  if (stray !== undefined && isAtEnd) {
    const [character = ''] = text.slice(stray, stray + 2);
    const shown = /\p{C}/u.test(character) ? `character U+${codeOf(character)}` : `"${character}"`;
    const hint = HINTS.find(([start]) => start.test(text.slice(stray)))?.[1];
    diagnostics.report('jdl-syntax', { file, start: stray, end: stray + 1 }, `unexpected ${shown}`, hint);
  } else if (error) {
    const { image } = error.token;
    const start = isAtEnd ? text.trimEnd().length : error.token.startOffset;
    const hint = KEYWORDS.includes(image) ? undefined : didYouMean(image, KEYWORDS);
    diagnostics.report('jdl-syntax', { file, start, end: start + image.length }, error.message, hint);
  } else return parsed;
  return undefined;
}

function codeOf(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
}
