import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { waitForOutput } from '../support/application.js';
import { ID } from '../support/model.js';
import { CLI, GENERATED_JAVA, Project, temporaryFolder } from '../support/project.js';

const BOOK = `${GENERATED_JAVA}/com/acme/entity/Book.java`;
const SERVICE = 'src/main/java/com/acme/service/BookService.java';
const OPERATIONS = 'src/main/java/com/acme/entity/BookOperations.java';
const book = (body = '') =>
  `<entity name="Book">${ID}<string name="title"/>${body}</entity><entity name="Shelf">${ID}</entity>`;
const METHOD = '\n    public int mine() {\n        return 1;\n    }\n}\n';

describe('regeneration', () => {
  let project;

  function generate(entities, ...flags) {
    project.setEntities(entities);
    return project.ok('generate', ...flags);
  }

  beforeEach(() => {
    project = Project.create();
    generate(book());
  });

  it('gives the same bytes in any folder, and rewrites nothing that is unchanged', () => {
    const [first, times] = [project, project.files().map((path) => statSync(project.path(path)).mtimeMs)];
    assert.match(first.ok('generate', '--check'), /up to date/);
    first.ok('generate');
    assert.deepEqual(
      first.files().map((path) => statSync(first.path(path)).mtimeMs),
      times,
    );
    project = Project.create();
    generate(book());
    assert.deepEqual(project.snapshot(), first.snapshot());
  });

  it("keeps a method added to a service, and leaves other entities' files alone", () => {
    project.replace(SERVICE, /\}\n$/, METHOD);
    const before = project.snapshot();
    generate(book('<string name="isbn"/>'));
    const changed = Object.entries(project.snapshot())
      .filter(([path, hash]) => before[path] !== hash)
      .map(([path]) => path);
    assert.ok(changed.includes(BOOK));
    assert.deepEqual(
      changed.filter((path) => /Shelf|src\/main\/java/.test(path)),
      [],
    );
  });

  it('writes nothing for --dry-run, --check or a faulty model', () => {
    project.setEntities(book('<string name="isbn"/>'));
    const before = project.snapshot();
    assert.match(project.ok('generate', '--dry-run'), /updated .*Book\.java/);
    assert.equal(project.run('generate', '--check').status, 1);
    assert.deepEqual(project.snapshot(), before);

    project.setEntities(
      `${book('<strng name="isbn"/>\n<many-to-one name="x" ref="Shelve"/>')}\n<entity name="Book"/>\n<entity name="Keyless"/>`,
    );
    project.write('src/main/ivif/broken.xml', '<views>');
    const faulty = project.snapshot();
    const { status, stderr } = project.run('generate');
    assert.deepEqual(
      [status, stderr.match(/^\S+:\d+:\d+: error [a-z-]+/gm).map((line) => line.replace(/.*ivif\/|:\d+: error/g, ''))],
      [
        1,
        [
          'broken.xml:1 malformed-xml',
          'entities.xml:1 unknown-element',
          'entities.xml:2 unknown-reference',
          'entities.xml:3 duplicate-name',
          'entities.xml:4 missing-key',
        ],
      ],
    );
    assert.deepEqual(project.snapshot(), faulty);
  });

  it('never overwrites an edited generated file unasked, and backs it up when forced', () => {
    project.replace(BOOK, /\}\n$/, METHOD);
    project.setEntities(book('<string name="isbn"/>'));
    const before = project.snapshot();
    for (const flags of [[], ['--yes']]) {
      const { status, stderr } = project.run('generate', ...flags);
      assert.equal(status, 3);
      assert.ok(
        stderr.includes(`${BOOK}: this generated file was edited by hand; the edit belongs in ${SERVICE}`),
        stderr,
      );
    }
    assert.deepEqual(project.snapshot(), before);
    project.ok('generate', '--force');
    assert.doesNotMatch(project.read(BOOK), /mine/);
    assert.match(project.read(project.files('.ivif/backups')[0]), /int mine\(\)/);
  });

  it('merges new operations into an edited class, byte for byte in any encoding', () => {
    const operations = (...names) =>
      book(names.map((name) => `<operation name="${name}" returns="integer"/>`).join(''));
    generate(operations('first'));
    project.replace(OPERATIONS, /throw .*/, 'return 1; // caf\u00e9');
    project.replace(OPERATIONS, /\}\n$/, '\n    static Integer byHand(Book self) {\n        return 2;\n    }\n}\n');
    writeFileSync(project.path(OPERATIONS), project.read(OPERATIONS).replaceAll('\n', '\r\n'), 'latin1');
    generate(operations('first', 'second', 'byHand'));
    const merged = readFileSync(project.path(OPERATIONS), 'latin1');
    assert.deepEqual(
      merged
        .match(/Integer \w+\(Book self\) \{\r\n.*\r\n {4}\}/g)
        .map((method) => method.replace(/\(Book self\) \{\r\n\s+|\r\n.*/g, ' ').trim()),
      [
        'Integer first return 1; // caf\u00e9',
        'Integer byHand return 2;',
        'Integer second throw new FunctionalException("BookOperations.second is not written yet.");',
      ],
    );
    assert.doesNotMatch(merged, /[^\r]\n/);
  });

  it("merges an operation's new signature with the body that was written for it, but not another operation's", () => {
    generate(book('<operation name="count" returns="integer"/>'));
    project.replace(OPERATIONS, /throw .*/, 'return 1;');
    generate(book('<operation name="count" returns="integer"><parameter name="from" type="date"/></operation>'));
    assert.match(project.read(OPERATIONS), /count\(Book self, LocalDate from\) \{\n {8}return 1;\n/);
    project.setEntities(book('<operation name="weigh" returns="integer"/>'));
    assert.match(project.run('generate').stderr, /BookOperations.java: you and the generator changed the same lines/);
  });

  it('stops at a true conflict in a file of the user', () => {
    generate(book('<operation name="count" returns="integer"/>'));
    project.replace(OPERATIONS, 'count(Book self)', 'count(Book book)');
    project.setEntities(book('<operation name="count" returns="long"/>'));
    assert.match(project.run('generate').stderr, /BookOperations.java: you and the generator changed the same lines/);
  });

  it('removes the untouched files of a deleted entity, and names the edited ones', () => {
    project.replace(SERVICE, /\}\n$/, METHOD);
    assert.match(
      generate(`<entity name="Shelf">${ID}</entity>`),
      /They have edits, so they stay.*\n {2}src\/main\/java\/com\/acme\/service\/BookService.java/,
    );
    assert.deepEqual(
      project.files().filter((path) => path.includes('Book')),
      [SERVICE],
    );
  });

  it('leaves deleted what the user deleted, unless the build needs it', () => {
    for (const path of ['README.md', SERVICE, BOOK]) rmSync(project.path(path));
    project.ok('generate');
    assert.deepEqual(
      ['README.md', SERVICE, BOOK].map((path) => project.has(path)),
      [false, true, true],
    );
  });

  it('takes a checkout with CRLF as unedited', () => {
    for (const path of project.files()) project.write(path, project.read(path).replaceAll('\n', '\r\n'));
    project.ok('generate', '--check');
    generate(book('<string name="isbn"/>'));
    assert.match(project.read(BOOK), /String isbn;\r\n/);
  });

  it('recovers a lost .ivif without overwriting an edit or repeating a migration', () => {
    project.replace('pom.xml', '1.0.0-SNAPSHOT', '2.0');
    rmSync(project.path('.ivif'), { recursive: true });
    assert.match(project.ok('generate'), /rebuilt from the model/);
    generate(book('<string name="isbn"/>'));
    assert.match(project.read('pom.xml'), /<version>2.0</);
    assert.deepEqual(
      project.migrations().map((path) => /create table/.test(project.read(path))),
      [true, false],
    );
  });

  it('deletes nothing outside the project, whatever the manifest says', () => {
    const outside = temporaryFolder();
    writeFileSync(join(outside, 'victim'), 'x');
    symlinkSync(outside, project.path('link'));
    const hash = createHash('sha256').update('x').digest('hex').slice(0, 24);
    project.write('inside', 'x');
    const entries = ['inside', join(outside, 'victim'), `../../${outside.split('/').at(-1)}/victim`, 'link/victim'].map(
      (path) => `"${path}": ["generator", "${hash}"],`,
    );
    project.write('.ivif/manifest.json', `<<<<<<< ours\n${entries.join('\n')}\n=======\n>>>>>>> theirs`);
    project.ok('generate');
    assert.deepEqual([project.has('inside'), readFileSync(join(outside, 'victim'), 'utf8')], [false, 'x']);
  });

  it('completes a write that was interrupted', () => {
    const kill = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
      const rename = fs.renameSync; let left = 4;
      fs.renameSync = (...paths) => (left-- ? rename(...paths) : process.exit(9)); syncBuiltinESMExports();`;
    project.setEntities(book('<string name="isbn"/>'));
    assert.equal(
      project.runWith({ NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(kill)}` }, 'generate').status,
      9,
    );
    assert.match(project.ok('generate'), /up to date/);
    assert.deepEqual([project.migrations().length, project.has('.ivif/pending')], [2, false]);
  });

  it('lets two runs at once take turns', async () => {
    const runs = ['One', 'Two'].map((name) =>
      once(spawn(process.execPath, [CLI, 'entity', name, '--field', 'name:string'], { cwd: project.root }), 'exit'),
    );
    assert.deepEqual(await Promise.all(runs), [
      [0, null],
      [0, null],
    ]);
    project.ok('generate', '--check');
    assert.equal(project.migrations().length, 3);
  });

  it('refuses what a later generator wrote', () => {
    project.replace('.ivif/manifest.json', '"formatVersion": 3', '"formatVersion": 4');
    assert.match(project.run('generate').stderr, /later version of generator-ivif/);
  });

  it('records its version, and names a later one that the project has seen', () => {
    const version = project.ok('--version').trim();
    assert.equal(project.read(`.ivif/generator/${version}`), `${version}\n`);
    project.write('.ivif/generator/10.0.0', '10.0.0\n');
    const before = project.snapshot();
    const { status, stderr } = project.run('entity', 'Note', '--field', 'text:string', '--force');
    assert.equal(status, 2);
    assert.match(stderr, /npm install --global generator-ivif@10\.0\.0/);
    assert.deepEqual(project.snapshot(), before);
  });

  it('goes on at once after a run that was killed, and otherwise says what it waits for', async () => {
    const kill = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
      fs.renameSync = () => process.kill(process.pid, 'SIGKILL'); syncBuiltinESMExports();`;
    project.setEntities(book('<string name="isbn"/>'));
    project.runWith({ NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(kill)}` }, 'generate');
    assert.ok(project.has('.ivif/lock/held'));
    assert.doesNotMatch(project.ok('generate'), /Waiting/);
    assert.deepEqual([project.read(BOOK).includes('isbn'), project.has('.ivif/lock')], [true, false]);

    project.write('.ivif/lock/7@elsewhere', '');
    mkdirSync(project.path('.ivif/lock/held'));
    const waiting = spawn(process.execPath, [CLI, 'generate'], { cwd: project.root });
    await waitForOutput(waiting, /Waiting for another run of the generator \(process 7 on elsewhere\)/);
    rmSync(project.path('.ivif/lock/held'), { recursive: true });
    assert.deepEqual(await once(waiting, 'exit'), [0, null]);
  });

  it('watches the model, and survives a broken one', async () => {
    const watcher = spawn(process.execPath, [CLI, 'generate', '--watch'], { cwd: project.root });
    try {
      await waitForOutput(watcher, /Watching/);
      project.setEntities('<entity');
      await waitForOutput(watcher, /malformed-xml[^]*Watching/);
      project.setEntities(book('<string name="isbn"/>'));
      await waitForOutput(watcher, /updated .*Book.java/);
    } finally {
      watcher.kill();
    }
  });
});
