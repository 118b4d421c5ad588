import assert from 'node:assert/strict';
import { labelFields } from '../../dist/lib/model/entities.js';
import { namesOf } from '../../dist/lib/model/paths.js';
import { check, expectDiagnostics, modelOf } from '../support/model.js';
import { Project } from '../support/project.js';

const DOMAINS = `<domain-models><module name="yard" package="yard.db"/>
  <entity name="Boat">
    <string name="name"/><integer name="hull"/><boolean name="sold"/><string name="note"/>
    <one-to-many name="sails" ref="Sail" mappedBy="boat"/><many-to-many name="tags" ref="Tag"/>
  </entity>
  <entity name="Sail"><string name="name" required="true"/><decimal name="area"/><many-to-one name="boat" ref="Boat"/></entity>
  <entity name="Tag"><string name="code"/></entity>
</domain-models>`;

const views = (body) => `<object-views>${body}</object-views>`;
const fields = (...names) => names.map((name) => `<field name="${name}"/>`).join('');
const form = (body, attributes = 'name="boat-form"') => `<form ${attributes} model="yard.db.Boat">${body}</form>`;
const grid = (body, attributes = 'name="boat-grid"') => `<grid ${attributes} model="yard.db.Boat">${body}</grid>`;
const entry = (name, body, attributes = '') =>
  `<menuitem name="${name}" title="${name}" action="${name}" ${attributes}/>
  <action-view name="${name}" model="yard.db.Boat">${body}</action-view>`;
const pathsOf = (columns) => columns.map(({ slot }) => namesOf(slot.path).join('.'));

/** Each section as `tab/title: fields`. */
function layoutOf({ sections, fields: shown, collections }) {
  return (sections.length > 0 ? sections : [{}]).map(({ tab = '', title = '' }, index) => {
    const isIts = ({ section = 0 }) => section === index;
    return `${tab}/${title}: ${[...pathsOf(shown.filter(isIts)), ...collections.filter(isIts).map(({ field }) => field.name)]}`;
  });
}

describe("Axelor's views", () => {
  it('makes sections of titled panels, and tabs of those in <panel-tabs>', () => {
    const [boat] = modelOf(
      DOMAINS,
      views(
        form(`<panel title="Main"><field name="name"/><panel title="Inner">${fields('hull')}</panel>
            <panel>${fields('sold')}<field name="note" hidden="true"/></panel></panel>
          <panel-tabs><panel-related field="sails">${fields('area', 'boat')}</panel-related>
            <panel-include view="more"/></panel-tabs>`) +
          form(`<panel title="More">${fields('tags', 'name')}</panel>`, 'name="more"'),
      ),
    ).forms;
    assert.deepEqual(layoutOf(boat), ['/Main: name,sold', '/Inner: hull', 'Sails/: sails', 'More/: tags']);
    assert.deepEqual(pathsOf(boat.collections[0].rows.columns), ['area', 'name']);
    assert.equal(boat.collections[1].rows, undefined);
  });

  it("applies other modules' extensions and replacements, whatever the order of the files", () => {
    const model = modelOf(
      DOMAINS,
      views(
        grid(fields('sold'), 'name="boat-grid" id="other-boat-grid"') +
          form(
            `<extend target="//field[@name='name']"><insert position="before">${fields('sold')}</insert>
              <attribute name="title" value="Called"/></extend>
            <extend target="panel[last()]/field[1]"><replace>${fields('tags')}</replace></extend>
            <extend target="panel[@title='B']"><move source="//field[@name='hull']" position="inside"/></extend>`,
            'name="boat-form" id="other-boat-form" extension="true"',
          ),
      ),
      views(
        grid(fields('name')) +
          form(`<panel title="A">${fields('name', 'hull')}</panel><panel title="B">${fields('note')}</panel>`),
      ),
    );
    assert.deepEqual(layoutOf(model.forms[0]), ['/A: sold,name', '/B: hull,tags']);
    assert.deepEqual([model.forms[0].fields[1].title, pathsOf(model.grids[0].cells)], ['Called', ['sold']]);
  });

  it('lists a grid for each menu item, with its domain, its form and its groups', () => {
    const { grids } = expectDiagnostics(
      [
        DOMAINS,
        views(`${grid(fields('name'))}${form(fields('name'))}${form(fields('note'), 'name="§notes"')}
        <menuitem name="top" title="Yard"/><menuitem name="sub" parent="top" title="Stock" groups="admins,sales"/>
        ${entry('all', '', 'parent="top"')}${entry('gone', '', 'hidden="true"').replace(/<action-view.*/, '')}
        ${entry('tagged', `<view type="form" name="notes"/><domain>self.tags[].code IN (:codes)</domain><context name="codes" expr="eval: ['a', 'b']"/>`, 'parent="sub"')}`),
      ],
      'more-open: NotesForm',
    );
    assert.deepEqual(
      grids
        .filter(({ builtIn }) => !builtIn)
        .map((each) => [each.name, each.menu, each.form.name, each.roles, Boolean(each.query.where)]),
      [
        ['BoatGrid', 'Yard', 'BoatForm', [], false],
        ['TaggedGrid', 'Yard / Stock', 'NotesForm', ['admin', 'sales'], true],
      ],
    );
  });

  it('lists the grids themselves where there is no menu', () => {
    const { grids, forms } = modelOf(DOMAINS, views(grid(fields('name'))));
    assert.deepEqual([grids[0].notInMenu, grids[0].form.name, forms[0].fields.length > 3], [false, 'BoatForm', true]);
  });

  it('counts all that is left out in one warning, and shows no grid whose domain it cannot apply', () => {
    const text = views(`<§action-method name="a"/><action-script name="b"/><chart name="c"/>
      ${grid(`${fields('name', 'nothing', '$dummy', 'sails')}<button name="d"/>`, 'name="boat-grid" orderBy="-nothing"')}
      ${form('<panel><field name="name" onChange="a" readonlyIf="$popup()" requiredIf="sold &amp;&amp;"/></panel>')}
      <form name="wizard" model="other.db.Wizard"/>
      ${entry('mine', '<domain>self.hull = :hull</domain><context name="hull" expr="call:Rules:hull()"/>')}`);
    const model = expectDiagnostics(
      [DOMAINS, text],
      'not-applied: 3 fields, 2 actions, 2 conditions, 1 script, 1 special view, 1 order, 1 button, 1 form, 1 grid',
    );
    assert.deepEqual(
      model.grids.filter(({ builtIn }) => !builtIn).map(({ name, cells }) => [name, pathsOf(cells)]),
      [['BoatGrid', ['name']]],
    );
  });

  it('lets the user enter a required field that an action would have set', () => {
    const domains = DOMAINS.replace('"hull"/>', '"hull"/><date name="built" required="true" readonly="true"/>');
    const [boat] = modelOf(domains, views(form(fields('name')))).forms;
    assert.deepEqual([pathsOf(boat.fields), boat.fields[1].slot.editable], [['name', 'built'], true]);
  });

  it('names a record by its required name where nothing fills in its name column', () => {
    const domains = DOMAINS.replace('<decimal', '<string name="fullName" namecolumn="true"/><decimal');
    assert.deepEqual(
      labelFields(modelOf(domains).entities[1]).map(({ name }) => name),
      ['name'],
    );
  });

  describe('with selections', () => {
    const domains = DOMAINS.replace('name="hull"', 'name="hull" selection="§hulls"');
    const options = (...pairs) =>
      pairs.map(([value, title, more = '']) => `<option value="${value}" ${more}>${title}</option>`).join('');

    it('gives a field the options of all modules, and keeps its type', () => {
      const { entities } = modelOf(
        domains.replace('§', ''),
        views(`<selection name="hulls" id="more">${options([3, '3 hulls'], [2, 'Steel', 'hidden="true"'])}</selection>
          <selection name="hulls">${options([1, 'Wood'], [2, 'Steel'], [4, 'Wood', 'order="-1"'])}</selection>`),
      );
      const { type, options: list } = entities[0].fields.find(({ name }) => name === 'hull');
      assert.deepEqual(
        [type, list.options.map(({ name, value }) => `${name}=${value}`)],
        ['integer', ['WOOD=4', 'WOOD2=1', 'OPTION_3_HULLS=3']],
      );
    });

    it('takes any value where only an addition to the list is given', () => {
      const added = views(`<selection name="hulls" id="more">${options([1, 'Wood'])}</selection>`);
      expectDiagnostics([domains, added], 'not-applied: not among the views given');
    });

    it('takes a list that only a view names, unless that chooses several options', () => {
      const listOf = (widget) =>
        check(
          DOMAINS,
          views(
            `<selection name="notes">${options(['a', 'A'])}</selection>${form(`<field name="note" selection="notes" ${widget}/>`)}`,
          ),
        ).model.entities[0].fields.find(({ name }) => name === 'note').options?.name;
      assert.deepEqual([listOf(''), listOf('widget="MultiSelect"')], ['Notes', undefined]);
    });
  });

  describe('in the commands', () => {
    const FILE = 'src/main/ivif/views.xml';
    let project;

    before(() => {
      project = Project.create();
      project.write('src/main/ivif/domains.xml', DOMAINS.replace('</entity>', '<index columns="note"/></entity>'));
      project.write(
        FILE,
        views(`${grid(fields('hull', 'note', 'dummy'), 'name="boat-grid" orderBy="name,-hull"')}
          ${form('<field name="name" readonlyIf="hull > 1"/>')}${entry('steel', '<domain>self.sold = true and self.hull = 2</domain>')}`),
      );
      project.ok('generate');
    });

    it('follows a renamed field and a renamed entity', () => {
      const before = project.read(FILE);
      project.ok('rename', 'Boat.hull', 'material');
      project.ok('rename', 'Boat', 'Ship');
      assert.equal(project.read(FILE), before.replaceAll('hull', 'material').replaceAll('db.Boat', 'db.Ship'));
    });

    it('removes the columns and indexes of a removed field, and nothing that was amiss before', () => {
      project.ok('remove', 'Ship.note', '--cascade');
      assert.match(project.read(FILE), /<field name="material"\/><field name="dummy"\/>/);
      assert.doesNotMatch(project.read('src/main/ivif/domains.xml'), /<index/);
    });

    it('adds nothing to them', () => {
      const { status, output } = project.run('form', 'BoatForm', '--fields', 'sold');
      assert.deepEqual([status, /holds Axelor's views/.test(output)], [2, true], output);
    });
  });
});
