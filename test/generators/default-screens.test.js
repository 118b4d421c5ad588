import assert from 'node:assert/strict';
import { ID, modelOf } from '../support/model.js';
import { Project } from '../support/project.js';
import { yo } from '../support/yeoman.js';

const ORDERS = `<entity name="Order">${ID}<string name="code"/><string name="note"/>
  <one-to-many name="lines" ref="Line" mapped-by="order" orphan-removal="true"/></entity>
  <entity name="Line">${ID}<integer name="amount"/><many-to-one name="order" ref="Order"/></entity>`;

describe('the default screens that a command would end', () => {
  let project;

  const run = (line) => {
    const [generator, ...args] = line.split(' ');
    return yo(project, generator, { args: [...args, '--yes'] });
  };
  const model = () => modelOf(...project.files('src/main/ivif').map((path) => project.read(path)));
  const screens = () => {
    const { grids, forms } = model();
    return [...grids, ...forms].map(({ name, roles }) => [name, ...roles].join(' ')).sort();
  };

  beforeEach(() => {
    project = Project.create();
    project.setEntities(ORDERS);
  });

  it('stay, so that a grid with all defaults can still create a record', async () => {
    const before = screens();
    const { printed } = await yo(project, 'grid', { answers: { entity: 'Order' } });
    assert.deepEqual(screens(), before);
    const { form, title } = model().grids.find(({ name }) => name === 'OrderGrid');
    assert.deepEqual([form.editable, title], [true, 'Orders']);
    assert.match(printed, /default form OrderForm stays/);
  });

  it('stay with the rules on them when a form nests their entity', async () => {
    await run('role clerk --allow LineGrid');
    await run('form OrderForm --fields code,lines');
    assert.deepEqual(screens(), ['LineForm clerk', 'LineGrid clerk', 'OrderForm', 'OrderGrid']);
  });

  it('stay beside the pages of a controller', async () => {
    await run('controller Lines --entity Line');
    assert.deepEqual(screens(), ['LineForm', 'LineGrid', 'OrderForm', 'OrderGrid']);
  });

  it('are no way around the roles of the new view', async () => {
    await run('grid Orders --entity Order --roles clerk');
    assert.deepEqual(screens(), ['LineForm', 'LineGrid', 'OrderForm clerk', 'Orders clerk']);
  });

  it('go if the user says so, and are then named', async () => {
    const { printed } = await run('form OrderForm --fields code,lines --no-keep-screens --dry-run');
    for (const screen of ['grid OrderGrid', 'grid LineGrid', 'form LineForm'])
      assert.ok(printed.includes(`The default ${screen} goes.`), printed);
    await run('form OrderForm --fields code,lines --no-keep-screens');
    assert.deepEqual(screens(), ['OrderForm']);
  });

  it('make way for a later view or a removal, until the user edits them', async () => {
    const shown = (name) =>
      model()
        .forms.find((form) => form.name === name)
        .fields.map(({ slot }) => slot.key);
    await run('grid OrderGrid');
    await run('form OrderForm --fields code');
    await run('remove Line.amount');
    assert.deepEqual(shown('OrderForm'), ['code']);

    project.replace('src/main/ivif/screens/LineForm.xml', 'title="Line"', 'title="Item"');
    await run('form Brief --entity Line --fields order');
    assert.deepEqual(screens(), ['Brief', 'LineForm', 'LineGrid', 'OrderForm', 'OrderGrid']);
  });

  it('do not come back to a project that has lost them', async () => {
    project.write(
      'src/main/ivif/v.xml',
      '<views><grid name="Lines" entity="Line"><column ref="amount"/></grid></views>',
    );
    await run('grid Lines --columns order');
    assert.deepEqual(screens(), ['Lines', 'OrderForm', 'OrderGrid']);
  });

  it('are explained to a rule that still names one', async () => {
    await run('role clerk --allow LineGrid');
    project.write('src/main/ivif/v.xml', '<views><form name="OrderForm" entity="Order"/></views>');
    await assert.rejects(run('generate'), /no grid "LineGrid"[^]*Line has no default screens.*OrderForm/);
  });
});
