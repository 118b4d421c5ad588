import assert from 'node:assert/strict';
import { itDiagnoses, modelOf, PEOPLE } from '../support/model.js';
import { CLI, Project } from '../support/project.js';
import { KEYS, Terminal } from '../support/terminal.js';

describe('sections and tabs', () => {
  const inForm = (body) => [PEOPLE, `<views><form name="Card" entity="Team">${body}</form></views>`];

  it('cuts a form into sections, also where fields stand between them', () => {
    const [form] = modelOf(
      ...inForm(`<field ref="id"/><tab title="A"><section title="B" col-span="4"><field ref="name"/></section>
        <field ref="members"/></tab>`),
    ).forms;
    assert.deepEqual(form.sections, [{}, { tab: 'A', title: 'B', colSpan: 4 }, { tab: 'A' }]);
    assert.deepEqual(
      [...form.fields, ...form.collections].map(({ section }) => section),
      [0, 1, 2],
    );
  });

  itDiagnoses(inForm, [
    ['<field ref="name"/><§tab title="A"/>', 'not-applied: the tab "A" has no field'],
    ['<tab title="A"><field ref="id"/></tab><§tab title="A"><field ref="name"/></tab>', 'duplicate-name: a tab "A"'],
    ['<§section><field ref="name"/></section>', 'missing-attribute: "title"'],
    ['<section title="A"><field ref="id"/><§tab title="B"/></section>', 'unknown-element'],
    ['<tab title="A"><section title="B"><field ref="§nome"/></section></tab>', 'unknown-reference: "name"'],
  ]);

  describe('in the commands', () => {
    const FILE = 'src/main/ivif/views/Card.xml';
    let project;
    const body = () => /<form [^>]*>([^]*)<\/form>/.exec(project.read(FILE))[1].replace(/\s*\n\s*/g, '');

    before(() => {
      project = Project.create();
      project.ok('entity', 'Book', '--field', 'title:string', '--field', 'price:decimal', '--field', 'isbn:string');
      project.ok('form', 'Card', '--entity', 'Book', '--fields', 'title,price', '--section', 'Main');
    });

    it('moves a field to a new tab, with its attributes', () => {
      project.write(FILE, project.read(FILE).replace('ref="price"', 'ref="price" col-span="3"'));
      project.ok('form', 'Card', '--fields', 'price', '--tab', 'Sale', '--section', 'Prices');
      assert.equal(
        body(),
        '<section title="Main"><field ref="title"/></section>' +
          '<tab title="Sale"><section title="Prices"><field ref="price" col-span="3"/></section></tab>',
      );
    });

    it('asks in a terminal where the fields go', async () => {
      const terminal = new Terminal(`${process.execPath} ${CLI} form Card`, { cwd: project.root });
      await terminal.answer(/Tab to put fields on: Sale or a new one/, KEYS.enter);
      await terminal.answer(/Section to put them in: Main, Prices or a new one/, 'Main', KEYS.enter);
      await terminal.answer(/Fields to add/, KEYS.down, KEYS.down, KEYS.down, ' ', KEYS.enter);
      await terminal.answer(/Write/, KEYS.enter);
      assert.equal((await terminal.finish()).status, 0);
      assert.match(body(), /^<section title="Main"><field ref="title"\/><field ref="isbn"\/><\/section>/);
    });

    it('renames a tab, and a field on it', () => {
      project.ok('rename', 'Card.Sale', 'Price & stock');
      project.ok('rename', 'Book.price', 'cost');
      assert.match(body(), /<tab title="Price &amp; stock"><section title="Prices"><field ref="cost"/);
    });

    it('removes the section and the tab with their last field', () => {
      project.ok('remove', 'Book.cost', '--cascade');
      assert.equal(body(), '<section title="Main"><field ref="title"/><field ref="isbn"/></section>');
    });
  });
});
