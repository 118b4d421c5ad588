import { FOLDERS, type OutputFile } from '../cartridges/cartridge.js';
import { javaPath } from '../cartridges/java/java-file.js';
import { readIfPresent, type Write, writeOver } from './disk.js';
import { generatedIn } from './merging/branches.js';
import { withClassNames } from './state/renamed-classes.js';
import { comparable, toBytes } from './text.js';

/**
 * Where a class's name passes to another, as in a swap, the file at that name is not a stray to be found later. So the
 * user's classes all move at once, before the plan is made. `renamed` leads from old qualified name to new.
 */
export function handOver(root: string, renamed: Map<string, string>, files: OutputFile[]): Write[] {
  const [emptied, filled] = [new Map<string, Write>(), new Map<string, Write>()];
  for (const names of renamed) {
    const [from = '', to = ''] = names.map((name) => javaPath(FOLDERS.java, name));
    const [bytes, wanted] = [readIfPresent(root, from), files.find(({ path }) => path === to)];
    if (!bytes || !wanted) continue;
    const code = withClassNames(comparable(bytes), renamed, generatedIn([comparable(wanted.content)]));
    emptied.set(from, writeOver(from, bytes, undefined));
    filled.set(to, writeOver(to, readIfPresent(root, to), toBytes(code, bytes)));
  }
  // A class that is in the way and has nowhere to go must not be overwritten.
  const isBlocked = [...filled].some(([path, { replaces }]) => replaces !== undefined && !emptied.has(path));
  return isBlocked ? [] : [...new Map([...emptied, ...filled]).values()];
}
