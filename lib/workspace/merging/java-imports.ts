import { tokenizeJava } from '../../languages/java-tokens.js';
import { simpleName } from '../../support/names.js';

const IMPORT = /^import (?:static )?([^\s;]+);.*\n/gm;
const HEAD = /^package .*\n(?:\n*import .*\n)*/;

/** The generator's new text with the imports of its old one, for a merge that is to leave imports alone. */
export function withImportsOf(base: string, theirs: string): string {
  const head = HEAD.exec(base)?.[0];
  return head ? theirs.replace(HEAD, (own) => own.replace(/\n[^]*/, () => head.slice(head.indexOf('\n')))) : theirs;
}

/** Brings the generator's imports into merged code, in whatever order the user keeps them. One that is used stays. */
export function mergeImports(code: string, base: string, theirs: string): string {
  const used = new Set(tokenizeJava(code.replace(IMPORT, '')).map(({ text }) => text));
  const [before, wanted] = [importsOf(base), importsOf(theirs)];
  const replaced = new Set([...wanted.values()].map(simpleName));
  let merged = code.replace(IMPORT, (line, name: string) =>
    before.has(line) && !wanted.has(line) && (!used.has(simpleName(name)) || replaced.has(simpleName(name)))
      ? ''
      : line,
  );
  const present = new Set([...importsOf(merged).values()].map(simpleName));
  const usedBefore = new Set(tokenizeJava(base).map(({ text }) => text));
  for (const [line, name] of wanted) {
    // The user may have put a wildcard in the place of an import.
    const isCovered = usedBefore.has(simpleName(name)) && merged.includes(line.replace(/\w+;\n/, '*;'));
    if (used.has(simpleName(name)) && !present.has(simpleName(name)) && !isCovered) merged = insert(merged, line);
  }
  return merged.replace(/^(package .*\n\n)\n+/m, '$1');
}

/** The imported names, by their lines. */
function importsOf(code: string): Map<string, string> {
  return new Map([...code.matchAll(IMPORT)].map(([line, name = '']) => [line, name]));
}

function insert(code: string, line: string): string {
  const all = [...code.matchAll(IMPORT)];
  const isStatic = (text: string): boolean => text.startsWith('import static ');
  const previous = all.findLast(([other]) => isStatic(other) === isStatic(line) && other < line);
  const at = previous
    ? previous.index + previous[0].length
    : (all.find(([other]) => isStatic(other) === isStatic(line)) ?? all[0])?.index;
  if (at === undefined) return code.replace(/^package .*\n/m, (declaration) => `${declaration}\n${line}`);
  return code.slice(0, at) + line + code.slice(at);
}
