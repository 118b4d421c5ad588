import assert from 'node:assert/strict';
import { planMigrations } from '../../dist/lib/schema/plan.js';
import { ID, modelOf } from '../support/model.js';
import { Project } from '../support/project.js';

const entity = (fields, name = 'A') => `<entity name="${name}">${ID}${fields}</entity>`;

/** The plan for the last of a series of models. */
function planLast(...models) {
  const history = [];
  return models
    .map((body) => {
      const plan = planMigrations({ history, wanted: modelOf(`<entities>${body}</entities>`).schema });
      history.push(...JSON.parse(JSON.stringify(plan.migrations)));
      return { ...plan, migration: plan.migrations[0] };
    })
    .at(-1);
}

const kinds = ({ migration }) => migration?.steps.map(({ kind }) => kind);

describe('migrations', () => {
  const retypings = [
    ['integer', 'long', true],
    ['long', 'decimal precision="21"', true],
    ['long', 'decimal', false],
    ['long', 'double', false],
    ['float', 'double', true],
    ['date', 'datetime', true],
    ['datetime', 'date', false],
    ['boolean', 'integer', true],
    ['uuid', 'string', true],
    ['string', 'text', true],
    ['text', 'string', false],
    ['string', 'string length="254"', false],
    ['string', 'boolean', false],
    ['decimal', 'decimal scale="3"', false],
    ['string', 'string column-definition="char(3)"', false],
  ];
  for (const [from, to, isSafe] of retypings) {
    it(`takes ${from} to ${to} as ${isSafe ? 'safe' : 'a loss'}`, () =>
      assert.equal(planLast(entity(`<${from} name="f"/>`), entity(`<${to} name="f"/>`)).losses.length, isSafe ? 0 : 1));
  }

  it('does a stated rename once, also when the old name comes into use again', () => {
    const [before, renamed] = [entity('<string name="a"/>'), '<string name="b" renamed-from="a"/>'];
    assert.deepEqual(kinds(planLast(before, entity(renamed))), ['renameColumn', 'alterColumn']);
    assert.equal(kinds(planLast(before, entity(renamed), entity(renamed))), undefined);
    assert.deepEqual(kinds(planLast(before, entity(renamed), entity(`${renamed}<string name="a"/>`))), ['addColumn']);
  });

  it('starts afresh where a relation gets another target, and keeps the old column', () => {
    const to = (target) => entity(`<many-to-one name="r" ref="${target}"/>`) + entity('', 'B') + entity('', 'C');
    const { migration, losses } = planLast(to('B'), to('C'));
    assert.deepEqual(
      [losses, migration.result.tables[0].columns.map(({ name }) => name)],
      [[], ['id', 'r_id_unused', 'r_id']],
    );
  });

  describe('in a project', () => {
    let project;

    beforeEach(() => {
      project = Project.create();
      project.setEntities(entity('<string name="name"/><string name="fax"/>'));
      project.ok('generate');
    });

    it('takes neither --yes nor --force as consent to lose data', () => {
      project.setEntities(entity('<integer name="name"/>'));
      const before = project.snapshot();
      const { status, stderr } = project.run('generate', '--yes', '--force');
      assert.equal(status, 2);
      assert.match(stderr, /A\.name: it changes from string\(255\) to integer[^]*--allow-data-loss/);
      assert.deepEqual(project.snapshot(), before);
      assert.match(project.ok('generate', '--allow-data-loss'), /A\.fax\. It stays, with its data/);
      assert.doesNotMatch(project.read(project.migrations()[1]), /drop column/);
      project.ok('generate', '--drop-unused');
      assert.match(project.read(project.migrations()[2]), /drop column if exists fax/);
    });

    it('writes none for a change that the database does not see, or when turned off', () => {
      project.setEntities(
        entity(
          '<string name="name" title="Other" default="x"/><string name="fax"/><string name="t" transient="true"/>',
        ),
      );
      project.ok('generate');
      project.write('src/main/ivif/off.xml', '<configurations><migrations value="false"/></configurations>');
      project.setEntities(entity('<date name="name"/>'));
      project.ok('generate');
      assert.equal(project.migrations().length, 1);
    });

    it('numbers after the migrations that the user writes', () => {
      project.write('src/main/resources/db/migration/common/V7__by_hand.sql', '');
      project.ok('entity', 'A', '--field', 'more:string');
      assert.match(project.migrations()[1], /\/V8\.\d{6}__change_a\.sql$/);
    });
  });
});
