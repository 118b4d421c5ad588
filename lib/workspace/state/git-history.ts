import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDefined, unique } from '../../support/collections.js';
import { UserError } from '../../support/errors.js';
import { comparable } from '../text.js';

const RECENT_COMMITS = 30;
const TIPS = ['HEAD', 'MERGE_HEAD', 'REBASE_HEAD', 'CHERRY_PICK_HEAD'];

/** Two commits that git has merged, or of which it has rebased one on the other. */
export interface GitMerge {
  sides: string[];
  base: string;
  /** Absent while git waits for conflicts to be resolved. */
  result?: string;
}

export function isInGit(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (folder !== dirname(folder) && isInGit(dirname(folder)));
}

/** Reads what git remembers of a project. Without git, or outside a repository, it finds nothing. */
export class GitHistory {
  private isMissing = false;

  constructor(private readonly root: string) {}

  /**
   * The files below these folders that the last commit has, or a commit that is being merged or picked. In a repository
   * that git cannot read it throws, since finding nothing there would let shared files be replaced.
   */
  committedFiles(folders: string[]): Set<string> {
    if (!isInGit(this.root)) return new Set();
    const tips = this.listing(['rev-list', '--no-walk', '--ignore-missing', ...TIPS, '--'], '\n');
    return new Set(tips.flatMap((tip) => this.filesAt(tip, folders)));
  }

  filesAt(commit: string, folders: string[]): string[] {
    return this.listing(['ls-tree', '-r', '-z', '--name-only', commit, '--', ...folders], '\0');
  }

  /** In the order of the files, with a gap for each that its commit lacks. */
  textsAt(files: { commit: string; path: string }[]): (string | undefined)[] {
    return this.objects(files.map(({ commit, path }) => `${commit}:./${path}`));
  }

  /** The files that git takes to be renamed from one commit to the other, from old path to new. */
  renamesBetween(from: string, to: string): Map<string, string> {
    const options = ['-r', '-z', '--find-renames', '--diff-filter=R', '--name-status', '--relative'];
    const listed = this.listing(['diff-tree', ...options, from, to], '\0');
    return new Map(listed.flatMap((path, index) => (index % 3 === 1 ? [[path, listed[index + 1] ?? '']] : [])));
  }

  /** The merge or rebase under way and the recent ones, newest first, in which only one side had one of these files. */
  mergesThatBrought(paths: string[]): GitMerge[] {
    if (!isInGit(this.root)) return [];
    const merges: (Omit<GitMerge, 'base'> & { base?: string })[] = [
      { sides: ['HEAD', 'MERGE_HEAD'] },
      ...['REBASE_HEAD', 'CHERRY_PICK_HEAD'].map((picked) => ({ sides: ['HEAD', picked], base: `${picked}^` })),
      ...this.finishedMerges(),
    ];
    const commits = unique(merges.flatMap(({ sides }) => sides));
    const names = commits.flatMap((commit) => [commit, ...paths.map((path) => `${commit}:./${path}`)]);
    const answers = this.git(['cat-file', '--batch-check'], `${names.join('\n')}\n`)?.split('\n') ?? [];
    const found = new Set(names.filter((_, index) => /^\w+ (blob|commit) /.test(answers[index] ?? '')));
    const isOneSided = (sides: string[], path: string): boolean =>
      sides.filter((side) => found.has(`${side}:./${path}`)).length === 1;
    return merges
      .filter(({ sides }) => sides.every((side) => found.has(side)) && paths.some((path) => isOneSided(sides, path)))
      .flatMap((merge) => {
        const base = merge.base ?? this.git(['merge-base', ...merge.sides])?.trim();
        return base ? [{ ...merge, base }] : [];
      });
  }

  /** The recent texts of the files that match a pattern, on this branch and on one that is being merged. */
  textsOf(pattern: string): string[] {
    if (this.isMissing) return [];
    const options = [
      '--format=',
      '--raw',
      '--no-abbrev',
      '--no-renames',
      '--no-color',
      '--full-history',
      '--root',
      '-m',
    ];
    const log = this.git(['log', ...options, `-${RECENT_COMMITS}`, '--ignore-missing', ...TIPS, '--', pattern]);
    this.isMissing = log === undefined;
    const ids = unique(log?.match(/(?<= )(?!0+ )[0-9a-f]{40,64}(?= )/g) ?? []);
    return this.objects(ids).filter(isDefined);
  }

  /** While git waits for a conflict in a file to be resolved: its text before the branches parted. */
  ancestorOf(path: string): string | undefined {
    return this.objects([`:1:./${path}`])[0];
  }

  /** While git waits for a conflict in a file to be resolved: its text on each branch, ours first. */
  sidesOf(path: string): string[] | undefined {
    const sides = this.objects([`:2:./${path}`, `:3:./${path}`]).filter(isDefined);
    return sides.length === 2 ? sides : undefined;
  }

  /** A rebase leaves no commit with two parents, but the branch's reflog has both sides. */
  private finishedMerges(): Omit<GitMerge, 'base'>[] {
    const log = (...args: string[]): string =>
      this.git(['log', `-${RECENT_COMMITS}`, '--no-show-signature', ...args, '--']) ?? '';
    const rebases = log('--walk-reflogs', '--format=%H %gs', '@{0}').matchAll(
      /^(\w+) .*\(finish\): \S+ onto (\w+)\n(?=(\w+))/gm,
    );
    const merges = log('--format=%H %P', 'HEAD').matchAll(/^(\w+) (\w+) (\w+)$/gm);
    return [...rebases, ...merges].map(([, result, ...sides]) => ({ result, sides }));
  }

  private listing(args: string[], separator: string): string[] {
    const { status, stdout, stderr } = this.run(args);
    if (status === 0) return stdout.toString().split(separator).filter(Boolean);
    const reason = status === null ? 'it is not installed.' : stderr.toString().trim();
    throw new UserError(`git cannot tell which migrations are committed: ${reason}`);
  }

  private objects(names: string[]): (string | undefined)[] {
    if (names.length === 0) return [];
    const output = this.git(['cat-file', '--batch'], `${names.join('\n')}\n`) ?? '';
    const texts: (string | undefined)[] = [];
    const header = /.* blob (\d+)\n|.*\n/y;
    for (let match = header.exec(output); match; match = header.exec(output)) {
      if (match[1] === undefined) {
        texts.push(undefined);
        continue;
      }
      const end = header.lastIndex + Number(match[1]);
      texts.push(comparable(Buffer.from(output.slice(header.lastIndex, end), 'latin1')));
      header.lastIndex = end + 1;
    }
    return texts;
  }

  private git(args: string[], input?: string): string | undefined {
    const { status, stdout } = this.run(args, input);
    return status === 0 ? stdout.toString('latin1') : undefined;
  }

  private run(args: string[], input?: string): SpawnSyncReturns<Buffer> {
    return spawnSync('git', args, { cwd: this.root, input, maxBuffer: Infinity });
  }
}
