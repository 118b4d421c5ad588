import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Transform } from 'node:stream';
import { pathToFileURL } from 'node:url';
import Generator from 'yeoman-generator';
import { REPOSITORY } from '../support/environment.js';
import { ID } from '../support/model.js';
import { GENERATED_JAVA, Project, temporaryFolder } from '../support/project.js';
import { yo } from '../support/yeoman.js';

const MODEL = 'src/main/ivif/tag.xml';
const TAG = `<entities><entity name="Tag">${ID}<string name="label"/></entity></entities>`;
const TAG_CLASS = `${GENERATED_JAVA}/com/acme/entity/Tag.java`;
const TAG_SERVICE = 'src/main/java/com/acme/service/TagService.java';

/** A generator with these methods as its phases. */
function parent(phases) {
  class Parent extends Generator {}
  Object.assign(Parent.prototype, phases);
  return Parent;
}

const compose = (generator, name, generatorArgs = [], generatorOptions = {}) =>
  generator.composeWith(`ivif:${name}`, { generatorArgs, generatorOptions });

const stageTag = (generator) => generator.fs.write(generator.destinationPath(MODEL), TAG);

describe('a generator that composes with ours', () => {
  let project;
  beforeEach(() => (project = Project.create()));

  it('works as the manual shows it', async () => {
    const page = readFileSync(join(REPOSITORY, 'docs/composing.md'), 'utf8');
    const [, code] = /^```js\n([^]*?)^```/m.exec(page);
    const own = new Project(temporaryFolder());
    own.write('index.mjs', code.replace("'yeoman-generator'", `'${import.meta.resolve('yeoman-generator')}'`));
    const { default: Helpdesk } = await import(pathToFileURL(own.path('index.mjs')));

    project = new Project();
    await yo(project, Helpdesk, { answers: { package: 'com.acme' } });
    assert.match(project.ok('model'), /entity Ticket[^]*grid TicketGrid of Ticket: subject, team.name/);
    assert.equal(project.migrations().length, 1);
    project.ok('generate', '--check');
    project.ok('entity', 'Team', '--field', 'email:string');
    assert.match(project.read('src/main/resources/application.properties'), /^helpdesk.email=/m);
  });

  it('decides the folder', async () => {
    const outer = new Project(temporaryFolder());
    const Parent = parent({
      async initializing() {
        this.destinationRoot(this.destinationPath('inner'));
        await compose(this, 'app', [], { yes: true, package: 'com.acme' });
        await compose(this, 'entity', ['Tag'], { field: 'label:string' });
        await compose(this, 'entity', ['Tag'], { field: 'colour:string' });
      },
    });
    await yo(outer, Parent);
    assert.match(outer.read(`inner/${TAG_CLASS}`), /label[^]*colour/);
    assert.deepEqual(
      outer.files().filter((path) => !path.startsWith('inner/')),
      [],
    );
  });

  for (const phase of ['prompting', 'writing', 'conflicts'])
    it(`has a model file read that it stages in ${phase}`, async () => {
      const Parent = parent({
        async initializing() {
          await compose(this, 'generate');
        },
        [phase]() {
          stageTag(this);
          assert.equal(project.has(MODEL), false);
        },
      });
      await yo(project, Parent);
      assert.deepEqual([project.read(MODEL), project.has(TAG_CLASS)], [TAG, true]);
      project.ok('generate', '--check');
    });

  it('can name an entity that it stages only after our questions', async () => {
    const Parent = parent({
      async initializing() {
        await compose(this, 'grid', ['Tags'], { entity: 'Tag', yes: true });
      },
      writing() {
        stageTag(this);
      },
    });
    await yo(project, Parent);
    assert.match(project.read('src/main/ivif/views/Tags.xml'), /ref="label"/);
  });

  it("changes our staged files, and its changes then count as the user's", async () => {
    const Parent = parent({
      async initializing() {
        stageTag(this);
        await compose(this, 'generate');
      },
      conflicts() {
        assert.equal(project.has(TAG_CLASS), false);
        for (const path of [TAG_CLASS, TAG_SERVICE])
          this.fs.write(this.destinationPath(path), `// theirs\n${this.fs.read(this.destinationPath(path))}`);
      },
    });
    await yo(project, Parent, { options: { force: true } });
    project.ok('generate', '--check');
    for (const path of [TAG_CLASS, TAG_SERVICE]) assert.match(project.read(path), /^\/\/ theirs/);

    project.replace(MODEL, '</entity>', '<string name="colour"/></entity>');
    const { status, stderr } = project.run('generate');
    assert.deepEqual([status, /^1 conflict:\n.*Tag.java/.test(stderr)], [3, true], stderr);
    project.ok('generate', '--force');
    assert.match(project.read(TAG_SERVICE), /^\/\/ theirs/);
    assert.match(project.read(TAG_CLASS), /colour/);
  });

  it('can transform every staged file without misleading the next merge', async () => {
    const Parent = parent({
      async initializing() {
        stageTag(this);
        await compose(this, 'generate');
        const transform = (file, _, done) => {
          if (file.contents)
            file.contents = Buffer.from(String(file.contents).replace('class TagService', '/* x */ $&'));
          done(null, file);
        };
        this.queueTransformStream({}, new Transform({ objectMode: true, transform }));
      },
    });
    await yo(project, Parent);
    project.ok('generate');
    assert.match(project.read(TAG_SERVICE), /\/\* x \*\/ class TagService/);
  });

  it('has a backup made of a model file that it replaces', async () => {
    project.write(MODEL, '<entities><!-- mine --></entities>');
    const Parent = parent({
      async writing() {
        stageTag(this);
        await compose(this, 'generate');
      },
    });
    await yo(project, Parent);
    assert.match(project.read(project.files('.ivif/backups').find((path) => path.includes('tag.xml'))), /mine/);
  });

  it('writes nothing when either of them fails, or in a dry run, and leaves the project unlocked', async () => {
    const before = project.snapshot();
    const composing = (field, phases) =>
      parent({
        async initializing() {
          this.fs.write(this.destinationPath('notes.txt'), 'theirs');
          await compose(this, 'entity', ['Tag'], { field });
        },
        ...phases,
      });
    await assert.rejects(yo(project, composing('label:string:length=long')), { code: 1 });
    const conflicts = () => assert.fail('of its own');
    await assert.rejects(yo(project, composing('label:string', { conflicts })), /of its own/);
    await yo(project, composing('label:string'), { options: { dryRun: true } });
    assert.deepEqual([project.snapshot(), project.has('.ivif/lock')], [before, false]);
  });
});
