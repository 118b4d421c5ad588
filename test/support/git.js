import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { devNull } from 'node:os';
import { Command as Parser } from 'commander';
import { COMMANDS } from '../../dist/lib/cli/commands.js';
import { describeCommand } from '../../dist/lib/cli/parser.js';
import { Project } from './project.js';

/** Git as it is with no set-up at all. */
const PLAIN_GIT = {
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_EDITOR: 'true',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

/** A project under git. Its commands run in this process, which saves a history of many steps most of its time. */
export class Repository extends Project {
  /** Makes a repository of a project's folder, with all of it committed on `main`. */
  static of({ root }) {
    const repository = new Repository(root);
    repository.git('init', '-q', '-b', 'main');
    repository.commit();
    return repository;
  }

  copy() {
    const copy = new Repository();
    cpSync(this.root, copy.root, { recursive: true });
    return copy;
  }

  tryGit(...args) {
    return spawnSync('git', args, { cwd: this.root, encoding: 'utf8', env: { ...process.env, ...PLAIN_GIT } });
  }

  git(...args) {
    const { status, stdout, stderr } = this.tryGit(...args);
    assert.equal(status, 0, stdout + stderr);
    return stdout;
  }

  commit() {
    this.git('add', '-A');
    this.git('commit', '-q', '--allow-empty', '-m', 'Step');
  }

  /** Starts a branch from `main`, runs each step on it, and commits. A step is a command line or a function. */
  async branch(name, ...steps) {
    this.git('checkout', '-q', '-b', name, 'main');
    for (const step of steps) await (typeof step === 'string' ? this.ivif(step) : step(this));
    this.commit();
  }

  conflicts() {
    return this.git('diff', '--name-only', '--diff-filter=U').split('\n').filter(Boolean);
  }

  /** The files that have conflict markers, of those that git does not ignore. */
  marked() {
    return this.tryGit('grep', '-l', '--untracked', '-E', '^(<{7}|>{7})').stdout.split('\n').filter(Boolean);
  }

  /** Runs a command line that has no quotes. */
  async tryIvif(line) {
    const [name, ...words] = line.split(' ');
    const parser = describeCommand(new Parser(name).exitOverride(), await COMMANDS[name].usage(), name);
    parser.parse(words, { from: 'user' });
    const said = [];
    const say = (text) => said.push(text);
    const { run } = await COMMANDS[name].load();
    try {
      const status = await run({ args: parser.args, flags: parser.opts(), cwd: this.root, out: say, err: say });
      return { status, output: said.join('\n') };
    } catch (error) {
      if (error.exitCode === undefined) throw error;
      return { status: error.exitCode, output: [...said, error.message].join('\n') };
    }
  }

  async ivif(line) {
    const { status, output } = await this.tryIvif(line);
    assert.equal(status, 0, `ivif ${line}: ${output}`);
    return output;
  }
}
