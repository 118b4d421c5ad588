import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { maven } from '../support/application.js';
import { CLASSIC } from '../support/classic.js';
import { need, REPOSITORY, THOROUGH } from '../support/environment.js';
import { PEOPLE } from '../support/model.js';
import { GENERATED_JAVA, Project, temporaryFolder } from '../support/project.js';
import { KEYS, Terminal } from '../support/terminal.js';

const { enter, down, interrupt } = KEYS;
const WRITE = [/\+\+\+ src\/main\/ivif[^]*Write this change/, enter];
const REST_OF_ENTITY = [[/Give it a grid/, enter], [/More options/, enter], WRITE];

/** Started as root, yo becomes this user, who must be able to write what `ivif` has written. */
const USER = process.getuid?.() === 0 ? { uid: 1000, gid: 1000 } : {};

/** Installs the package and yo globally, into a prefix that is also the user's home. */
function install(source, ...flags) {
  const home = temporaryFolder();
  chmodSync(home, 0o777);
  const quiet = ['--no-audit', '--no-fund', '--prefer-offline'];
  execFileSync('npm', ['install', '--global', '--prefix', home, ...quiet, ...flags, source, 'yo@7'], { stdio: 'pipe' });
  // That user may not be able to reach the node of this process.
  cpSync(process.execPath, join(home, 'bin/node'));
  const project = new Project(join(home, 'shop'));
  mkdirSync(project.root);
  chmodSync(project.root, 0o777);
  const env = {
    HOME: home,
    PATH: `${join(home, 'bin')}:/usr/bin:/bin`,
    TERM: 'xterm',
    SHELL: '/bin/sh',
    NO_UPDATE_NOTIFIER: '1',
  };
  const options = { cwd: project.root, env, ...USER };
  return { project, options, run: (command) => spawnSync(command, { ...options, shell: true, encoding: 'utf8' }) };
}

describe('the package, installed from a git URL', () => {
  it('runs its generators and its command with flags', () => {
    const repository = temporaryFolder();
    const tracked = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
      cwd: REPOSITORY,
      encoding: 'utf8',
    });
    for (const path of tracked.split('\0').filter(Boolean)) cpSync(join(REPOSITORY, path), join(repository, path));
    execFileSync(
      'sh',
      ['-c', 'git init -q && git add -A && git -c user.name=t -c user.email=t@example.com commit -qm all'],
      { cwd: repository },
    );
    const { project, run } = install(`git+file://${repository}`, '--allow-scripts=generator-ivif');

    const missing = run('yo ivif');
    assert.deepEqual(
      [missing.status, /Give --package/.test(missing.stderr), project.files()],
      [2, true, []],
      missing.stderr,
    );
    const commands = [
      'yo ivif --package com.acme --name 007 --no-insight',
      'yo ivif:entity --yes Book --field title:string:required --field pages:integer',
      'yo ivif:grid Books --entity Book --columns title,pages --editable',
      'yo ivif:generate --check',
      'mkdir inner && cd inner && yo ivif --yes',
    ];
    for (const { status, stderr } of commands.map(run)) assert.equal(status, 0, stderr);
    assert.deepEqual(JSON.parse(run('ivif model --json').stdout).grids[0].columns, ['title', 'pages']);
    assert.deepEqual([/"name": "007"/.test(project.read('.yo-rc.json')), project.has('inner/pom.xml')], [true, true]);
    assert.match(run('yo ivif:entity --help').stdout, /yo ivif:entity Book --field/);
    assert.equal(run('yo ivif:grid Books --columns nothing').status, 1);
  });
});

describe('the package, installed from npm pack, at a terminal', () => {
  let project, options;

  before(function () {
    need(this, process.platform === 'linux', "util-linux's script");
    const folder = temporaryFolder();
    const name = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {
      cwd: REPOSITORY,
      encoding: 'utf8',
    }).trim();
    ({ project, options } = install(join(folder, name)));
  });

  async function converse(command, answers, expectedStatus = 0) {
    const terminal = new Terminal(command, options);
    try {
      for (const answer of answers) await terminal.answer(...answer);
    } catch (error) {
      terminal.child.kill();
      throw error;
    }
    const { status, output } = await terminal.finish();
    assert.equal(status, expectedStatus, output);
    assert.doesNotMatch(output, /No change to package.json/);
    return output;
  }

  it('starts a project', async () => {
    await converse('yo ivif', [
      [/Start from a JDL file or a database/, enter],
      [/Application name/, 'Book Shop', enter],
      [/Java package.*com.example.bookshop/, 'com.new', enter],
      [/must be Java names/, '\x7f\x7f\x7facme', enter],
      [/Database[^]*MariaDB/, enter],
      [/Server[^]*WildFly/, enter],
      [/Front end[^]*AngularJS \(no longer maintained/, enter],
      [/Include an example/, enter],
      [/Add a Dockerfile/, 'y', enter],
      [/Languages/, enter],
    ]);
    assert.match(project.read('src/main/ivif/conf/ivif-ja-config.xml'), /"com.acme"/);
    assert.ok(project.has('compose.yaml'));
  });

  it('adopts an IVIF project', async () => {
    const old = new Project(join(project.root, '../old'));
    cpSync(join(CLASSIC, 'old'), old.root, { recursive: true });
    old.write('src/main/ivif/people.xml', PEOPLE);
    execFileSync('chmod', ['-R', 'a+w', old.root]);
    const questions = [
      /Adopt this IVIF project/,
      /Application name/,
      /Java package/,
      /Database/,
      /Server/,
      /Front end/,
    ];
    const output = await converse(
      'env -C ../old yo ivif',
      questions.map((question) => [question, enter]),
    );
    assert.match(output, /Old is adopted/);
    assert.match(old.read('src/main/java/com/iorga/ivif/test/GreetingWS.java'), /import jakarta.ws.rs.Path;/);
    assert.ok(old.has('before-adoption/pom.xml') && old.has('src/main/wildfly/security-realm.yml'));
  });

  it('asks for the fields of an entity in a loop', async () => {
    await converse('yo ivif:entity', [
      [/Entity name/, 'Author', enter],
      [/Field name/, 'name', enter],
      [/Type of name/, enter],
      [/name is/, ' ', enter],
      [/Next field/, enter],
      ...REST_OF_ENTITY,
    ]);
    await converse('ivif entity Book', [
      [/Field name/, 'author', enter],
      [/Type of author/, ...Array(7).fill(down), enter],
      [/author refers to/, enter],
      [/author is/, enter],
      [/Next field/, 'state', enter],
      [/Type of state/, ...Array(6).fill(down), enter],
      [/Name of the selection/, enter],
      [/Its options/, 'DRAFT, PRINTED', enter],
      [/state is/, enter],
      [/Next field/, 'pages', enter],
      [/Type of pages/, down, enter],
      [/pages is/, down, down, down, ' ', enter],
      [/Title/, enter],
      [/Column/, enter],
      [/Default/, 'many', enter],
      [/not a value of integer/, '\x7f'.repeat(4), '1', enter],
      [/Min/, enter],
      [/Max/, enter],
      [/Next field/, enter],
      ...REST_OF_ENTITY,
    ]);
    assert.match(
      project.ok('model'),
      /name: string required\n[^]*author: many-to-one Author\n {2}state: enum BookState\n {2}pages: integer\nselection BookState: DRAFT, PRINTED/,
    );
  });

  it("offers the model's entities and their paths for a grid", async () => {
    await converse('yo ivif:grid', [
      [/Entity to list[^]*Book/, down, enter],
      [/Grid name.*BookGrid/, enter],
      [/Columns[^]*author\.name \(string\)/, ...Array(5).fill(down), ' ', enter],
      [/Columns that show their sum/, enter],
      [/Can its rows be edited/, 'y', enter],
      [/Roles/, 'clerk', enter],
      [/Title.*Books/, enter],
      [/ends the default form BookForm/, enter],
      WRITE,
    ]);
    assert.match(project.ok('model'), /^grid BookGrid of Book \[clerk\]: author, state, pages, author.name$/m);
  });

  it('adds a controller, a service and a role', async () => {
    await converse('yo ivif:controller', [
      [/Controller name/, 'Shelves', enter],
      [/What should it get/, enter],
      [/Entity[^]*Book/, down, enter],
      WRITE,
    ]);
    await converse('yo ivif:service Lending', [
      [/Operation/, 'lend(book:Book)', enter],
      [/Next operation/, enter],
      [/It uses/, down, ' ', enter],
      [/More options/, enter],
      WRITE,
    ]);
    await converse('yo ivif:role', [
      [/Role name/, 'chief', enter],
      [/What it is allowed[^]*Grids: [^]*BookGrid/, ' ', enter],
      [/Are there fields for chief/, enter],
      WRITE,
    ]);
    assert.match(
      project.ok('model', '--format', 'access'),
      /BookGrid +clerk or chief[^]*Lending.lend[^]*Shelves.deleteBook/,
    );
  });

  it('asks at a true conflict, and merges with markers', async () => {
    const path = 'src/main/java/com/acme/service/Lending.java';
    project.replace(path, 'handleLend(Book book) {', 'handleLend(Book book) { // mine');
    project.replace('src/main/ivif/services/Lending.xml', 'name="book"', 'name="copy"');
    await converse('yo ivif:generate', [[/changed the same lines[^]*What should happen/, down, down, down, enter]]);
    project.replace(path, /<{7} yours\n.*\/\/ mine\n={7}\n(.*Book copy.*\n)>{7} generator\n/, '$1');
  });

  it('renames what is picked from the model', async () => {
    await converse('yo ivif:rename', [
      [/What to rename/, 'Book.pages', enter],
      [/New name of/, 'sheets', enter],
      WRITE,
    ]);
    assert.match(project.ok('model'), /sheets: integer/);
  });

  it('leaves nothing behind on Ctrl-C', async () => {
    const before = project.snapshot();
    for (const command of ['yo ivif:entity Shelf', 'ivif entity Shelf'])
      assert.match(
        await converse(
          command,
          [
            [/Field name/, 'a', enter],
            [/Type of a/, interrupt],
          ],
          130,
        ),
        /Cancelled/,
      );
    assert.deepEqual(project.snapshot(), before);
  });

  it('asks about an edited generated file, and remembers "keep mine"', async () => {
    const path = `${GENERATED_JAVA}/com/acme/entity/Book.java`;
    project.replace(path, /\}\n$/, '    // mine\n}\n');
    await converse('ivif generate', [
      [/What should happen/, enter],
      [/- {4}\/\/ mine[^]*What should happen/, down, enter],
    ]);
    await converse('yo ivif:generate', []);
    assert.match(project.read(path), /mine/);
  });

  it('asks before losing data', async () => {
    project.replace('src/main/ivif/entities/Author.xml', 'name="name"', 'name="name" length="9"');
    await converse('ivif generate', [[/Write the migration all the same/, enter]], 2);
    await converse('ivif generate', [[/Write the migration all the same/, 'y', enter]]);
  });

  if (THOROUGH)
    it('has made a project whose tests pass', () => {
      const copy = new Project();
      cpSync(project.root, copy.root, { recursive: true });
      assert.match(maven(copy, 'test'), /Tests run: 3, Failures: 0, Errors: 0/);
    });
});
