import assert from 'node:assert/strict';
import fc from 'fast-check';
import { build, start } from '../support/application.js';
import { createDatabase } from '../support/databases.js';
import { check } from '../support/model.js';
import { Project } from '../support/project.js';

/** Names that Java, SQL, JPQL, JavaScript or the runtime has a use for. */
const ENTITIES =
  'Order Group User List Set Map String Object Class Entity Table Column Id View Identity Types Path Inject Override Select From Index Key Value Type Member Date Long Record Guard Église'.split(
    ' ',
  );
const FIELDS =
  'order group user class new default value key select from index type size member end left URL eMail x constructor toString service entity item other first_name größe'.split(
    ' ',
  );
const TYPES =
  'string text boolean integer long decimal double date time datetime uuid binary character many-to-one many-to-one one-to-one many-to-many one-to-many'.split(
    ' ',
  );

const fields = fc.uniqueArray(
  fc.record({ name: fc.constantFrom(...FIELDS), type: fc.constantFrom(...TYPES), target: fc.nat(99) }),
  { selector: ({ name }) => name, minLength: 4, maxLength: 8 },
);

describe('a random model with awkward names', () => {
  it('passes the check, compiles and answers', async function () {
    const shapes = fc.sample(fc.noBias(fields), { seed: Number(process.env.IVIF_SEED ?? 1), numRuns: ENTITIES.length });
    const field = ({ name, type, target }) =>
      `<${type} name="${name}"${type.includes('-to-') ? ` ref="${ENTITIES[target % ENTITIES.length]}"` : ''}/>`;
    const entities = ENTITIES.map(
      (name, index) =>
        `<entity name="${name}"><long name="id" id="true" generator="auto"/>${shapes[index].map(field).join('')}</entity>`,
    ).join('\n');
    assert.deepEqual(
      check(`<entities>${entities}</entities>`).diagnostics.map(({ message }) => message),
      [],
    );

    const project = Project.create();
    project.setEntities(entities);
    project.ok('generate');
    build(project);
    const app = await start(project, createDatabase(this, 'h2'));
    try {
      const { grids } = JSON.parse(project.run('model', '--json').stdout);
      assert.equal(grids.length, ENTITIES.length);
      for (const name of grids.map((grid) => grid.name[0].toLowerCase() + grid.name.slice(1, -'Grid'.length))) {
        const { id } = await app.admin.create(`${name}Form`, {});
        assert.deepEqual(
          (await app.admin.rows(`${name}Grid`)).map((row) => row.id),
          [id],
        );
      }
    } catch (error) {
      console.log(
        app
          .takeLog()
          .replace(/^\s+at .*\n/gm, '')
          .slice(-2000),
      );
      throw error;
    } finally {
      await app.stop();
    }
  });
});
