import assert from 'node:assert/strict';
import { formatJava } from '../support/formatter.js';
import { Repository } from '../support/git.js';
import { ID } from '../support/model.js';
import { GENERATED_JAVA, Project } from '../support/project.js';

const MODEL = 'src/main/ivif/entities.xml';
const BOOK = `${GENERATED_JAVA}/com/acme/entity/Book.java`;
const serviceOf = (entity) => `src/main/java/com/acme/service/${entity}Service.java`;
const operationsOf = (entity) => `src/main/java/com/acme/entity/${entity}Operations.java`;

const string = (name) => `<string name="${name}"/>`;
const operation = (name) => `<operation name="${name}" returns="integer"/>`;
const entity = (name, members, attributes = '') =>
  [`<entity name="${name}"${attributes}>`, ID, ...members, '</entity>'].join('\n');
const FIELDS = ['title', 'isbn', 'genre', 'summary'].map(string);
const entities = (book = FIELDS, name = 'Book', attributes = '') =>
  `\n${entity('Author', [string('name')])}\n\n${entity(name, book, attributes)}\n`;

/** Steps of a branch. */
const model =
  (...args) =>
  (repository) => {
    repository.setEntities(entities(...args));
    return repository.ivif('generate');
  };
const method = (name, body = 'return 42;') => `\n    public Object ${name}() {\n        ${body}\n    }\n`;
const addCode = (path, code) => (repository) => repository.replace(path, /\}\n$/, `${code}}\n`);

describe('git branches', () => {
  let original, repository;

  async function branches(one, two) {
    await repository.branch('one', ...one);
    await repository.branch('two', ...two);
  }

  async function assertMergesCleanly() {
    repository.git('merge', '--no-edit', 'one');
    assert.match(await repository.ivif('generate'), /up to date/);
    assert.equal(repository.git('status', '--short'), '');
  }

  /** A plain generation must leave no marker, and nothing for the next one to do. */
  async function mend() {
    const output = await repository.ivif('generate');
    assert.deepEqual(repository.marked(), [], output);
    assert.doesNotMatch(output, /no longer writes/);
    await repository.ivif('generate --check');
  }

  const count = (path, text) => repository.read(path).split(text).length - 1;

  before(async () => {
    original = Repository.of(Project.create());
    await model()(original);
    original.commit();
  });

  beforeEach(() => (repository = original.copy()));

  describe('that change different things merge with no conflict, and are up to date:', () => {
    it('the first entity of each', async () => {
      repository = Repository.of(Project.create());
      await branches(['entity Book --field title:string'], ['entity Booking --field title:string']);
      await assertMergesCleanly();
    });

    for (const ui of ['vue', 'angularjs'])
      it(`one of each kind of thing, on ${ui}`, async () => {
        if (ui !== 'vue') repository = Repository.of(Project.create('--ui', ui));
        const things = (name) => [
          `selection ${name}State --options OPEN,SHUT`,
          `entity ${name} --field title:string --grid`,
          `form ${name}Form --entity ${name} --fields title`,
          `entity ${name}Line --field text:string --grid`,
          `relation ${name}Line --to ${name} --name owner`,
          `action linesOf${name} --grid ${name}LineGrid --from ${name}Grid --via owner`,
          `service ${name}Desk --operation open():integer`,
          `role ${name.toLowerCase()}Clerk --allow ${name}Grid`,
          ...(ui === 'vue' ? [`controller ${name}Pages --entity ${name}`] : []),
        ];
        await branches(things('Sale'), things('Sales'));
        await assertMergesCleanly();
      });

    it('neighbours in one model file, one changed and one renamed', async () => {
      await branches(['entity Author --field born:date'], ['rename Book Novel']);
      await assertMergesCleanly();
    });

    it('upgrades to two versions of the generator', async () => {
      const record = (version) => () => {
        repository.git('rm', '-rq', '.ivif/generator');
        repository.write(`.ivif/generator/${version}`, `${version}\n`);
      };
      await branches([record('9.10.0')], [record('9.9.0')]);
      repository.git('merge', '--no-edit', 'one');
      assert.match((await repository.tryIvif('generate')).output, /generator-ivif@9\.10\.0/);
    });
  });

  it('merges two new grids of one entity with no conflict', async () => {
    await repository.ivif('grid Books --entity Book --columns title');
    repository.commit();
    await branches(['grid New --entity Book --columns genre'], ['grid Old --entity Book --columns isbn']);
    repository.git('merge', '--no-edit', 'one');
    const base = repository.read(`${GENERATED_JAVA}/com/acme/service/BookBaseService.java`);
    for (const grid of ['Old', 'New'])
      assert.ok(base.includes(`search(${grid}SearchParam param) { return searchGrid(param); }`), base);
    await mend();
  });

  it('has review tools fold generated files, but not migrations or code', () => {
    const isFolded = (path) => repository.git('check-attr', 'linguist-generated', path).endsWith(': set\n');
    const paths = [BOOK, repository.files('.ivif/output')[0], repository.migrations()[0], serviceOf('Book'), MODEL];
    assert.deepEqual(paths.map(isFolded), [true, true, false, false, false]);
  });

  describe('that change the same entity', () => {
    const BOTH = [...FIELDS, string('left'), string('right')];
    let parted;

    before(async () => {
      repository = parted = original.copy();
      await branches([model([...FIELDS, string('left')])], [model([...FIELDS, string('right')])]);
    });

    beforeEach(() => (repository = parted.copy()));

    const merges = {
      markers: [['merge', 'one']],
      'markers with the ancestor': [['-c', 'merge.conflictStyle=zdiff3', 'merge', 'one']],
      'a rebase': [['-c', 'merge.conflictStyle=diff3', 'rebase', 'one']],
      'their side of each conflict': [['merge', '-X', 'theirs', 'one']],
      'our generated files': [
        ['merge', 'one'],
        ['checkout', 'two', '--', 'src/main/ivif-generated-sources'],
      ],
      'their state alone': [
        ['merge', 'one'],
        ['rm', '-rqf', '.ivif/output'],
        ['checkout', 'one', '--', '.ivif/output'],
      ],
    };
    for (const [name, commands] of Object.entries(merges))
      it(`need only the model resolved, after ${name}`, async () => {
        for (const command of commands) repository.tryGit(...command);
        repository.setEntities(entities(BOTH));
        await mend();
        assert.deepEqual([count(BOOK, 'String left;'), count(BOOK, 'String right;')], [1, 1]);
      });

    it('are mended without git as well', async () => {
      repository.tryGit('merge', 'one');
      repository.setEntities(entities(BOTH));
      assert.match(repository.runWith({ PATH: '' }, 'generate').stdout, /mended .*Book\.java/);
    });

    const edits = {
      'outside the markers': [/\}\n$/, '    int mine;\n}\n'],
      'between the markers': ['=======\n', '=======\n    // mine\n'],
      'that only deletes': [/ *private String isbn;\n/, ''],
    };
    for (const [name, edit] of Object.entries(edits))
      it(`stop at a hand edit of a generated file ${name}`, async () => {
        repository.tryGit('merge', 'one');
        repository.setEntities(entities(BOTH));
        repository.replace(BOOK, ...edit);
        const edited = repository.read(BOOK);
        const { status, output } = await repository.tryIvif('generate');
        assert.deepEqual([status, repository.read(BOOK)], [3, edited]);
        assert.match(output, /1 conflict:\n.*Book\.java: this generated file was edited by hand/);
      });
  });

  it('takes a clean merge of two generated versions for no edit, even once the model has moved on', async () => {
    await branches([model([string('first'), ...FIELDS])], [model([...FIELDS, string('last')])]);
    repository.tryGit('merge', '--squash', 'one');
    assert.ok(!repository.conflicts().includes(BOOK));
    repository.commit();
    repository.setEntities(entities([string('first'), ...FIELDS.slice(0, 3), string('more')]));
    await mend();
  });

  for (const [who, isOnBoth] of Object.entries({ 'one branch': false, 'both branches': true }))
    it(`mends what a formatter on ${who} has made conflict`, async () => {
      const format = () => {
        for (const path of repository.files('src').filter((each) => /com\/acme.*\.java$/.test(each)))
          repository.write(path, formatJava(repository.read(path)));
      };
      await model([...FIELDS, operation('first')])(repository);
      repository.commit();
      const grown = [...FIELDS, operation('first'), string('left'), operation('second')];
      const other = isOnBoth ? [model([string('right'), ...FIELDS, operation('first')]), format] : [format];
      await branches([model(grown), ...(isOnBoth ? [format] : [])], other);
      repository.tryGit('merge', 'one');
      repository.setEntities(entities([...grown, string('more')]));
      await mend();
      assert.deepEqual([count(operationsOf('Book'), ' first('), count(operationsOf('Book'), ' second(')], [1, 1]);
    });

  it('mends an entity that one branch removed and the other changed, whichever stands', async () => {
    await branches(['remove Book'], [model([...FIELDS, string('more')])]);
    repository.tryGit('merge', 'one');
    const merged = repository;
    for (const [side, hasBook] of Object.entries({ one: false, two: true })) {
      repository = merged.copy();
      repository.git('checkout', side, '--', MODEL);
      await mend();
      assert.deepEqual([repository.has(BOOK), repository.has(serviceOf('Book'))], [hasBook, hasBook]);
    }
  });

  it('mends an entity that each renamed differently', async () => {
    await branches(
      ...['Novel', 'Tome'].map((name) => [
        `rename Book ${name}`,
        (each) => addCode(serviceOf(name), method(`of${name}`))(each),
      ]),
    );
    repository.tryGit('merge', 'one');
    repository.setEntities(entities(FIELDS, 'Tome', ' renamed-from="Book"'));
    const { output } = await repository.tryIvif('generate');
    assert.deepEqual(repository.marked(), [], output);
    assert.deepEqual([count(serviceOf('Tome'), 'ofNovel'), count(serviceOf('Tome'), 'ofTome')], [1, 1], output);
  });

  it('mends an entity that both added', async () => {
    await branches(['entity Shelf --field row:integer'], ['entity Shelf --field label:string']);
    repository.tryGit('merge', 'one');
    repository.git('checkout', '--ours', 'src/main/ivif/entities/Shelf.xml');
    await mend();
  });

  describe('that both add to a class of the user', () => {
    const BOTH = [...FIELDS, ...['first', 'left', 'right'].map(operation)];
    const adding = (name) => model([...FIELDS, operation('first'), operation(name)]);
    const write = (name) => () =>
      repository.replace(operationsOf('Book'), new RegExp(`throw .*\\.${name} .*`), `return "${name}".length();`);

    beforeEach(async () => {
      await model([...FIELDS, operation('first')])(repository);
      write('first')();
      repository.commit();
    });

    it('get each new scaffold once, and keep what either wrote', async () => {
      await branches([adding('left'), write('left')], [adding('right')]);
      repository.tryGit('merge', 'one');
      repository.setEntities(entities(BOTH));
      await mend();
      const pieces = ['"first".length', '"left".length', 'Integer left(', 'Integer right(', 'not written'];
      assert.deepEqual(
        pieces.map((piece) => count(operationsOf('Book'), piece)),
        [1, 1, 1, 1, 1],
      );
    });

    it('keep a method that only a formatter on the other branch conflicts with', async () => {
      const path = operationsOf('Book');
      const format = () => repository.write(path, formatJava(repository.read(path)));
      await branches([addCode(path, method('mine'))], [format]);
      repository.tryGit('merge', 'one');
      assert.deepEqual(repository.conflicts(), [path]);
      await mend();
      assert.match(repository.read(path), /"first".length\(\);\n\t\}\n\n\tpublic Object mine/);
    });

    it("leave people's own conflict to them, and catch up afterwards", async () => {
      await branches(...['left', 'right'].map((name) => [addCode(operationsOf('Book'), method(`by${name}`))]));
      repository.tryGit('merge', 'one');
      const marked = repository.read(operationsOf('Book'));
      assert.match(await adding('later')(repository), /Your own lines conflict.*\n.*BookOperations/);
      assert.equal(repository.read(operationsOf('Book')), marked);
      repository.git('checkout', '--ours', operationsOf('Book'));
      await mend();
      assert.equal(count(operationsOf('Book'), 'Integer later('), 1);
    });
  });

  describe('where one renames a class that the other adds code to', () => {
    const RENAMED = [FIELDS, 'Novel', ' renamed-from="Book"'];
    const USES_BOOK = method('mine', 'Book book = find(1L); return book == null ? "Book" : new java.awt.print.Book();');
    const importBook = () => repository.replace(serviceOf('Book'), 'import ', 'import com.acme.entity.Book;\nimport ');
    const ways = {
      'the rename is merged': [['merge', 'one']],
      'the code is merged': [
        ['checkout', 'one'],
        ['merge', 'two'],
      ],
      'the code is rebased': [['rebase', 'one']],
      'the rename is rebased': [['rebase', 'two', 'one']],
      'git follows no renames': [['merge', '-X', 'no-renames', 'one']],
    };
    const histories = {
      'ivif rename, of an untouched class': { rename: 'rename Book Novel', earlier: [] },
      'renamed-from, of a class with code': { rename: model(...RENAMED), earlier: ['a', 'b', 'c', 'd', 'e'] },
    };

    for (const [history, { rename, earlier }] of Object.entries(histories))
      it(`the code ends up in the renamed class: ${history}`, async () => {
        if (earlier.length > 0) importBook();
        for (const name of earlier)
          addCode(serviceOf('Book'), method(name, `return new Book(); // ${name}`))(repository);
        repository.commit();
        await branches([rename], [...(earlier.length > 0 ? [] : [importBook]), addCode(serviceOf('Book'), USES_BOOK)]);
        const parted = repository;
        for (const [way, commands] of Object.entries(ways)) {
          repository = parted.copy();
          for (const command of commands) repository.tryGit(...command);
          await mend();
          const code = repository.read(serviceOf('Novel'));
          assert.ok(code.endsWith(`${USES_BOOK.replace('Book book', 'Novel book')}}\n`), `${way}:\n${code}`);
          assert.match(
            code,
            /import com.acme.entity.Novel;[^]*rules of Novel[^]*NovelService extends NovelBaseService/,
          );
          assert.deepEqual(code.match(/(?<=Object )\w+(?=\()/g), [...earlier, 'mine'], way);
          assert.deepEqual([code.match(/\bBook/g).length, repository.has(serviceOf('Book'))], [2, false], way);
        }
      });

    it('it joins the code that was written under the new name, and a new field and operation follow', async () => {
      const grown = [...FIELDS, string('more'), operation('count')];
      const writeCount = () => repository.replace(operationsOf('Book'), /throw .*/, 'return 7;');
      await branches(
        ['rename Book Novel', addCode(serviceOf('Novel'), method('theirs')), 'rename Novel Tome'],
        [model(grown), writeCount, addCode(serviceOf('Book'), method('mine'))],
      );
      repository.tryGit('merge', 'one');
      repository.setEntities(entities(grown, 'Tome'));
      await mend();
      assert.ok(repository.read(serviceOf('Tome')).endsWith(`{\n${method('theirs')}${method('mine')}}\n`));
      assert.match(repository.read(operationsOf('Tome')), /count\(Tome self\) \{\n\s+return 7;/);
      assert.deepEqual(
        repository.files('src/main').filter((path) => /(Book|Novel)\w*\.(java|js)/.test(path)),
        [],
      );
    });

    it('a class that is later written under the old name stays where it is', async () => {
      await repository.ivif('rename Book Novel');
      repository.write(serviceOf('Book'), 'package com.acme.service;\n\nclass BookService {\n}\n');
      assert.match(await repository.ivif('generate'), /up to date/);
    });
  });
});
