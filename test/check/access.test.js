import assert from 'node:assert/strict';
import { expectDiagnostics, ID, itDiagnoses, modelOf, PEOPLE } from '../support/model.js';

describe('rules of access', () => {
  const withModel = (rules) => [
    `<security>${rules}</security>`,
    '<services><service name="Till"><operation name="pay"/></service></services>',
  ];
  itDiagnoses(withModel, [
    ['<allow roles="anyone" service="Till"/>'],
    ['<role name="clerk"/><allow roles="§clerc" service="Till"/>', 'undeclared-role: "clerk"'],
    ['<deny-all service="§Til"/>', 'unknown-reference: "Till"'],
    ['<deny-all service="Till" operation="§play"/>', 'unknown-reference: "pay"'],
    ['<deny-all grid="§Nothing"/>', 'unknown-reference'],
    ['<allow roles="§*" service="Till"/>', 'invalid-name'],
  ]);
  it('hold for an action that overrides theirs', () => {
    const { controllers } = modelOf(
      'package a; controller A { go() { } } controller B extends A { go() { } }',
      '<security><deny-all controller="A" operation="go"/></security>',
    );
    assert.deepEqual(
      controllers.map(({ methods }) => methods[0].roles),
      [['!'], ['!']],
    );
  });
  it('do not pass to an overload of the same length', () => {
    const { controllers } = modelOf(
      'package a; controller A { go(String s) { } } controller B extends A { go(Integer i) { } }',
      '<security><permit-all controller="A" operation="go"/></security>',
    );
    assert.deepEqual(
      controllers.map(({ methods }) => methods[0].roles),
      [['*'], []],
    );
  });
  it('needs one target', () => void expectDiagnostics('<security><§deny-all/></security>', 'missing-attribute'));
});

describe('rules on rows and fields', () => {
  const withPeople = (rules) => [PEOPLE, `<security>${rules}</security>`];
  const allow = (attributes, body = '') => `<allow roles="a" entity="Person" ${attributes}>${body}</allow>`;

  itDiagnoses(withPeople, [
    [allow('access="read update"', '<where>$record.team.name = $user</where>')],
    [allow('field="age" access="read"', '<where>$record.age > :least</where><parameter name="least" value="18"/>')],
    [allow('access="create"')],
    ['<deny-all entity="Person" field="age"/>'],
    [allow('access="read §updat"'), 'invalid-value: "update"'],
    ['<§allow roles="a" entity="Person" access=""/>', 'missing-attribute'],
    [allow('field="§agee"'), 'unknown-reference: "age"'],
    [allow('field="§"'), 'unknown-reference'],
    [allow('field="§id"'), 'invalid-grant: key'],
    [allow('field="§age" access="read delete"'), 'invalid-grant: not deleted'],
    [allow('', '<§where/>'), 'query-syntax'],
    [allow('', '<where>$record.§nam = $user</where>'), 'unknown-reference: "name"'],
    [allow('', '<where>$record.age = §$user</where>'), 'query-type'],
    [allow('', '<where>$record.name = §:who</where>'), 'missing-parameter'],
    ['<allow roles="§a" entity="Person" access="update"/>', 'not-applied: may not read'],
    ['<allow roles="a" grid="§TeamGrid" access="read"/>', 'invalid-grant: records of an entity'],
  ]);

  it('pass from a mapped superclass to each entity, unless that has its own', () => {
    const { rules, entities } = modelOf(
      `<entities><entity name="Owned" mapped-superclass="true">${ID}<string name="owner"/></entity>
        <entity name="Note" extends="Owned"/><entity name="Task" extends="Owned"/></entities>`,
      `<security><allow roles="a" entity="Owned"><where>$record.owner = $user</where></allow>
        <allow roles="b" entity="Task"/></security>`,
    );
    assert.deepEqual(
      entities.slice(1).map((entity) => rules.governing(entity).map(({ roles, rows }) => [roles, rows?.written])),
      [[[['a'], '$record.owner = $user']], [[['b'], undefined]]],
    );
  });

  it('close a computed field to those who cannot read what it is made of, its own items aside', () => {
    const { rules } = modelOf(
      `<entities><entity name="Bill">${ID}<string name="owner"/>
          <one-to-many name="items" ref="Item" mapped-by="bill" orphan-removal="true"/>
          <decimal name="total" computed="sum($record.items.price)"/>
          <decimal name="margin" computed="sum($record.items.gain)"/></entity>
        <entity name="Item">${ID}<many-to-one name="bill" ref="Bill"/><decimal name="price"/><decimal name="cost"/>
          <decimal name="gain" computed="$record.price - $record.cost"/></entity></entities>`,
      `<security><allow roles="a" entity="Item"><where>$record.bill.owner = $user</where></allow>
        <allow roles="b" entity="Item" field="cost"/></security>`,
    );
    assert.deepEqual(
      [...rules.own.values()].flatMap(({ derivations }) =>
        derivations.map(({ field, input }) => [field.name, input.field.name]),
      ),
      [
        ['margin', 'cost'],
        ['gain', 'cost'],
      ],
    );
  });
});

describe('the rules of views', () => {
  const grid = (attributes, where = '') =>
    `<grid name="People" entity="Person" ${attributes}><column ref="name"/><query>${where && `<where>${where}</where>`}</query></grid>`;
  const MINE = '$record.name = $user';
  const form = (attributes = '', body = '', mark = '') =>
    `<form name="${mark}One" entity="Person" ${attributes}>${body}</form>`;

  itDiagnoses(
    (views) => [PEOPLE, `<views>${views}</views>`],
    [
      [grid('roles-allowed="a"') + form('', '', '§'), 'more-open: One is open to anyone logged in'],
      [grid('roles-allowed="a"') + form('roles-allowed="a b"', '', '§'), 'more-open: One is open to b'],
      [grid('roles-allowed="a b"') + form('roles-allowed="a"')],
      [grid('roles-allowed="a" form="none"') + form()],
      [grid('', MINE) + form('', '', '§'), 'more-open: shows each user only some'],
      [grid('', MINE) + form('', `<query><where>${MINE}</where></query>`)],
      [grid('', '$record.active') + form()],
      [form('', '<query><where>$record.name = §:who</where></query>'), 'missing-parameter'],
      [form('', '<query><default-order-by>§$record.name</default-order-by></query>'), 'not-applied'],
    ],
  );

  it("give a default form its grid's roles, but do not make it public", () => {
    const rolesOf = (rules) =>
      modelOf(PEOPLE, `<security>${rules}</security>`).forms.find(({ name }) => name === 'PersonForm').roles;
    assert.deepEqual(rolesOf('<allow roles="a" grid="PersonGrid"/>'), ['a']);
    assert.deepEqual(rolesOf('<deny-all grid="PersonGrid"/>'), ['!']);
    assert.deepEqual(rolesOf('<permit-all grid="PersonGrid"/>'), []);
    assert.deepEqual(rolesOf('<allow roles="a b" grid="PersonGrid"/><allow roles="b" form="PersonForm"/>'), ['b']);
  });

  it("ask for a related entity's roles, until either has detailed rules", () => {
    const guardsOf = (rules) =>
      modelOf(
        PEOPLE,
        '<views><grid name="People" entity="Person"><column ref="team.name"/></grid></views>',
        `<security><allow roles="a" entity="Team"/>${rules}</security>`,
      ).grids[0].guards;
    assert.deepEqual(guardsOf(''), [['a']]);
    assert.deepEqual(guardsOf('<allow roles="b" entity="Person" access="read"/>'), [['b']]);
  });

  it('warn of a view of the items of records that are out of reach', () =>
    void expectDiagnostics(
      [
        PEOPLE.replace('mapped-by="team"', '$& orphan-removal="true"').replace('name="Person"', 'name="§§Person"'),
        '<views><grid name="Teams" entity="Team"><column ref="name"/></grid></views>',
        `<security><allow roles="a" entity="Team"><where>${MINE}</where></allow></security>`,
      ],
      'more-open: PersonGrid shows every Person',
      'more-open: PersonForm shows every Person',
    ));
});
