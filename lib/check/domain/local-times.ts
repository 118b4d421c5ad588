import { argumentsAt, type JavaToken } from '../../languages/java-tokens.js';

/** A read of a datetime field in a Java body, as the index of the field's or the getter's name. */
type Read = number;

/**
 * Rewrites Java that takes datetimes for local ones, as Axelor's are, to work on instants. `getCreatedOn().getYear()`
 * becomes `Computed.local(getCreatedOn()).getYear()`. With `givesInstant`, what it returns is converted back.
 */
export function withLocalTimes(code: string, tokens: JavaToken[], reads: Read[], givesInstant: boolean): string {
  const insertions: { at: number; text: string }[] = [];
  const wrap = (method: string, first: JavaToken | undefined, last: JavaToken | undefined): void => {
    if (first && last)
      insertions.push(
        { at: first.start, text: `Computed.${method}(` },
        { at: last.start + last.text.length, text: ')' },
      );
  };
  tokens.forEach(({ text }, index) => {
    if (givesInstant && text === 'return')
      wrap('instant', tokens[index + 1], tokens[endOfStatement(tokens, index) - 1]);
  });
  for (const read of reads)
    wrap('local', tokens[startOfChain(tokens, read)], tokens[tokens[read + 1]?.text === '(' ? read + 2 : read]);
  // From the end, so that the places hold; of two at one place, the first stays in front.
  return insertions
    .sort((a, b) => a.at - b.at)
    .reduceRight((result, { at, text }) => result.slice(0, at) + text + result.slice(at), code);
}

function endOfStatement(tokens: JavaToken[], from: number): number {
  let index = from;
  while (index < tokens.length && tokens[index]?.text !== ';')
    index = ['(', '{'].includes(tokens[index]?.text ?? '') ? argumentsAt(tokens, index).close + 1 : index + 1;
  return index;
}

/** Where `order.getLines().get(0).getDate` starts, given its last name. */
function startOfChain(tokens: JavaToken[], name: number): number {
  if (tokens[name - 1]?.text !== '.') return name;
  if (tokens[name - 2]?.text !== ')') return startOfChain(tokens, name - 2);
  const open = tokens.findLastIndex(({ text }, index) => text === '(' && argumentsAt(tokens, index).close === name - 2);
  const isCall = tokens[open - 1]?.kind === 'name' && tokens[open - 1]?.text !== 'return';
  return isCall ? startOfChain(tokens, open - 1) : open;
}
