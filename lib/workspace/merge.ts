import { diff3Merge } from 'node-diff3';
import { groupBy } from '../support/collections.js';

export interface Merge {
  isClean: boolean;
  /** Where the sides conflict, both, between git's markers. */
  marked: string;
  /** Where the sides conflict, the generator's. */
  theirs: string;
}

/** A member of a Java class as the templates write it: after a blank line, down to its closing brace. */
const JAVA_METHOD = /\n(?: {4}(?:\/\*\*| \*|@).*\n)* {4}\w.* (\w+)\(.*\) \{\n(?:(?: {5}.*)?\n)*? {4}\}\n/g;

/** Brings the generator's change, from `base` to `theirs`, into the user's file. */
export function mergeFile(path: string, mine: string, base: string, theirs: string): Merge {
  const incoming = path.endsWith('.java') ? withoutMethodsWrittenByHand(theirs, base, mine) : theirs;
  const [marked, forced]: [string[], string[]] = [[], []];
  let isClean = true;
  for (const { ok, conflict } of diff3Merge(units(mine), units(base), units(incoming), {
    excludeFalseConflicts: true,
  })) {
    const agreed =
      ok ??
      (conflict &&
        (bothAdditions(conflict.a, conflict.o, conflict.b) ?? withHeaderChanged(conflict.a, conflict.o, conflict.b)));
    isClean &&= agreed !== undefined;
    marked.push(
      ...(agreed ?? [
        '<<<<<<< yours\n',
        ...(conflict?.a ?? []),
        '=======\n',
        ...(conflict?.b ?? []),
        '>>>>>>> generator\n',
      ]),
    );
    forced.push(...(agreed ?? conflict?.b ?? []));
  }
  return { isClean, marked: marked.join(''), theirs: forced.join('') };
}

function units(text: string): string[] {
  return text.match(/.*\n|.+/g) ?? [];
}

/** Lines that both sides added at one place, such as a method each at the end of a class, do not conflict. */
function bothAdditions(mine: string[], base: string[], theirs: string[]): string[] | undefined {
  if (base.length > 0) return undefined;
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

/** People write a method first and name it in the model afterwards; its scaffold would then be a second one. */
function withoutMethodsWrittenByHand(theirs: string, base: string, mine: string): string {
  const declarations = (text: string, name: string): number =>
    text.match(new RegExp(`^\\s*\\w[^=(\\n]*[\\w>\\]] ${name}\\([^;{]*\\{`, 'gm'))?.length ?? 0;
  return theirs.replace(JAVA_METHOD, (method, name: string) =>
    !base.includes(method) && declarations(mine, name) > declarations(base, name) ? '' : method,
  );
}
