import { sliceText, type Text } from '../../diagnostics/source.js';
import type { Expression } from '../../model/expressions.js';
import { checkExpression } from '../expressions/check-expression.js';
import { GLOBALS, SPECIAL } from '../expressions/convert.js';
import { actionCall } from '../expressions/references.js';
import type { ExpressionScope } from '../expressions/scope.js';
import { catchingFaults, Fault, ReportedFault } from '../fault.js';
import { rangeOf, requireAngularSyntax, type Token, tokensOf } from './angular-syntax.js';

/** `target`: it is assigned to. `unknown`: a directive reads it in its own way, as ng-repeat does, or not as code at all. */
export type Grammar = 'expression' | 'target' | 'unknown';

const OPENERS = ['(', '[', '{'];
const CLOSERS = [')', ']', '}'];

/** Checks the references to the model in a piece of AngularJS, and leaves the rest as it is written. */
export function checkAngularExpression(text: Text, grammar: Grammar, scope: ExpressionScope): Expression | undefined {
  const source = text.value;
  return catchingFaults(text, 'expression-syntax', scope.diagnostics, () => {
    const mayBeText = grammar === 'unknown' && !SPECIAL.some((name) => source.includes(name));
    let tokens: Token[] = [];
    try {
      tokens = tokensOf(source);
    } catch (fault) {
      if (!mayBeText) throw fault;
    }
    if (grammar !== 'unknown') requireAngularSyntax(source, tokens);
    return new References(text, tokens, grammar === 'target', scope).between(0, tokens.length, 0, source.length);
  });
}

class References {
  constructor(
    private readonly text: Text,
    private readonly tokens: Token[],
    private readonly isTarget: boolean,
    private readonly scope: ExpressionScope,
  ) {}

  /** The tokens from `first` up to `after`, which are the text from `start` to `end`. */
  between(first: number, after: number, start: number, end: number): Expression {
    const parts: (string | Expression)[] = [];
    let copied = start;
    for (let at = first; at < after; at++) {
      if (!this.startsReference(at)) continue;
      const [reference, last] = this.textAt(at) === '$action' ? this.action(at) : this.reference(at);
      const range = this.range(at, last);
      parts.push(this.text.value.slice(copied, range.start), reference);
      [copied, at] = [range.end, last];
    }
    return { kind: 'verbatim', parts: [...parts, this.text.value.slice(copied, end)].filter((part) => part !== '') };
  }

  private startsReference(at: number): boolean {
    const [before = '', name = '', after] = [at - 1, at, at + 1].map((index) => this.textAt(index));
    const isKey = after === ':' && ['{', ','].includes(before);
    if (!this.tokens[at]?.identifier || isKey || ['.', '|'].includes(before)) return false;
    return SPECIAL.includes(name) || GLOBALS.includes(name) || this.scope.names.findSelection(name) !== undefined;
  }

  /** A name with its members, as in `$line(user).name`, and the index of its last token. */
  private reference(first: number): [Expression, number] {
    const name = this.textAt(first) ?? '';
    let last = SPECIAL.includes(name) && this.textAt(first + 1) === '(' ? this.closerOf(first + 1) : first;
    for (let next = this.memberAfter(last); next > last; next = this.memberAfter(last)) last = next;
    const isSet = name === '$line' && last > first && (this.textAt(last + 1) === '=' || (this.isTarget && first === 0));
    const reference = checkExpression(this.slice(first, last), isSet ? 'target' : 'value', this.scope);
    if (!reference) throw new ReportedFault();
    // The scaffold of a service is shaped by what is called of it.
    if (this.textAt(last + 1) === '(') this.scope.checked.push({ kind: 'call', callee: reference, arguments: [] });
    return [reference, last];
  }

  /** `$action(name)({…})`, whose values are AngularJS again. */
  private action(first: number): [Expression, number] {
    const shape = [1, 3, 4].map((offset) => this.textAt(first + offset)).join('');
    const last = shape === '()(' ? this.closerOf(first + 4) : first;
    const hasObject = this.textAt(first + 5) === '{' && this.closerOf(first + 5) === last - 1;
    if (!hasObject && last !== first + 5)
      throw new Fault(
        'expression-syntax',
        this.range(first, last),
        'an action is called as in $action(name)({parameter: value})',
      );
    const given: { name: Text; value: Expression }[] = [];
    for (let key = first + 6; key < last - 1;) {
      const from = this.textAt(key + 1) === ':' ? key + 2 : key;
      let after = from;
      while (after < last - 1 && this.textAt(after) !== ',')
        after = (OPENERS.includes(this.textAt(after) ?? '') ? this.closerOf(after) : after) + 1;
      const { start, end } = this.range(from, after - 1);
      given.push({ name: this.nameAt(key), value: this.between(from, after, start, end) });
      key = after + 1;
    }
    const call = actionCall(this.scope, this.nameAt(first + 2), given);
    this.scope.checked.push(call);
    return [call, last];
  }

  /** The last token of a `.name` or a `['name']` that follows, or else the token itself. */
  private memberAfter(at: number): number {
    if (this.textAt(at + 1) === '.' && this.tokens[at + 2]?.identifier) return at + 2;
    const isQuoted = typeof this.tokens[at + 2]?.value === 'string';
    return this.textAt(at + 1) === '[' && isQuoted && this.textAt(at + 3) === ']' ? at + 3 : at;
  }

  private closerOf(opener: number): number {
    for (let at = opener, depth = 0; at < this.tokens.length; at++) {
      const text = this.textAt(at) ?? '';
      depth += Number(OPENERS.includes(text)) - Number(CLOSERS.includes(text));
      if (depth === 0) return at;
    }
    throw new Fault('expression-syntax', this.range(opener, opener), 'this is never closed');
  }

  private nameAt(at: number): Text {
    const name = this.slice(at, at);
    return typeof this.tokens[at]?.value === 'string' ? sliceText(name, 1, name.value.length - 1) : name;
  }

  private textAt(at: number): string | undefined {
    return this.tokens[at]?.text;
  }

  private range(first: number, last: number): { start: number; end: number } {
    const none = { index: this.text.value.length, text: '' };
    return rangeOf(this.tokens[first] ?? none, this.tokens[last] ?? none);
  }

  private slice(first: number, last: number): Text {
    const { start, end } = this.range(first, last);
    return sliceText(this.text, start, end);
  }
}
