import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { atExit, REPOSITORY } from './environment.js';

export const CLI = join(REPOSITORY, 'dist/lib/cli/main.js');
export const GENERATED_JAVA = 'src/main/ivif-generated-sources/java';

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ivif-test-'));
  if (!process.env.IVIF_KEEP) atExit(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the command line with no terminal. */
export function ivif(cwd, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1e9,
    env: { ...process.env, ...env },
  });
  return { status, stdout, stderr, output: stdout + stderr };
}

const originals = new Map();

export class Project {
  constructor(root = join(temporaryFolder(), 'shop')) {
    this.root = root;
  }

  /** A new project. The same flags give the same bytes, so all but the first are copies, which cost far less. */
  static create(...flags) {
    if (flags.includes('--model')) return Project.#generate(flags);
    const key = flags.join('\n');
    if (!originals.has(key)) originals.set(key, Project.#generate(flags));
    const project = new Project();
    cpSync(originals.get(key).root, project.root, { recursive: true });
    return project;
  }

  static #generate(flags) {
    const project = new Project();
    const { IVIF_SERVER = 'quarkus', IVIF_UI = 'vue' } = process.env;
    const defaults = ['--yes', '--package', 'com.acme', '--server', IVIF_SERVER, '--ui', IVIF_UI];
    const { status, output } = ivif(dirname(project.root), ['new', 'shop', ...defaults, ...flags]);
    assert.equal(status, 0, output);
    return project;
  }

  run(...args) {
    return ivif(this.root, args);
  }

  runWith(env, ...args) {
    return ivif(this.root, args, env);
  }

  /** Runs a command that must succeed, and returns what it printed. */
  ok(...args) {
    const { status, output } = this.run(...args);
    assert.equal(status, 0, output);
    return output;
  }

  path(path) {
    return join(this.root, path);
  }

  has(path) {
    return existsSync(this.path(path));
  }

  read(path) {
    return readFileSync(this.path(path), 'utf8');
  }

  write(path, content) {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    writeFileSync(this.path(path), content);
  }

  replace(path, from, to) {
    const before = this.read(path);
    const after = before.replace(from, to);
    assert.notEqual(after, before, `${path} has no ${from}`);
    this.write(path, after);
  }

  setEntities(xml) {
    this.write('src/main/ivif/entities.xml', `<entities>${xml}</entities>`);
  }

  files(folder = '.') {
    const entries = readdirSync(this.path(folder), { recursive: true, withFileTypes: true });
    return entries
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.root, join(entry.parentPath, entry.name)))
      .sort();
  }

  migrations(database = 'postgresql') {
    return this.files(`src/main/resources/db/migration/${database}`);
  }

  /** Every file with the hash of its bytes. */
  snapshot() {
    return Object.fromEntries(
      this.files().map((path) => [
        path,
        createHash('sha1')
          .update(readFileSync(this.path(path)))
          .digest('hex'),
      ]),
    );
  }
}
