import assert from 'node:assert/strict';
import { EARLIER_DEFAULTS } from '../../dist/lib/model/earlier-defaults.js';
import { Repository } from '../support/git.js';
import { GENERATED_JAVA } from '../support/project.js';
import { unfreeze } from '../support/release.js';

const SUPPLIER = `${GENERATED_JAVA}/com/acme/entity/Supplier.java`;

describe('a project that version 0.1.0 wrote', () => {
  let original, project;

  const handWritten = () =>
    project.git('grep', '--untracked', 'by hand', '--', ':!*ivif-generated-sources*', ':!.ivif');

  before(() => (original = Repository.of(unfreeze('project'))));
  beforeEach(() => (project = original.copy()));

  it('is upgraded with no conflict and no help from git, and keeps its edits and its history', () => {
    const [edits, before] = [handWritten(), project.snapshot()];
    const { status, output } = project.runWith({ PATH: '' }, 'generate');
    assert.equal(status, 0, output);
    assert.doesNotMatch(output, /no longer writes|kept|mended|replaced/);
    assert.equal(handWritten(), edits);
    assert.equal(edits.match(/\n/g).length, 10);

    const after = project.snapshot();
    const history = Object.keys(before).filter((path) => /^\.ivif\/schema\/|\/db\/migration\//.test(path));
    assert.deepEqual(
      history.filter((path) => after[path] !== before[path]),
      [],
    );
    // Version 0.1.0 stops at a format above 1.
    assert.equal(JSON.parse(project.read('.yo-rc.json'))['generator-ivif'].formatVersion, 3);
    assert.deepEqual(JSON.parse(project.read('.ivif/manifest.json')), { formatVersion: 3 });
    assert.equal(project.has('.ivif/base'), false);
    assert.match(project.read('.gitattributes'), /^# by hand\n\*\.png binary\n[^]*linguist-generated/);
    assert.match(project.ok('generate', '--check'), /up to date/);
  });

  it('keeps the defaults that it began with, until they are taken out of its settings', async () => {
    const kept = () => JSON.parse(project.read('.yo-rc.json'))['generator-ivif'].earlierDefaults;
    await project.ivif('generate');
    assert.deepEqual(kept(), EARLIER_DEFAULTS);
    project.replace('.yo-rc.json', '"uml-files",', '');
    await project.ivif('generate');
    assert.equal(kept().includes('uml-files'), false);
    project.replace('.yo-rc.json', '"uml-tags"', '"uml-tag"');
    assert.match((await project.tryIvif('generate')).output, /"earlierDefaults" in .* must be a list of some of these/);
  });

  it('still stops at a hand edit of a generated file', async () => {
    const resource = `${GENERATED_JAVA}/com/acme/ws/SupplierGridBaseWS.java`;
    project.replace(resource, /\}\n$/, '    int mine;\n}\n');
    const { status, output } = await project.tryIvif('generate');
    assert.equal(status, 3);
    assert.match(output, /1 conflict:\n.*SupplierGridBaseWS/);
  });

  it('is upgraded after a formatter has run over it', async () => {
    const service = `${GENERATED_JAVA}/com/acme/service/SupplierBaseService.java`;
    for (const path of [service, 'pom.xml', 'src/test/java/com/acme/ApplicationTest.java'])
      project.replace(path, /^(?: {4})+/gm, (indent) => '\t'.repeat(indent.length / 4));
    await project.ivif('generate');
    assert.match(project.read('pom.xml'), /\n\t{4}<artifactId>maven-clean-plugin/);
  });

  it('merges with no conflict when two branches each upgrade it', async () => {
    await project.branch('one', 'generate', 'entity Bag --field size:integer');
    await project.branch('two', 'entity Box --field size:integer');
    project.git('merge', '--no-edit', 'one');
    assert.match(await project.ivif('generate'), /up to date/);
  });

  it('is mended after a merge with a branch that has not upgraded, whichever side is taken in .ivif', async () => {
    await project.branch('old', () => unfreeze('branch', project));
    await project.branch('new', 'generate');
    const parted = project;
    const ways = [
      [['merge', 'old']],
      [['rebase', 'new', 'old']],
      [
        ['merge', 'old'],
        ['checkout', '--ours', '.ivif/manifest.json'],
      ],
    ];
    for (const commands of ways) {
      project = parted.copy();
      for (const command of commands) project.tryGit(...command);
      assert.doesNotMatch(await project.ivif('generate'), /no longer writes/);
      assert.deepEqual(project.marked(), []);
      assert.match(project.read(SUPPLIER), /String phone;/);
      assert.equal(project.read('src/main/java/com/acme/service/Desk.java').match(/Integer handleClose\(/g).length, 1);
      assert.deepEqual(
        project.files().filter((path) => /\.ivif\/base\/|ivif-grids\.txt$/.test(path)),
        [],
      );
      await project.ivif('generate --check');
    }
  });
});
