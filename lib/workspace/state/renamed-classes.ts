import { isUtf8 } from 'node:buffer';
import { FOLDERS } from '../../cartridges/cartridge.js';
import { javaPath } from '../../cartridges/java/java-file.js';
import { renameClasses } from '../../languages/java-renaming.js';
import { getOrAdd } from '../../support/collections.js';
import { simpleName } from '../../support/names.js';
import { filesUnder, readIfPresent, STATE, type Write, writeOver } from '../disk.js';
import { comparable } from '../text.js';

const CLASS_NAME = /^[\p{L}\p{N}_$.]+$/gmu;

/**
 * The classes that have been renamed, in this run or any earlier one. They are remembered because a git merge can bring
 * code for the old name at any later time. Each has a file with its old name, which holds the new one.
 */
export class RenamedClasses {
  readonly writes: Write[] = [];
  /** From each old qualified name to the one that the class has now. */
  private readonly current = new Map<string, string>();
  private readonly formerByPath = new Map<string, string[]>();

  /** `passed` has the classes whose names go to other entities in this run. Their earlier names follow them. */
  constructor(
    root: string,
    renamed: Map<string, string>,
    hasFile: (path: string) => boolean,
    passed = new Map<string, string>(),
  ) {
    const exists = (name: string): boolean =>
      [FOLDERS.java, FOLDERS.generatedJava].some((folder) => hasFile(javaPath(folder, name)));
    // After a conflict, a file has the name that each branch chose.
    const next = new Map<string, string[]>(
      filesUnder(root, STATE.renamed).map((path) => [
        path.slice(STATE.renamed.length + 1),
        (readIfPresent(root, path)?.toString().match(CLASS_NAME) ?? []).map((name) => passed.get(name) ?? name),
      ]),
    );
    for (const [from, to] of renamed) next.set(from, [to, ...(next.get(from) ?? [])]);
    // Where two branches gave a class different names, the one that lost is a former name of the one that stands.
    for (const candidates of [...next.values()]) {
      const standing = candidates.find(exists);
      for (const lost of candidates) if (standing && !exists(lost) && !next.has(lost)) next.set(lost, [standing]);
    }
    const follow = (name: string, seen: string[]): string | undefined =>
      exists(name)
        ? name
        : (next.get(name) ?? []).map((to) => (seen.includes(to) ? undefined : follow(to, [...seen, to]))).find(Boolean);

    for (const [from, candidates] of next) {
      const now = exists(from) ? undefined : follow(from, []);
      const to = exists(from) ? undefined : (candidates.find((each) => follow(each, [])) ?? candidates[0]);
      const path = `${STATE.renamed}/${from}`;
      const present = readIfPresent(root, path);
      if (present?.toString().trim() !== to) this.writes.push(writeOver(path, present, to && `${to}\n`));
      if (!now) continue;
      this.current.set(from, now);
      getOrAdd(this.formerByPath, javaPath(FOLDERS.java, now), () => []).push(from);
    }
  }

  /** Where the user's class that is now at this path used to be. */
  formerPathsOf(path: string): string[] {
    return (this.formerByPath.get(path) ?? []).map((name) => javaPath(FOLDERS.java, name));
  }

  /** Whether code uses a renamed class other than the one at this path, as a class that we scaffolded does. */
  isUsedBy(path: string, code: string): boolean {
    const others = new Map([...this.current].filter(([from]) => javaPath(FOLDERS.java, from) !== path));
    return decoded(code, (text) => renameClasses(text, others)) !== code;
  }

  /** The code with today's names. Strings and comments change only in lines that the generator wrote. */
  rewrite(code: string, isGenerated: (line: string) => boolean): string {
    return withClassNames(code, this.current, isGenerated);
  }
}

export function withClassNames(
  code: string,
  renamed: Map<string, string>,
  isGenerated: (line: string) => boolean,
): string {
  const words = new Map([...renamed].map(([from, to]) => [simpleName(from), simpleName(to)]));
  return decoded(code, (text) => renameClasses(text, renamed)).replace(/^.*(\/\*|").*$/gm, (line) => {
    const renamed = decoded(line, (text) => text.replace(/[\p{L}\p{N}_$]+/gu, (word) => words.get(word) ?? word));
    return renamed !== line && isGenerated(renamed) ? renamed : line;
  });
}

/** Changes a comparable text as the characters that it stands for, if it is UTF-8. */
function decoded(text: string, change: (text: string) => string): string {
  const bytes = Buffer.from(text, 'latin1');
  return isUtf8(bytes) ? comparable(change(bytes.toString())) : change(text);
}
