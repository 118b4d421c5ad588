import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../support/environment.js';
import { PEOPLE } from '../support/model.js';
import { GENERATED_JAVA, Project } from '../support/project.js';

const EXAMPLE = join(REPOSITORY, 'examples/data-dictionary');
const DICTIONARY = 'docs/data-dictionary.md';

describe('what a project adds to the generator', () => {
  let project;

  before(() => {
    project = Project.create();
    project.write('src/main/ivif/people.xml', PEOPLE);
    project.ok('generate');
  });

  function assertRefused(args, message) {
    const before = project.snapshot();
    const { status, stderr } = project.run(...args);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /bug in generator-ivif|dist\/lib/);
    assert.notEqual(status, 0);
    assert.deepEqual(project.snapshot(), before);
  }

  describe('a cartridge', () => {
    it('comes from an npm package, follows the model, and takes its files along when it goes', () => {
      cpSync(EXAMPLE, project.path('node_modules/ivif-data-dictionary'), { recursive: true });
      project.ok('cartridge', 'ivif-data-dictionary');
      assert.match(project.read(DICTIONARY), /## Person\n[^]*\| team \| many-to-one of Team \|/);
      project.ok('entity', 'Team', '--field', 'motto:string:required');
      assert.match(project.read(DICTIONARY), /\| motto \| string \| yes \|/);
      project.ok('cartridge', 'ivif-data-dictionary', '--remove');
      assert.deepEqual([project.has(DICTIONARY), /cartridges/.test(project.read('.yo-rc.json'))], [false, false]);
    });

    it("comes from a file, and has a user's file merged", () => {
      project.write(
        'tools/names.cjs',
        `module.exports = { name: 'names', generate: ({ model }) =>
          [{ path: 'names.txt', owner: 'user', content: 'Names\\n\\n' + model.entities.map(({ name }) => name + '\\n').join('') }] };`,
      );
      project.ok('cartridge', 'tools/names.cjs');
      project.replace('names.txt', 'Names', 'Our names');
      project.ok('entity', 'Office', '--field', 'city:string');
      assert.match(project.read('names.txt'), /^Our names\n[^]*Office/);
    });

    const cartridge = (body) => `export default { name: 'faulty', ${body} };`;
    const writing = (path) => cartridge(`generate: () => [{ path: '${path}', content: '', owner: 'generator' }]`);
    for (const [fault, code, message] of [
      ['throws', cartridge("generate() { throw new Error('no luck'); }"), /"faulty" failed: no luck\n.*faulty\.mjs:1/],
      ['cannot be parsed', 'export default {', /\.\/faulty\.mjs cannot be loaded/],
      ['exports nothing', 'export const name = 1;', /must export by default/],
      ['is async', cartridge("async generate() { throw new Error('late'); }"), /"faulty" failed.*cannot be async/],
      ['gives no owner', cartridge("generate: () => [{ path: 'a', content: '' }]"), /a needs an owner/],
      ['writes outside the project', writing('../a'), /not a plain path inside/],
      ['writes into the model', writing('src/main/ivif/a.xml'), /not for a cartridge/],
      ["writes another's file", writing('pom.xml'), /"faulty" failed: pom.xml is written by "\w+" already/],
    ])
      it(`is named when it ${fault}, and nothing is written`, () => {
        project.write('faulty.mjs', code);
        assertRefused(['cartridge', './faulty.mjs'], message);
      });

    it('must exist', () => {
      assertRefused(['cartridge', './none.js'], /none.js does not exist/);
      assertRefused(['cartridge', 'not-installed'], /not-installed is not installed/);
    });

    it('has types to be checked against', () => {
      const author = new Project();
      cpSync(EXAMPLE, author.root, { recursive: true });
      author.write(
        'wrong.ts',
        "import { type Cartridge, FOLDERS } from 'generator-ivif';\nexport default { name: 'a', generate: () => [{ path: FOLDERS.java, content: '', owner: 'me' }] } satisfies Cartridge;",
      );
      author.write('node_modules/.keep', '');
      symlinkSync(REPOSITORY, author.path('node_modules/generator-ivif'));
      const options = ['--noEmit', '--allowJs', '--strict', '--module', 'nodenext', 'cartridge.js', 'wrong.ts'];
      const { stdout } = spawnSync(join(REPOSITORY, 'node_modules/.bin/tsc'), options, {
        cwd: author.root,
        encoding: 'utf8',
      });
      assert.deepEqual(stdout.match(/^\S+(?=\(\d+,\d+\): error)/gm), ['wrong.ts'], stdout);
      assert.match(stdout, /"me"/);
    });
  });

  describe('a template', () => {
    const OVERRIDES = 'src/main/ivif-templates';
    const PERSON = `${GENERATED_JAVA}/com/acme/entity/Person.java`;

    afterEach(() => rmSync(project.path(OVERRIDES), { recursive: true, force: true }));

    it('is copied, and then overrides the original until it is deleted', () => {
      const before = project.read(PERSON);
      project.ok('template', 'entities/accessors.java');
      assert.equal(project.read(PERSON), before);
      project.replace(`${OVERRIDES}/entities/accessors.java.ejs`, /$/, '    // The end of <%= it.name %>\n');
      project.write(`${OVERRIDES}/web/runtime/styles/icons.css`, '/* none */');
      project.ok('generate');
      assert.match(project.read(PERSON), /The end of Person/);
      assert.equal(project.read('src/main/ivif-generated-sources/webapp/ivif/styles/icons.css'), '/* none */');
      rmSync(project.path(OVERRIDES), { recursive: true });
      project.ok('generate');
      assert.equal(project.read(PERSON), before);
    });

    it('is named, with its line, when it fails', () => {
      project.write(`${OVERRIDES}/entities/Class.java.ejs`, 'one\n<%= it.nothing.at.all %>');
      assertRefused(['generate'], /ivif-templates\/entities\/Class.java.ejs:2/);
      project.write(`${OVERRIDES}/entities/Class.java.ejs`, '<% if ( %>');
      assertRefused(['generate'], /The template \S+Class.java.ejs failed/);
    });

    it('may not read a key that its data lacks, at any depth, but may test for one', () => {
      project.write(`${OVERRIDES}/entities/Class.java.ejs`, 'one\n<%- it.anotations %>');
      assertRefused(['generate'], /Class.java.ejs:2[^]*has no "anotations"; did you mean "annotations"/);
      rmSync(project.path(OVERRIDES), { recursive: true });
      project.ok('template', 'entities/accessors.java');
      const accessors = `${OVERRIDES}/entities/accessors.java.ejs`;
      project.replace(accessors, /$/, "<%- it.properties.some((each) => 'colour' in each) ? 'odd' : '' %>");
      project.ok('generate');
      project.replace(accessors, "'colour' in each", 'each.colour');
      assertRefused(['generate'], /accessors.java.ejs:\d+[^]*has no "colour"; there it has javadoc, /);
    });

    it('must have the path of one that exists', () => {
      project.write(`${OVERRIDES}/entities/Clas.java.ejs`, '');
      assertRefused(['generate'], /overrides no template; did you mean "entities\/Class.java.ejs"/);
      assert.match(project.ok('template'), /^angularjs\/Grid.html.ejs$/m);
    });
  });
});
