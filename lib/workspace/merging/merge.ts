import { diff3Merge } from 'node-diff3';
import { groupBy } from '../../support/collections.js';
import { mergeImports, withImportsOf } from './java-imports.js';
import { trimmedLines } from './layout.js';
import { linesOf, withMarkers } from './markers.js';
import { inLayoutOf } from './relayout.js';

export interface Merge {
  isClean: boolean;
  /** Where the sides conflict, both, between git's markers. */
  marked: string;
  /** Where the sides conflict, the generator's. */
  theirs: string;
}

/** A member of a Java class as the templates write it: after a blank line, down to its closing brace. */
const JAVA_METHOD = /\n(?: {4}(?:\/\*\*| \*|@).*\n)* {4}\w.* (\w+)\(.*\) \{\n(?:(?: {5}.*)?\n)*? {4}\}\n/g;

const JAVA_SIGNATURE = /^\s*(?:public|protected|static) [^=;(]* (?<name>[^\s(]+)\([^;]*\{\s*$/;

/** Brings the generator's change, from `base` to `theirs`, into the user's file. */
export function mergeFile(path: string, mine: string, base: string, theirs: string): Merge {
  if (!path.endsWith('.java')) return mergeLines(mine, ...inLayoutOf(path, mine, base, theirs));
  const incoming = withImportsOf(base, withoutMethodsWrittenByHand(theirs, base, mine));
  const merge = mergeLines(mine, ...inLayoutOf(path, mine, base, incoming));
  return {
    isClean: merge.isClean,
    marked: mergeImports(merge.marked, base, theirs),
    theirs: mergeImports(merge.theirs, base, theirs),
  };
}

function mergeLines(mine: string, base: string, theirs: string): Merge {
  const [marked, forced]: [string[], string[]] = [[], []];
  let isClean = true;
  for (const { ok, conflict } of diff3Merge(linesOf(mine), linesOf(base), linesOf(theirs), {
    excludeFalseConflicts: true,
  })) {
    const { a = [], o = [], b = [] } = conflict ?? {};
    const agreed = ok ?? bothAdditions(a, o, b) ?? withHeaderChanged(a, o, b) ?? withSignaturesChanged(a, o, b);
    isClean &&= agreed !== undefined;
    marked.push(...(agreed ?? withMarkers(a, b, ['yours', 'generator'])));
    forced.push(...(agreed ?? b));
  }
  return { isClean, marked: marked.join(''), theirs: forced.join('') };
}

/** Lines that both sides added at one place, such as a method each at the end of a class, do not conflict. */
function bothAdditions(mine: string[], base: string[], theirs: string[]): string[] | undefined {
  if (base.length > 0) return undefined;
  const block = (lines: string[]): string => `\n${trimmedLines(lines.join('')).join('\n')}\n`;
  // A git merge may have brought the generator's lines already.
  if (block(mine).includes(block(theirs))) return mine;
  if (block(theirs).includes(block(mine))) return theirs;
  return [...mine, ...theirs.filter((line) => !(line.startsWith('import ') && mine.includes(line)))];
}

/** A change of imports, or of a class's annotations, does not conflict with the user's lines next to it. */
function withHeaderChanged(mine: string[], base: string[], theirs: string[]): string[] | undefined {
  const [removed, added] = [
    base.filter((line) => !theirs.includes(line)),
    theirs.filter((line) => !base.includes(line)),
  ];
  const kindOf = (line: string): string | undefined => /^(import (?=.*;$)|@)/m.exec(line)?.[0];
  const others = (lines: string[]): string => lines.filter((line) => !kindOf(line)).join('');
  if (others(base) !== others(theirs) || !removed.every((line) => mine.includes(line))) return undefined;
  const pending = groupBy(
    added.filter((line) => !mine.includes(line)),
    kindOf,
  );
  const merged = mine.flatMap((line) => {
    const inserted = pending.get(kindOf(line)) ?? [];
    pending.delete(kindOf(line));
    return removed.includes(line) ? inserted : [...inserted, line];
  });
  return pending.size === 0 ? merged : undefined;
}

/** A method's new signature does not conflict with the body that the user has written below it. */
function withSignaturesChanged(mine: string[], base: string[], theirs: string[]): string[] | undefined {
  if (base.length !== theirs.length) return undefined;
  const merged = [...mine];
  for (const [index, before] of base.entries()) {
    const after = theirs[index] ?? before;
    if (after === before) continue;
    const place = mine.indexOf(before);
    const isUntouched = place >= 0 && place === mine.lastIndexOf(before);
    if (!isUntouched || !isSameMethod(before, after)) return undefined;
    merged[place] = after;
  }
  return merged;
}

/** Under another name, the body could end up in a method that it was not written for. */
function isSameMethod(before: string, after: string): boolean {
  const [was, is] = [before, after].map((line) => JAVA_SIGNATURE.exec(line)?.groups?.name);
  return was !== undefined && was === is;
}

/** People write a method first and name it in the model afterwards; its scaffold would then be a second one. */
function withoutMethodsWrittenByHand(theirs: string, base: string, mine: string): string {
  const declarations = (text: string, name: string): number =>
    text.match(new RegExp(`^\\s*\\w[^=(\\n]*[\\w>\\]]\\s+${name}\\([^;{]*\\{`, 'gm'))?.length ?? 0;
  return theirs.replace(JAVA_METHOD, (method, name: string) =>
    !base.includes(method) && declarations(mine, name) > declarations(base, name) ? '' : method,
  );
}
