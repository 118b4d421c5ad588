import { didYouMean, type Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import type { DataType, ValueType } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { describeType, parseLiteral } from '../../model/literals.js';
import type { JavaPart, ParameterSource } from '../../model/queries.js';
import { isQualifiedName } from '../../support/java-names.js';
import { catchingFaults, Fault } from '../fault.js';
import { argumentsAt, type JavaToken, tokenizeJava, unbalanced } from '../java-tokens.js';
import type { Names } from './scope.js';

/** A call, a `new`, a text in double quotes or a constant such as `a.B.C`; anything else is a static value. */
const LOOKS_LIKE_JAVA =
  /\$inject\s*\(|^\s*(new\s+[\w.]+\s*\(|[\w.]+\.\w+\s*\(|"|null\s*$|([a-z]\w*\.)*[A-Z]\w*\.[A-Z][A-Z\d_]*\s*$)/;

/** Reads the `value` of a `<parameter>`. */
export function checkParameterValue(
  text: Text,
  type: DataType,
  names: Names,
  diagnostics: Diagnostics,
): ParameterSource | undefined {
  return catchingFaults(text, 'invalid-value', diagnostics, (): ParameterSource => {
    if (LOOKS_LIKE_JAVA.test(text.value)) return { kind: 'java', code: javaParts(text.value, names) };
    const key = type.kind === 'entity' ? type.entity.key[0] : undefined;
    const valueType: ValueType = type.kind === 'value' ? type : key?.kind === 'value' ? key : { type: 'string' };
    const items = type.list
      ? (text.value.match(/\s*'[^']*'\s*|[^,]+/g) ?? []).map((item) => item.trim())
      : [text.value];
    return { kind: 'static', values: items.map((item) => staticValue(item, valueType, text.value.length)) };
  });
}

function staticValue(written: string, type: ValueType, end: number): string {
  const bare = /^'(.*)'$/s.exec(written)?.[1] ?? (type.type === 'long' ? written.replace(/l$/i, '') : written);
  const value = parseLiteral(type, bare);
  if (value !== undefined) return value;
  const hint = didYouMean(bare, type.selection?.options.map(({ name }) => name) ?? []);
  throw new Fault('invalid-value', { start: 0, end }, `"${written}" is not a value of ${describeType(type)}`, hint);
}

function javaParts(code: string, names: Names): JavaPart[] {
  const tokens = tokenizeJava(code);
  const fault = ({ start, text }: JavaToken, message: string): Fault =>
    new Fault('invalid-value', { start, end: start + text.length }, message);
  const stray = unbalanced(tokens);
  if (stray) throw fault(stray, `${stray.text} has no partner in this Java code`);

  const parts: JavaPart[] = [];
  let copied = 0;
  const replace = (first: JavaToken, last: JavaToken, part: JavaPart): void => {
    parts.push(code.slice(copied, first.start), part);
    copied = last.start + last.text.length;
  };
  tokens.forEach((token, index) => {
    if (token.kind !== 'name' || token.start < copied || tokens[index - 1]?.text === '.') return;
    const selection = names.findSelection(token.text);
    if (selection) {
      const option = tokens[index + 2];
      const isOption = option && tokens[index + 3]?.text !== '(';
      if (isOption && !selection.options.some(({ name }) => name === option.text))
        throw fault(option, `${selection.name} has no option "${option.text}"`);
      replace(token, token, { kind: 'class', name: qualifiedName(selection) });
    }
    if (token.text !== '$inject') return;
    const { close } = argumentsAt(tokens, index + 1);
    const className = tokens
      .slice(index + 2, close)
      .map(({ text }) => text)
      .join('');
    const closing = tokens[close];
    if (!closing || !className.includes('.') || !isQualifiedName(className))
      throw fault(token, '$inject takes the full name of a class');
    const method =
      tokens[close + 1]?.text === '.' && tokens[close + 3]?.text === '(' ? tokens[close + 2]?.text : undefined;
    const called = argumentsAt(tokens, close + 3);
    const call = method
      ? { method, argumentCount: called.count, isValue: index === 0 && called.close === tokens.length - 1 }
      : undefined;
    replace(token, closing, { kind: 'bean', className, call });
  });
  return [...parts, code.slice(copied)];
}
