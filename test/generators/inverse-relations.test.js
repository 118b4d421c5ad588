import assert from 'node:assert/strict';
import { ID } from '../support/model.js';
import { Project } from '../support/project.js';
import { yo } from '../support/yeoman.js';

describe('the missing inverse of a relation', () => {
  let project;
  beforeEach(() => (project = Project.create()));

  const relate = (args) => yo(project, 'relation', { args: `${args} --yes` });

  it('is added from either end, in XML and in ISML, and needs no migration', async () => {
    project.setEntities(`<entity name="Book">${ID}<many-to-one name="author" ref="Author"/>
      <many-to-many name="readers" ref="Club"/><many-to-one name="sequel" ref="Book"/></entity>
      <entity name="Club">${ID}</entity>`);
    project.write('src/main/ivif/a.isml', 'package a; entity Author { String name; Book best; }');
    await yo(project, 'generate');
    const migrations = project.migrations();
    for (const args of [
      'Book --name author --inverse books',
      'Club --to Book --name read --inverse readers',
      'Book --name sequel --inverse prequels',
      'Author --name best --inverse fans',
    ])
      await relate(args);
    const { entities } = JSON.parse(project.ok('model', '--json'));
    const inverses = entities.flatMap(({ fields }) => fields.filter(({ mappedBy }) => mappedBy));
    assert.deepEqual(inverses.map(({ name, type, mappedBy }) => `${name} ${type} ${mappedBy}`).sort(), [
      'books one-to-many author',
      'fans one-to-many best',
      'prequels one-to-many sequel',
      'read many-to-many readers',
    ]);
    assert.deepEqual(project.migrations(), migrations);
  });

  it('is refused where it would change what is stored', async () => {
    project.setEntities(
      `<entity name="A">${ID}<one-to-many name="items" ref="A"/><many-to-one name="up" ref="A"/></entity>`,
    );
    await assert.rejects(relate('A --name items --inverse owner'), /A.items stores its links itself/);
    await assert.rejects(relate('A --name up --type one-to-one --inverse down'), /A.up is a many-to-one/);
    await assert.rejects(relate('A --name up --inverse none'), /adds nothing/);
  });
});
