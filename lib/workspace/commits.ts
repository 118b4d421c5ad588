import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../support/errors.js';

export function isInGit(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (folder !== dirname(folder) && isInGit(dirname(folder)));
}

/** The files below these folders that the last commit has, or a commit that is being merged or picked. None outside git. */
export function committedFiles(root: string, folders: string[]): Set<string> {
  if (!isInGit(root)) return new Set();
  const git = (...args: string[]): { status: number | null; stdout: string; stderr: string } =>
    spawnSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: Infinity });
  const { status, stderr } = git('rev-parse', '--git-dir');
  if (status !== 0)
    throw new UserError(
      `git cannot tell which migrations are committed: ${status === null ? 'it is not installed.' : stderr.trim()}`,
    );
  return new Set(
    ['HEAD', 'MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REBASE_HEAD'].flatMap((commit) =>
      git('ls-tree', '-r', '-z', '--name-only', commit, '--', ...folders).stdout.split('\0'),
    ),
  );
}
