import { basename } from 'node:path';
import { FOLDERS, type OutputFile } from '../cartridges/cartridge.js';
import { readIfPresent, staysInside, type Write, writeOver } from './disk.js';
import { readMarkers } from './merging/markers.js';
import { GitHistory } from './state/git-history.js';
import { RenamedClasses } from './state/renamed-classes.js';
import { comparable, toBytes } from './text.js';

/**
 * Scaffolds are alike, so git may take a new entity's class for a renamed or removed one's, and merge the other branch's
 * code into it. This gives each side its own file back, from where the plan takes the code to the right class.
 */
export function separateMispaired(root: string, renames: Map<string, string>, files: OutputFile[]): Write[] {
  const classes = files.filter(({ owner, path }) => owner === 'user' && path.endsWith('.java'));
  return classes.flatMap(({ path }) => {
    const bytes = readIfPresent(root, path);
    const marked = bytes?.includes('<<<<<<<') ? readMarkers(comparable(bytes)) : undefined;
    // Git names them from the root of the repository, which may be above the project.
    const [ours, theirs] = (marked?.paths ?? []).map((label) => label.slice(label.lastIndexOf(`${FOLDERS.java}/`)));
    const other = ours === path ? theirs : theirs === path ? ours : undefined;
    if (!marked || !other?.startsWith(FOLDERS.java) || basename(other) === basename(path)) return [];
    const renamed = new RenamedClasses(root, renames, (each) => files.some((file) => file.path === each));
    if (renamed.formerPathsOf(path).includes(other) || !staysInside(root, other) || readIfPresent(root, other))
      return [];

    const sides = new GitHistory(root).sidesOf(path) ?? [marked.ours, marked.theirs];
    const [own = '', foreign = ''] = ours === path ? sides : sides.toReversed();
    return [writeOver(path, bytes, toBytes(own, bytes)), writeOver(other, undefined, toBytes(foreign, bytes))];
  });
}
