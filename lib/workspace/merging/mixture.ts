import { align } from './alignment.js';
import { essenceOf, trimmedLines } from './layout.js';
import { syntaxOf } from './lexer.js';

type Counts = Map<string, number>;

/**
 * Whether a merge of these generated versions could have given the text: it has all that they share, and nothing more
 * often than they have it between them. `wanted` is what the merged model gives, which such a merge comes close to.
 */
export function isMixture(path: string, text: string, versions: string[], wanted = ''): boolean {
  // After a formatter, only the tokens are still the generator's.
  return [trimmedLines, (each: string) => essenceOf(syntaxOf(path), each)].some((split) => {
    const [found, expected] = [countsOf(split(text)), countsOf(split(wanted))];
    const parts = versions.map(split);
    const counts = parts.map(countsOf);
    if ([...found.keys()].some((unit) => !expected.has(unit) && !counts.some((each) => each.has(unit)))) return false;
    const shared = countsOf(parts.reduce(commonPart));
    // Git may keep a line that both sides have once for each, as it does with those between two that differ.
    const mayRepeat = split === trimmedLines;
    return [...found.keys(), ...shared.keys()].every((unit) => {
      const [count = 0, common = 0, inWanted = 0] = [found, shared, expected].map((each) => each.get(unit));
      const once = mayRepeat ? 0 : common;
      const most = counts.reduce((sum, each) => sum + (each.get(unit) ?? 0) - once, once);
      return count >= (wanted ? Math.min(common, inWanted) : common) && count <= Math.max(most, inWanted);
    });
  });
}

/** Whether the text has each line that all these versions have, and none that they all lack. */
export function hasOnlyLinesOf(text: string, versions: string[]): boolean {
  const [found, ...known] = [text, ...versions].map((each) => new Set(trimmedLines(each)));
  const all = new Set(known.flatMap((lines) => [...lines]));
  const isDue = (line: string): boolean => known.every((lines) => lines.has(line));
  return (
    [...(found ?? [])].every((line) => all.has(line)) && [...all].every((line) => !isDue(line) || found?.has(line))
  );
}

function commonPart(a: string[], b: string[]): string[] {
  const pairs = align(a, b);
  return a.filter((_, index) => pairs.has(index));
}

function countsOf(units: string[]): Counts {
  const counts: Counts = new Map();
  for (const unit of units) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  return counts;
}
