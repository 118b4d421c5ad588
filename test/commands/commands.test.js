import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { REPOSITORY } from '../support/environment.js';
import { ID, PEOPLE } from '../support/model.js';
import { ivif, Project, temporaryFolder } from '../support/project.js';

function assertRefused({ status, stderr }, expectedStatus, message) {
  assert.match(stderr, message);
  assert.doesNotMatch(stderr, /\n\s+at /);
  assert.equal(status, expectedStatus);
}

describe('ivif new', () => {
  it('names the flag for an answer that it cannot ask for, and writes nothing', () => {
    const folder = temporaryFolder();
    assertRefused(ivif(folder, ['new', 'shop']), 2, /Give --package, or --yes/);
    assertRefused(ivif(folder, ['new', 'shop', '--package', 'a.new']), 2, /--package: "a.new" must be/);
    assertRefused(ivif(folder, ['new', 'shop', '--yes', '--database', 'postgres']), 2, /did you mean "postgresql"/);
    assertRefused(ivif(folder, ['new', 'shop', '--yes', '--exampel']), 2, /unknown option[^]*--example/);
    writeFileSync(join(folder, 'bad.xml'), '<entities><entity name="A"/></entities>');
    assertRefused(ivif(folder, ['new', 'shop', '--yes', '--model', 'bad.xml']), 1, /missing-key/);
    assert.equal(existsSync(join(folder, 'shop')), false);
  });

  it('writes to its folder though a parent is a project', () => {
    const parent = Project.create();
    const before = parent.snapshot();
    parent.ok('new', 'inner é', '--yes');
    assert.ok(parent.has('inner é/pom.xml'));
    assert.deepEqual(
      Object.fromEntries(Object.entries(parent.snapshot()).filter(([path]) => !path.startsWith('inner'))),
      before,
    );
  });

  it('keeps several models in the order in which they are given', () => {
    const models = new Project(temporaryFolder());
    for (const name of ['base', 'addon'])
      models.write(
        `${name}/A.xml`,
        `<domain-models><module name="${name}" package="a.db"/><entity name="A"/></domain-models>`,
      );
    const project = Project.create('--model', models.path('base'), '--model', models.path('addon'));
    assert.equal(JSON.parse(project.ok('model', '--json')).entities[0].table, 'BASE_A');
  });
});

describe('ivif entity and ivif grid', () => {
  let project;
  beforeEach(() => (project = Project.create()));

  it('write the model that their flags describe', () => {
    project.ok('entity', 'Author', '--field', 'name:string:required:display-name');
    project.ok(
      'entity',
      'Book',
      '--field',
      'title:string:title=The <"title">',
      '--field',
      'author:Author',
      '--field',
      'state:enum:options=DRAFT,IN_PRINT',
    );
    project.ok('entity', 'Book', '--field', 'sequel:many-to-one:Book');
    project.ok('grid', 'Books', '--entity', 'Book', '--columns', 'title,author.name', '--editable', '--roles', 'a,b');
    project.ok('grid', 'Books', '--columns', 'title,state');
    const model = JSON.parse(project.ok('model', '--json'));
    assert.deepEqual(Object.keys(model), [
      'entities',
      'selections',
      'grids',
      'forms',
      'dashboards',
      'actions',
      'calls',
      'workflows',
      'controllers',
      'pages',
      'services',
      'roles',
    ]);
    assert.deepEqual(
      model.entities[1].fields.map(({ name, type }) => `${name}:${type}`),
      ['id:long', 'version:long', 'title:string', 'author:many-to-one', 'state:enum', 'sequel:many-to-one'],
    );
    assert.deepEqual(model.grids[0], {
      name: 'Books',
      entity: 'Book',
      title: 'Books',
      editable: true,
      roles: ['a', 'b'],
      columns: ['title', 'author.name', 'state'],
    });
    assert.deepEqual(
      model.grids.map(({ builtIn }) => builtIn),
      [undefined, true],
    );
  });

  it('add to a file and keep its comments, indentation, encoding and line ends', () => {
    const before = `<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<e:entities xmlns:e="urn:e">\r\n\t<e:entity name='Café'>\r\n\t\t<e:long name="id" id="true"/> <!-- clé -->\r\n\t\t<e:index fields="id"/>\r\n\t</e:entity>\r\n</e:entities>`;
    project.write('src/main/ivif/a.xml', Buffer.from(before, 'latin1'));
    project.ok('entity', 'Café', '--field', 'né:string:title=名');
    assert.equal(
      readFileSync(project.path('src/main/ivif/a.xml'), 'latin1'),
      before.replace('-->', '-->\r\n\t\t<e:string name="né" title="&#21517;"/>'),
    );
  });

  it("put columns where the schema wants them, and fields in Axelor's own words", () => {
    project.write(
      'src/main/ivif/a.xml',
      '<domain-models>\n  <module name="m"/>\n  <entity name="A"/>\n</domain-models>',
    );
    project.write(
      'src/main/ivif/v.xml',
      '<views>\n  <grid name="G" entity="A">\n    <column ref="id"/>\n    <query/>\n  </grid>\n</views>',
    );
    project.ok('entity', 'A', '--field', 'notes:text:display-name');
    project.ok('grid', 'G', '--columns', 'notes', '--editable', '--roles', 'r');
    assert.match(
      project.read('src/main/ivif/a.xml'),
      /<entity name="A">\n {4}<string name="notes" large="true" namecolumn="true"\/>\n {2}<\/entity>/,
    );
    assert.match(
      project.read('src/main/ivif/v.xml'),
      /entity="A" editable="true" roles-allowed="r">\n.*\n {4}<column ref="notes" editable="true"\/>\n {4}<query/,
    );
  });

  it('change nothing when the answers are wrong or missing', () => {
    project.setEntities(`<entity name="Book">${ID}</entity>`);
    project.ok('generate');
    const before = project.snapshot();
    assertRefused(project.run('entity'), 2, /Give NAME/);
    assertRefused(project.run('entity', 'Book'), 2, /Give --field/);
    assertRefused(project.run('entity', 'book', '--yes'), 2, /capital letter/);
    assertRefused(project.run('entity', 'Book', '--field', 'a:strng'), 2, /did you mean "string"/);
    assertRefused(project.run('entity', 'Book', '--field', 'a:string:requird'), 2, /did you mean "required"/);
    assertRefused(project.run('entity', 'Book', '--field', 'id:string'), 1, /duplicate-name/);
    assertRefused(project.run('grid', 'G'), 2, /Give --entity/);
    assertRefused(project.run('grid', 'G', '--entity', 'Book'), 2, /Give --columns/);
    assertRefused(project.run('grid', 'G', '--entity', 'Book', '--columns', 'idd'), 1, /did you mean "id"/);
    assert.deepEqual(project.snapshot(), before);
  });
});

describe('ivif check and ivif model', () => {
  const folder = new Project(temporaryFolder());
  folder.write('good/people.xml', PEOPLE);
  folder.write('bad.xml', '<views>\n\t<grid name="G" entity="Persn"/>\n</views>');

  it('show a fault with its place, its line and a suggestion', () => {
    const { status, stderr } = folder.run('check', 'good', 'bad.xml');
    assert.equal(
      stderr,
      `bad.xml:2:25: error unknown-reference: there is no entity "Persn"\n   <grid name="G" entity="Persn"/>\n${' '.repeat(26)}^^^^^\n  did you mean "Person"?\n`,
    );
    assert.equal(status, 1);
    const [{ file, line, column, code }] = JSON.parse(
      folder.run('check', '--json', 'good', 'bad.xml').stdout,
    ).diagnostics;
    assert.deepEqual([file, line, column, code], ['bad.xml', 2, 25, 'unknown-reference']);
  });

  it('need paths that exist, or a project', () => {
    assertRefused(folder.run('check', 'missing'), 2, /does not exist/);
    assertRefused(folder.run('check'), 2, /not in an IVIF project/);
    assert.match(
      folder.ok('model', 'good', 'good/people.xml', '--format', 'mermaid'),
      /"Person" \}o--o\| "Team" : "team"/,
    );
  });

  it('do not load Yeoman', () => {
    const { status, stderr } = folder.runWith({ NODE_DEBUG: 'esm,module' }, 'check', 'good');
    assert.deepEqual(
      [status, /cli\/bundle.js/.test(stderr), /node_modules\/(yeoman|inquirer)/.test(stderr)],
      [0, true, false],
    );
    const bundled = new Project(REPOSITORY).read('dist/bundle/licences.txt');
    assert.match(bundled, /^commander /m);
    assert.doesNotMatch(bundled, /^(yeoman-|inquirer )/m);
  });
});

describe('ivif run', () => {
  let project;
  before(() => (project = Project.create()));

  it('says in one line what is missing', () => {
    assertRefused(
      project.runWith({ JAVA_HOME: '/nowhere' }, 'run'),
      2,
      /^There is no JDK in JAVA_HOME.*install JDK 17.*\n$/,
    );
    const javaHome = execFileSync('sh', ['-c', 'dirname "$(dirname "$(readlink -f "$(command -v javac)")")"'], {
      encoding: 'utf8',
    }).trim();
    assertRefused(
      project.runWith({ JAVA_HOME: javaHome, PATH: '/nowhere' }, 'run'),
      2,
      /^Maven was not found: install.*\n$/,
    );
  });

  it('names a character of the path that the front end cannot be built with, as "ivif new" and the build do', () => {
    for (const [folder, character] of [
      ['C# work', '#'],
      ['why?', '?'],
      ['12:30', ':'],
    ]) {
      const below = new Project(join(temporaryFolder(), folder, 'shop'));
      const message = `below a folder whose name has a "${character}"`;
      const created = ivif(temporaryFolder(), ['new', below.root, '--yes']);
      const built = spawnSync('npm', ['run', 'build'], { cwd: below.root, encoding: 'utf8' });
      const results = [created, below.run('run'), built].map(({ status, stderr }) => [
        status,
        stderr.includes(message),
      ]);
      assert.deepEqual(results, [
        [0, true],
        [2, true],
        [1, true],
      ]);
    }
  });

  it('says in one line that the port is busy', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const result = project.run('run', '--port', String(server.address().port));
    server.close();
    assertRefused(result, 2, /^Port \d+ is in use.*--port \d+\.\n$/);
  });
});
