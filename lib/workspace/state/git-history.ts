import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unique } from '../../support/collections.js';
import { UserError } from '../../support/errors.js';
import { comparable } from '../text.js';

const RECENT_COMMITS = 30;
const TIPS = ['HEAD', 'MERGE_HEAD', 'REBASE_HEAD', 'CHERRY_PICK_HEAD'];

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
    const linesOf = (separator: string, ...args: string[]): string[] => {
      const { status, stdout, stderr } = this.run(args);
      if (status === 0) return stdout.toString().split(separator).filter(Boolean);
      const reason = status === null ? 'it is not installed.' : stderr.toString().trim();
      throw new UserError(`git cannot tell which migrations are committed: ${reason}`);
    };
    const tips = linesOf('\n', 'rev-list', '--no-walk', '--ignore-missing', ...TIPS, '--');
    return new Set(tips.flatMap((tip) => linesOf('\0', 'ls-tree', '-r', '-z', '--name-only', tip, '--', ...folders)));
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
    return ids.length > 0 ? this.objects(ids) : [];
  }

  /** While git waits for a conflict in a file to be resolved: its text before the branches parted. */
  ancestorOf(path: string): string | undefined {
    return this.objects([`:1:./${path}`])[0];
  }

  /** While git waits for a conflict in a file to be resolved: its text on each branch, ours first. */
  sidesOf(path: string): string[] | undefined {
    const sides = this.objects([`:2:./${path}`, `:3:./${path}`]);
    return sides.length === 2 ? sides : undefined;
  }

  private objects(names: string[]): string[] {
    const output = this.git(['cat-file', '--batch'], `${names.join('\n')}\n`) ?? '';
    const texts: string[] = [];
    const header = /.* blob (\d+)\n|.*\n/y;
    for (let match = header.exec(output); match; match = header.exec(output)) {
      if (match[1] === undefined) continue;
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
