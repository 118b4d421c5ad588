import { mappedText, type Text } from '../../diagnostics/source.js';

/** Like `String.replace`, and what is left as it was keeps its place in the file. */
export function replaced(text: Text, pattern: RegExp, replacement: (match: RegExpExecArray) => string): Text {
  const shifts: { from: number; by: number }[] = [];
  let [value, copied] = ['', 0];
  for (const match of text.value.matchAll(pattern)) {
    value += text.value.slice(copied, match.index) + replacement(match);
    copied = match.index + match[0].length;
    shifts.push({ from: value.length, by: copied - value.length });
  }
  const indexInSource = (index: number): number =>
    Math.min(text.value.length, index + (shifts.findLast(({ from }) => from <= index)?.by ?? 0));
  return mappedText(value + text.value.slice(copied), text, indexInSource);
}

const ARCHIVED = /[\w.]+\.archived\s*(is\s+not|is|=|!=|<>)\s*(null|true|false)\b/gi;

/** Every record of Axelor's has a flag `archived`. Here none has, so a test of it has the answer for a record in use. */
export function withoutArchived(condition: Text): Text {
  return replaced(condition, ARCHIVED, ([, operator = '', value = '']) =>
    /^(is|=)$/i.test(operator) === /^true$/i.test(value) ? '1 = 0' : '1 = 1',
  );
}
