import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { plainText, spanIn, type Text } from '../../diagnostics/source.js';
import { type JavaToken, tokenizeJava } from '../../languages/java-tokens.js';
import type { ConstantDeclaration } from '../../model/declarations.js';
import { parseLiteral } from '../../model/literals.js';
import type { ScalarType } from '../../model/types.js';

const TYPES = new Map<string, ScalarType>(
  Object.entries({
    int: 'integer',
    Integer: 'integer',
    long: 'long',
    Long: 'long',
    double: 'double',
    Double: 'double',
    boolean: 'boolean',
    Boolean: 'boolean',
    String: 'string',
    BigDecimal: 'decimal',
  } as const),
);

const MODIFIERS = ['public', 'protected', 'private', 'static', 'final'];

/** The constants of `<extra-code>`. Its methods belong to a repository of Axelor's, and get a warning. */
export function readConstants(blocks: Text[], fieldNames: string[], diagnostics: Diagnostics): ConstantDeclaration[] {
  const constants = new Map<string, ConstantDeclaration>();
  for (const code of blocks)
    for (const member of membersOf(tokenizeJava(code.value))) {
      const constant = constantOf(member, code, constants);
      if (constant && !fieldNames.includes(constant.name.value)) constants.set(constant.name.value, constant);
      else {
        const message = 'of <extra-code>, only constants with a plain value are kept';
        diagnostics.report('not-applied', spanIn(code, member[0]?.start ?? 0), message);
      }
    }
  return [...constants.values()];
}

/** Each ends at a semicolon or a closing brace that stands in no braces. */
function membersOf(tokens: JavaToken[]): JavaToken[][] {
  const members: JavaToken[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(token.text === '{') - Number(token.text === '}');
    if (depth === 0 && (token.text === ';' || token.text === '}')) members.push([]);
    else members.at(-1)?.push(token);
  }
  return members.filter((member) => member.length > 0);
}

function constantOf(
  member: JavaToken[],
  code: Text,
  known: Map<string, ConstantDeclaration>,
): ConstantDeclaration | undefined {
  const at = member.findIndex(({ text }) => text === '=');
  const [typeToken, name] = [member[at - 2], member[at - 1]];
  const type = TYPES.get(typeToken?.text ?? '');
  const modifiers = member.slice(0, at).filter(({ text }) => MODIFIERS.includes(text));
  if (!type || !name || !modifiers.some(({ text }) => text === 'static')) return undefined;
  const value = valueOf(member.slice(at + 1), type, known);
  if (value === undefined || parseLiteral({ type }, value) === undefined) return undefined;
  const span = spanIn(code, name.start, name.start + name.text.length);
  return { name: plainText(name.text, span), type: plainText(type, span), value: plainText(value, span) };
}

/** A literal or an earlier constant; for a string, several of them with `+` between. */
function valueOf(tokens: JavaToken[], type: ScalarType, known: Map<string, ConstantDeclaration>): string | undefined {
  const texts = tokens.map(({ text }) => text);
  if (type === 'string') {
    const parts = texts
      .filter((_, index) => index % 2 === 0)
      .map((text) => known.get(text)?.value.value ?? unquoted(text));
    const isSum = texts.every((text, index) => index % 2 === 0 || text === '+');
    return isSum && parts.every((part) => part !== undefined) ? parts.join('') : undefined;
  }
  const written = texts.join('');
  const wrapped = /^(?:new(?:java\.math\.)?BigDecimal|\w+\.valueOf)\("?(.*?)"?\)$/.exec(written)?.[1] ?? written;
  const number = wrapped.replace(/^(-?[\d_.]+)[lLdD]?$/, (_, digits: string) => digits.replaceAll('_', ''));
  // Java reads a whole number that starts with 0 as octal.
  const isOctal = type !== 'decimal' && /^0[0-7]+$/.test(number);
  return known.get(written)?.value.value ?? (isOctal ? String(Number.parseInt(number, 8)) : number);
}

/** Java's usual escapes are JSON's. */
function unquoted(literal: string): string | undefined {
  try {
    return literal.startsWith('"') ? (JSON.parse(literal) as string) : undefined;
  } catch {
    return undefined;
  }
}
