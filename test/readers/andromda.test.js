import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../support/environment.js';
import { check, expectDiagnostics, modelOf } from '../support/model.js';
import { ivif, Project, temporaryFolder } from '../support/project.js';
import { apply, entities, fieldOf, MANY, properties, type, xmi } from '../support/uml.js';

const fixture = (name) => readFileSync(join(REPOSITORY, 'test/fixtures/uml', name), 'utf8');
const HARBOUR = fixture('harbour.uml2');
const attribute = (name, of, more = '') =>
  `<ownedAttribute xmi:id="${name.replace('§', '')}" name="${name}" type="${of}" ${more}/>`;
const andromda = (namespace, values, model = '') =>
  `<andromda><repositories><repository><models><model>${model}</model></models></repository></repositories>
  <namespaces><namespace name="${namespace}">${properties(values).replaceAll('configurations', 'properties')}</namespace></namespaces></andromda>`;
const columnsOf = ({ schema }) =>
  schema.tables.map(({ name, columns }) => `${name}: ${columns.map((column) => column.name).join(' ')}`);

describe("AndroMDA's projects", () => {
  it('are told once of the defaults that cut values short', () => {
    const box = type('Box', attribute('§a', 'String') + attribute('b', 'String') + attribute('§c', 'Date'));
    const text = xmi(box + type('Date', '', 'DataType'), entities('Box'));
    expectDiagnostics(text, 'default-applied: holds 20 characters', 'default-applied: name="dateKeepsTime"');
    const model = modelOf(text.replaceAll('§', ''), properties({ defaultStringLength: 20, dateKeepsTime: true }));
    assert.equal(fieldOf(model, 'Box', 'c').type, 'datetime');
  });

  it('get the names that each cartridge gives', () => {
    const namesWith = (values) => columnsOf(check(HARBOUR, properties(values)).model).slice(1);
    assert.deepEqual(namesWith({}), ['SAILOR: ID NAME', 'BOAT2SAILOR: BOAT_FK CREW_FK']);
    assert.deepEqual(namesWith({ sqlNames: 'ejb3' }), ['SAILOR: ID NAME', 'BOAT2CREW: BOAT_ID_FK CREW_ID_FK']);
    assert.deepEqual(namesWith({ sqlNames: 'hibernate', tableNamePrefix: 'T_', maxSqlNameLength: 10 }), [
      'T_SAILOR: ID NAME',
      'T_BOAT2CRE: BOAT_FK CREW_FK',
    ]);
  });

  it('have their andromda.xml read, with the values of their pom, below <configurations>', () => {
    const text = xmi(
      type('A', attribute('n', 'String')) + type('B', '<generalization general="A"/>'),
      entities('A', 'B'),
    );
    const files = [
      text,
      andromda('hibernate', {
        hibernateInheritanceStrategy: '${strategy}',
        tableNamePrefix: 'OLD_',
        entities: '${folder}',
      }),
      '<project><properties><strategy>subclass</strategy></properties></project>',
      properties({ tableNamePrefix: 'NEW_' }),
    ];
    const [root] = modelOf(...files).entities;
    assert.deepEqual([root.inheritance, root.table, root.fields[1].length], ['joined', 'NEW_A', 255]);
    expectDiagnostics(
      andromda('default', { enableTemplating: true, maxSqlNameLength: '§${most}' }).replace(
        '<andromda>',
        '<§andromda>',
      ),
      'not-applied: no effect here: enableTemplating',
      'not-applied: put the pom.xml',
    );
  });

  it('lose the packages and the rule that their andromda.xml switches off', () => {
    const text = xmi(type('A') + type('B', '<generalization general="A"/>'), entities('B'));
    const rule =
      '<constraints><constraint enforce="false">x::entities can only generalize other entities</constraint></constraints>';
    const without = '<modelPackages><modelPackage process="false">org::**</modelPackage></modelPackages>';
    assert.equal(check(text, andromda('default', {}, rule)).model.entities.length, 1);
    assert.deepEqual(modelOf(text, andromda('default', {}, without)).entities, []);
  });

  it("have the Hibernate cartridge's indexes, inheritance and cascades", () => {
    const parts = `<ownedAttribute xmi:id="e" name="parts" type="B" association="as">${MANY}</ownedAttribute>`;
    const link =
      '<packagedElement xmi:type="uml:Association" xmi:id="as" memberEnd="e f"><ownedEnd xmi:id="f" type="A"/></packagedElement>';
    const tags =
      apply('PersistentClass', 'A', 'andromda_hibernate_inheritance="union-subclass"') +
      ['x', 'y']
        .map((id) => apply('PersistentAttribute', id, 'andromda_persistence_column_uniqueGroup="PLACE"'))
        .join('') +
      apply(
        'andromda_hibernate_cascade',
        'e',
        'andromda_hibernate_cascade="all-delete-orphan" andromda_persistence_orderBy="DESC"',
      );
    const text = xmi(
      type('A', attribute('x', 'int') + attribute('y', 'int') + parts) +
        type('B') +
        type('C', '<generalization general="A"/>') +
        link,
      entities('A', 'B', 'C') + tags,
    );
    const model = modelOf(text, andromda('hibernate', {}));
    const { owner, cascade, orphanRemoval, orderBy } = fieldOf(model, 'A', 'parts');
    assert.deepEqual(
      [
        owner.inheritance,
        owner.indexes[0].columns.length,
        cascade,
        orphanRemoval,
        orderBy[0].field.name,
        orderBy[0].descending,
      ],
      ['table-per-class', 2, ['all'], true, 'id', true],
    );
  });

  it('have enumerations of literals, of attributes, or of both', () => {
    const members = `<ownedLiteral xmi:id="l" name="low"/><ownedLiteral xmi:id="h" name="high"/>${attribute('low', 'int', 'default="1"')}${attribute('§rank', 'int')}`;
    const model = expectDiagnostics(
      xmi(type('Tide', members, 'Enumeration'), entities('Tide').replace('Entity', 'Enumeration')),
      'not-applied: variables',
    );
    assert.deepEqual(
      model.selections[0].options.map(({ value }) => value),
      ['high', '1'],
    );
  });

  it('may hold their model twice, and the profiles that it uses', () => {
    const text = xmi(type('A'), entities('A'));
    const model = expectDiagnostics(
      [text, text.replace('xmi:XMI', '§xmi:XMI'), '<uml:Profile xmi:version="2.1"/>', xmi('')],
      'not-a-model: another copy',
    );
    assert.equal(model.entities.length, 1);
  });

  it('keep the schema that they began with', () => {
    const keeping = (name) => check({ ui: 'vue', earlierDefaults: [name] }, HARBOUR, fixture('andromda.xml')).model;
    assert.deepEqual(keeping('uml-files').entities, []);
    assert.equal(fieldOf(keeping('uml-tags'), 'Boat', 'launched').type, 'binary');
  });

  it('are refused if they yield nothing', () => {
    const folder = new Project(temporaryFolder());
    folder.write('plain.uml', xmi(type('A')));
    const { status, output } = ivif(folder.root, ['new', 'app', '--yes', '--model', 'plain.uml']);
    assert.match(output, /no class with a stereotype[^]*declare nothing/);
    assert.deepEqual([status, folder.has('app')], [2, false]);
  });
});
