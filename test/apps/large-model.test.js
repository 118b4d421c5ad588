import assert from 'node:assert/strict';
import { build, maven, routeOf, start } from '../support/application.js';
import {
  button,
  editor,
  launchBrowser,
  logIn,
  newInForm,
  openEveryGrid,
  openTab,
  pick,
  rowAt,
  save,
  screenshot,
} from '../support/browser.js';
import { createDatabase } from '../support/databases.js';
import { THOROUGH } from '../support/environment.js';
import { writeErp } from '../support/erp.js';
import { Project } from '../support/project.js';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const WIDE_FIELDS = range(110)
  .map((index) => `<string name="field${index}"/>`)
  .join('');

function domainModel(entities) {
  return `<domain-models><module name="large" package="com.acme.large.db"/>${entities.join('\n')}</domain-models>`;
}

describe('large models', () => {
  if (THOROUGH)
    it('runs an ERP of 600 entities on PostgreSQL, and opens its screens', async function () {
      const database = createDatabase(this, 'postgresql');
      const project = Project.create();
      writeErp(project, 600);
      project.ok('generate');
      build(project, { database: 'postgresql', web: true });
      const [app, browser] = [await start(project, database), await launchBrowser()];
      try {
        const model = JSON.parse(project.run('model', '--json').stdout);
        assert.deepEqual([model.grids.length, model.forms.length], [800, 600]);
        for (const { name } of model.grids) assert.deepEqual(await app.admin.rows(routeOf(name)), []);
        const hub = await app.admin.create('item0Form', { name: 'Hub' });

        const page = await logIn(await openTab(browser, app.url));
        await page.getByLabel('Find a page').fill('Drafts 570');
        await page.keyboard.press('Enter');
        await newInForm(page);
        await page.getByLabel('Name').fill('Wide');
        await page.getByRole('tab', { name: 'References' }).click();
        await pick(page, page.getByLabel('Reference0', { exact: true }), 'Hub');
        await page.getByRole('tab', { name: 'Lines' }).click();
        await button(page, 'Add row').click();
        await editor(rowAt(page, 0), 'name').fill('Line');
        await save(page);
        await screenshot(page, 'erp-form');
        await openEveryGrid(page, { grids: model.grids.filter((_, index) => index % 80 === 0) });
        assert.deepEqual(page.faults, []);

        await app.admin.refused(409, 'item0Form/save', { body: [{ id: hub.id, version: hub.version, $delete: true }] });
        assert.ok(Object.keys((await app.admin.ok('/q/openapi.json')).paths).length > 2800);
      } finally {
        await browser.close();
        await app.stop();
      }
    });

  it('compiles 600 entities that refer to each other in cycles', () => {
    const count = 600;
    const entities = range(count).map(
      (index) => `<entity name="Item${index}">
        <string name="name" required="true"/><decimal name="amount"/>
        <many-to-one name="next" ref="Item${(index + 1) % count}"/>
        <one-to-many name="previous" ref="Item${(index + count - 1) % count}" mappedBy="next"/>
        <many-to-many name="related" ref="Item${(index * 7) % count}"/>
        ${index === 0 ? WIDE_FIELDS : ''}
      </entity>`,
    );
    const project = Project.create();
    project.write('src/main/ivif/large.xml', domainModel(entities));
    project.ok('generate');
    maven(project, 'compile');
    assert.equal(project.files('target/classes/com/acme/large/db').length, count);
  });

  it("stores an entity that is wider than MariaDB's rows, and one at Java's limits", async function () {
    const database = createDatabase(this, 'mariadb');
    const project = Project.create();
    project.write(
      'src/main/ivif/wide.xml',
      domainModel([`<entity name="Wide">${WIDE_FIELDS}<index columns="field0,field1,field2,field3"/></entity>`]),
    );
    project.setEntities(`
      <entity name="Widest" hash-all="true">
        <long name="id" id="true" generator="auto"/><enum name="choice" ref="Longest"/>
        ${range(898)
          .map((index) => `<integer name="count${index}"/>`)
          .join('')}
      </entity>
      <selection name="Longest">${range(4000)
        .map((index) => `<option name="O${index}"/>`)
        .join('')}</selection>`);
    project.ok('generate');
    build(project, { database: 'mariadb' });
    const app = await start(project, database);
    const values = Object.fromEntries(range(110).map((index) => [`field${index}`, '😀'.repeat(127)]));
    try {
      for (const [form, row] of [
        ['wideForm', values],
        ['widestForm', { choice: 'O3999', count0: 1, count897: 2 }],
      ]) {
        const saved = await app.admin.create(form, row);
        assert.deepEqual({ ...saved, ...row }, saved);
      }
    } finally {
      await app.stop();
    }
  });
});
