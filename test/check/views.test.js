import assert from 'node:assert/strict';
import { expectDiagnostics, ID, inGrid, itDiagnoses, modelOf, PEOPLE } from '../support/model.js';

const views = (body) => [PEOPLE, `<views>${body}</views>`];
const names = (items) => items.map(({ name }) => name);

describe('checking views', () => {
  itDiagnoses(
    (body) => inGrid('editable="true"', body),
    [
      ['<column ref="team.§nmae"/>', 'unknown-reference: did you mean "name"'],
      ['<column ref="age.§years"/>', 'invalid-path: has no fields'],
      ['<column ref="team.members.§name"/>', 'invalid-path: is a collection'],
      ['<column ref="§team.members"/>', 'invalid-path: not a single value'],
      ['<column ref="name" from="§t"/>', 'unknown-reference: no alias'],
      ['<column-filter ref="§pin"/><column-sort ref="§scratch"/>', 'invalid-path: "pin"', 'invalid-path: "scratch"'],
      ['<column-filter-param name="s" type="enum[§Stat]"/>', 'unknown-reference: did you mean "State"'],
      ['<column-filter-param name="§name" type="string"/>', 'duplicate-name: a filter already'],
      [
        '<column ref="name" from="team"/><column ref="§team.name"/><query><from>$record join $record.team t join t.members team</from></query>',
        'duplicate-name: two different values',
      ],
    ],
  );

  itDiagnoses(views, [
    [
      '<grid name="G" entity="§Persn"><column ref="nothing"/></grid><action-open-view name="a" grid-name="G"/>',
      'unknown-reference: did you mean "Person"',
    ],
    ['<grid name="§G" entity="Person"/>', 'invalid-view: no columns'],
    [
      '<grid name="G" entity="Person"><column ref="§name" editable="true"/></grid>',
      'read-only-column: its grid is not editable',
    ],
    [
      '<grid name="G" entity="Person" §role-allowed="x"><column ref="name"/></grid>',
      'unknown-attribute: did you mean "roles-allowed"',
    ],
    [
      '<grid name="G" entity="Person" service-save-method="§save"><column ref="name"/></grid>',
      'invalid-name: not a Java method',
    ],
    [
      '<form name="F" entity="Person" save="a.B.save"/><form name="§G" entity="Team" save="a.B.save"/>',
      'duplicate-name: cannot also save Team',
    ],
    ['<form name="F" entity="Person"/><form name="§F" entity="Team"/>', 'duplicate-name: a grid or form "F"'],
    ['<form name="§Security" entity="Person"/>', 'invalid-name: /api/security'],
    [
      '<form name="F" entity="Team"/><grid name="G" entity="Person" form="§F"><column ref="name"/></grid>',
      'invalid-view: edits Team',
    ],
    ['<action-open-view name="a" grid-name="§Nowhere"/>', 'unknown-reference: no grid'],
  ]);

  it('does not blame what names a default screen for a fault in an entity', () => {
    const entities = `<entities><entity name="Boat">${ID}<index fields="§nothing"/></entity></entities>`;
    const uses = `<views><action-open-view name="boats" grid-name="BoatGrid"/>
      <action-open-view name="ships" grid-name="§ShipGrid"/></views>`;
    expectDiagnostics([entities, uses], 'unknown-reference: nothing', 'unknown-reference: no grid');
  });

  it('warns where a grid or a form edits a relation whose join column is read-only', () => {
    const entities = `<entities><entity name="A">${ID}<many-to-one name="a" ref="A"><join-column column="X" ref-column="id"/></many-to-one></entity></entities>`;
    expectDiagnostics(
      [entities, '<views><form name="F" entity="A"><field ref="§a"/></form></views>'],
      'read-only-column: <join-column> is read-only',
    );
    expectDiagnostics(
      [
        entities,
        '<views><grid name="G" entity="A" editable="true"><column ref="§a.id" editable="true"/></grid></views>',
      ],
      'read-only-column',
    );
  });

  it('gives the row of a subclass its nearest forms, and a default one only where the grid names none', () => {
    const animals = `<entities><entity name="Animal">${ID}</entity><entity name="Cat" extends="Animal"/>
      <entity name="Dog" extends="Animal"/><entity name="Pug" extends="Dog"/></entities>`;
    const formsFor = (attribute) => {
      const declared = `<views><grid name="All" entity="Animal" ${attribute}><column ref="id"/></grid>
        <form name="Any" entity="Animal"/><form name="Kennel" entity="Dog"/></views>`;
      const [{ subclassForms }] = modelOf(animals, declared).grids;
      return [...subclassForms].map(([{ name }, forms]) => `${name}: ${names(forms)}`);
    };
    assert.deepEqual(formsFor(''), ['Cat: CatForm', 'Dog: Kennel', 'Pug: PugForm,Kennel']);
    assert.deepEqual(formsFor('form="Any"'), ['Dog: Kennel', 'Pug: Kennel']);
    assert.deepEqual(formsFor('form="none"'), []);
  });

  describe('default screens', () => {
    it('go to the entities that no view mentions', () => {
      const model = modelOf(...views('<grid name="TeamGrid" entity="Person"><column ref="name"/></grid>'));
      assert.deepEqual(
        model.grids.map(({ name, builtIn }) => [name, builtIn]),
        [
          ['TeamGrid', undefined],
          ['TeamGrid2', true],
        ],
      );
      assert.deepEqual(names(model.forms), ['TeamForm']);
    });

    it('do not lay open the rows of a form that has roles', () => {
      const model = modelOf(
        ...views(
          '<form name="F" entity="Team" roles-allowed="boss"><field ref="members"><field ref="name"/></field></form>',
        ),
      );
      assert.deepEqual(names(model.grids), []);
    });

    it('can be turned off', () => {
      assert.deepEqual(modelOf(PEOPLE, '<configurations><default-screens value="false"/></configurations>').grids, []);
    });
  });
});
