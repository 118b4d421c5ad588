import { createToken, type IToken, Lexer } from 'chevrotain';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { plainText, type SourceFile, type Span, type Text } from '../../diagnostics/source.js';

const LETTER = 'A-Za-z_\\u00C0-\\uFFFC';
const KINDS = {
  space: /\s+/,
  documentation: /\/\*\*(?!\/)[^]*?\*\//,
  comment: /\/\/.*|\/\*[^]*?\*\//,
  string: /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/,
  number: /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?[lLfFdD]?/,
  resource: new RegExp(`\\$[${LETTER}0-9]+`),
  // No word is reserved: a keyword is known by its place, and `^` makes a name of one anywhere.
  name: new RegExp(`\\^?[${LETTER}][${LETTER}0-9]*`),
  symbol: /->|\|\||&&|\+\+|--|[=!<>+\-*/%]=|[^]/,
};
export type TokenKind = keyof typeof KINDS;

const MAX_DEPTH = 100;
let lexer: Lexer | undefined;

/** Unwinds to the nearest place from which parsing can go on. */
class SyntaxFault extends Error {}

/** Walks the tokens of one ISML file. */
export class Cursor {
  private readonly tokens: IToken[] = [];
  private readonly documentation = new Map<number, string>();
  private position = 0;
  private depth = 0;
  private lastFault = -1;

  constructor(
    private readonly file: SourceFile,
    private readonly diagnostics: Diagnostics,
  ) {
    lexer ??= new Lexer(
      Object.entries(KINDS).map(([name, pattern]) =>
        createToken({
          name,
          pattern,
          line_breaks: true,
          group: name === 'space' || name === 'comment' ? Lexer.SKIPPED : undefined,
        }),
      ),
      { positionTracking: 'onlyOffset', safeMode: true, skipValidations: true },
    );
    for (const token of lexer.tokenize(file.text).tokens) {
      if (token.tokenType.name === 'documentation') this.documentation.set(this.tokens.length, token.image);
      else this.tokens.push(token);
    }
  }

  get atEnd(): boolean {
    return this.position >= this.tokens.length;
  }

  /** Where the next token starts. */
  get offset(): number {
    return this.tokens[this.position]?.startOffset ?? this.previousEnd;
  }

  get startsLine(): boolean {
    return /[\r\n]/.test(this.file.text.slice(this.previousEnd, this.offset));
  }

  peek(ahead = 0): string {
    return this.tokens[this.position + ahead]?.image ?? '';
  }

  is(kind: TokenKind, ahead = 0): boolean {
    return this.tokens[this.position + ahead]?.tokenType.name === kind;
  }

  /** Takes the next token if it is one of these, and returns it. */
  accept(...images: string[]): string | undefined {
    return images.includes(this.peek()) ? this.take().value : undefined;
  }

  expect(image: string): void {
    if (!this.accept(image)) throw this.fault(`"${image}"`);
  }

  take(): Text {
    const [start, value] = [this.offset, this.peek()];
    this.position++;
    return plainText(value, this.since(start));
  }

  name(what = 'a name'): Text {
    if (!this.is('name')) throw this.fault(what);
    const { value, span } = this.take();
    return plainText(value.replace('^', ''), span);
  }

  qualifiedName(what?: string): Text {
    const start = this.offset;
    const parts = [this.name(what).value];
    while (this.peek() === '.' && this.is('name', 1) && this.accept('.')) parts.push(this.name().value);
    return plainText(parts.join('.'), this.since(start));
  }

  /** A semicolon may be left out at the end of a line or a block. */
  endStatement(): void {
    if (!this.accept(';') && this.peek() !== '}' && !this.startsLine && !this.atEnd) throw this.fault('";"');
  }

  /** Items between brackets, with commas between them. */
  list<T>(open: string, close: string, item: () => T): T[] {
    this.expect(open);
    const items: T[] = [];
    if (this.peek() !== close) {
      do items.push(item());
      while (this.accept(','));
    }
    this.expect(close);
    return items;
  }

  /** The comment that stands before the next token, as prose. */
  takeDocumentation(): string | undefined {
    return (
      this.documentation
        .get(this.position)
        ?.slice(3, -2)
        .replace(/^[ \t]*\*? ?/gm, '')
        .replaceAll('\r', '')
        .trim() || undefined
    );
  }

  since(start: number): Span {
    return { file: this.file, start, end: Math.max(start, this.previousEnd) };
  }

  nested<T>(parse: () => T): T {
    try {
      if (++this.depth > MAX_DEPTH) throw this.fault(`at most ${MAX_DEPTH} levels of nesting`);
      return parse();
    } finally {
      this.depth--;
    }
  }

  fault(expected: string, hint?: string): Error {
    const span = { file: this.file, start: this.offset, end: this.offset + this.peek().length };
    const found = this.atEnd
      ? 'the end of the file'
      : `'"`.includes(this.peek())
        ? 'a text with no closing quote'
        : `"${this.peek().slice(0, 30)}"`;
    if (this.position !== this.lastFault)
      this.diagnostics.report('isml-syntax', span, `expected ${expected}, found ${found}`, hint);
    this.lastFault = this.position;
    return new SyntaxFault();
  }

  /** After a fault, skips to where `resumes` says that the next item starts. Names in what is lost are not missed later. */
  recovering<T>(parse: () => T, resumes: (braces: number, previous: string) => boolean): T | undefined {
    const start = this.position;
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      const failedAt = this.position;
      let braces = 0;
      for (this.position = start; !this.atEnd; this.position++) {
        if (this.position >= failedAt && this.position > start && resumes(braces, this.peek(-1))) break;
        braces += Number(this.peek() === '{') - Number(this.peek() === '}');
        if (this.is('name')) this.diagnostics.excuse(this.peek());
      }
      if (this.atEnd) this.lastFault = this.position;
      return undefined;
    }
  }

  /** The items up to a closing brace. A fault in one costs only that one. */
  block<T>(item: () => T, broken?: () => T): T[] {
    this.expect('{');
    const items: T[] = [];
    while (this.peek() !== '}' && !this.atEnd && !this.atDeclaration()) {
      if (this.accept(';')) continue;
      const parsed = this.recovering(
        () => this.nested(item),
        (braces, previous) =>
          braces <= 0 && (previous === ';' || previous === '}' || this.peek() === '}' || this.startsLine),
      );
      const result = parsed ?? broken?.();
      if (result !== undefined) items.push(result);
    }
    if (!this.accept('}')) this.fault('"}"');
    return items;
  }

  /** A block that lacks its closing brace ends where the next declaration plainly starts. */
  atDeclaration(): boolean {
    const opens = ['{', '(', '<', 'extends'].includes(this.peek(2));
    return (
      this.startsLine &&
      ['entity', 'dto', 'enum', 'service', 'controller', 'page'].includes(this.peek()) &&
      this.is('name', 1) &&
      opens
    );
  }

  private get previousEnd(): number {
    const previous = this.tokens[Math.min(this.position, this.tokens.length) - 1];
    return previous ? previous.startOffset + previous.image.length : 0;
  }
}
