import assert from 'node:assert/strict';
import { codeBlocks } from '../support/manual.js';
import { itDiagnoses, modelOf, PEOPLE } from '../support/model.js';

const STAFF = `<services>
  <value-object name="Visit"><property name="day" type="date"/><property name="next" type="Visit"/></value-object>
  <service name="Staff">
    <operation name="move"><parameter name="people" type="list[Person]"/><parameter name="team" type="Team"/></operation>
    <operation name="note"><parameter name="person" type="Person"/><parameter name="state" type="State" nullable="true"/>
      <parameter name="years" type="integer" nullable="true"/><parameter name="visit" type="Visit" nullable="true"/></operation>
    <operation name="tag"><parameter name="tags" type="list[string]"/></operation>
    <operation name="rest"/>
  </service>
</services>`;
const CALLS = ['move', 'note', 'tag'].map(
  (name) => `<action-call name="${name}" service="Staff" operation="${name}"/>`,
);

const views = (body) => [PEOPLE, STAFF, `<views>${body}</views>`];
const toolbar = (action) => `<toolbar><button title="Go" action="${action}"/></toolbar>`;
const grid = (action, attributes = '') =>
  `<grid name="People" entity="Person" ${attributes}>${toolbar(action)}<column ref="name"/></grid>`;
const services = (body) => [PEOPLE, `<services>${body}</services>`];
const scheduled = (cron) => services(`<service name="Night"><operation name="purge" schedule="${cron}"/></service>`);

describe('checking commands', () => {
  itDiagnoses(
    (action) => views(grid(action) + CALLS.join('')),
    [
      ['$action(move)({people: $selection})'],
      ['$action(move)({people: $line, team: $line.team})'],
      ['$action(move)({people: $selection.filter(row => row.name), team: $line.team.id})'],
      ['$action(note)({person: $line.id, state: State.OLD.id, years: $line.age})'],
      ['$action(move)({§peple: $selection})', 'unknown-reference: did you mean "people"'],
      ['$action(note)({§person: $selection})', 'type-mismatch: takes Person, not list[Person]'],
      ['$action(move)({§team: $line})', 'type-mismatch: takes Team, not Person'],
      ['$action(move)({§team: $line.id})', 'type-mismatch: takes Team, not long'],
      ['$action(note)({§years: $line.name})', 'type-mismatch: takes integer, not string'],
      ['$action(note)({§years: 1.5})', 'type-mismatch: not 1.5'],
      ['$action(note)({§person: null})', 'type-mismatch: not null'],
      ['$action(§tag)()', 'missing-parameter: no editor'],
    ],
  );

  itDiagnoses(views, [
    ['<action-call name="a" service="§Staf" operation="rest"/>', 'unknown-reference: did you mean "Staff"'],
    ['<action-call name="a" service="§Person" operation="save"/>', 'invalid-command: in a <service>'],
    [
      grid('$action(a)({x: 1})') + '<action-call name="a" service="Staff" operation="§rets"/>',
      'unknown-reference: "rest"',
    ],
    [
      `${grid('1')}<action-open-view name="a" grid-name="People"/><action-call name="§a" service="Staff" operation="rest"/>`,
      'duplicate-name: an action "a"',
    ],
    [`<form name="F" entity="Person">${toolbar('§$selection.length')}</form>`, 'expression-syntax: only a grid'],
    [
      grid('$action(a)()', 'roles-allowed="boss"') + '<action-call name="§a" service="Staff" operation="rest"/>',
      'open-command: give the action roles-allowed',
    ],
    [
      '<action-call name="§a" service="Staff" operation="rest" roles-allowed="boss"/><action-call name="b" service="Staff" operation="rest"/>',
      'open-command: <allow',
    ],
  ]);

  itDiagnoses(
    (body) => [{ ui: 'angularjs' }, ...views(body + CALLS.join(''))],
    [
      [grid('$action(move)({people: $line, team: 1})')],
      [grid('$action(§move)({people: $line})'), 'needs-vue: to ask for team'],
      [grid('$action(move)({people: §$selection, team: 1})'), 'needs-vue: $selection'],
      [grid('1', 'selection="multiple"').replace('People', '§People'), 'needs-vue: several rows'],
      [`<form name="§F" entity="Person">${toolbar('1')}</form>`, 'needs-vue: no toolbar'],
    ],
  );

  itDiagnoses(services, [
    [
      '<service name="S"><operation name="§go" exposed="true"/><operation name="go"><parameter name="a" type="long"/></operation></service>',
      'invalid-command: the same name',
    ],
    [
      '<exception name="Oops"/><service name="S"><operation name="§go" exposed="true" returns="Oops"/></service>',
      'invalid-command: the exception Oops',
    ],
    ['<service name="§PersonGrid"><operation name="go" exposed="true"/></service>', 'duplicate-name: /api/personGrid'],
    ['<service name="§Security"><operation name="login" exposed="true"/></service>', 'duplicate-name: /api/security'],
    [
      '<service name="S"><operation name="go" schedule="§0 2 * * *"><parameter name="a" type="long"/></operation></service>',
      'invalid-command: has parameters',
    ],
  ]);

  itDiagnoses(scheduled, [
    ['30 2 * * MON-FRI'],
    ['0/5 * * ? * *'],
    ['0 0 L * *'],
    ['§nightly', 'invalid-value: five fields'],
    ['§0 25 * * *', 'invalid-value: 0-23'],
    ['§0 0 30 2 *', 'invalid-value: day of month'],
    ['§*/60 * * * *', 'invalid-value: longer than its field'],
    ['§0 0 * * 7/2', 'invalid-value: needs a range'],
    ['§H 2 * * *', 'invalid-value: at "H"'],
    ['§0 0 1 * MON', 'invalid-value: both a day'],
  ]);

  it('gives a route only to what is called or exposed, with the roles of its actions', () => {
    const { commands } = modelOf(
      ...views(`<action-call name="a" service="Staff" operation="rest" roles-allowed="boss"/>
        <action-call name="b" service="Staff" operation="rest" roles-allowed="clerk"/>`),
      '<services><service name="Open"><operation name="ping" exposed="true"/><operation name="hid"/></service></services>',
    );
    assert.deepEqual(
      commands.map(({ operation, roles }) => [operation.name, roles]),
      [
        ['ping', []],
        ['rest', ['boss', 'clerk']],
      ],
    );
  });

  it('accepts the models that the manual shows', () => {
    const blocks = ['entities', 'operations', 'workflows'].flatMap((name) => codeBlocks(name));
    const model = modelOf(...blocks.filter(({ language }) => language === 'xml').map(({ code }) => code));
    assert.deepEqual([model.commands.length, model.workflows.length], [1, 1]);
  });

  it('compares only what the calling views show of a record without a version', () => {
    const { commands, grids } = modelOf(...views(grid('$action(move)({people: $selection})') + CALLS[0]));
    const compared = [...commands[0].compared].map(([entity, fields]) => [entity.name, fields.map(({ name }) => name)]);
    assert.deepEqual(Object.fromEntries(compared), { Person: ['name'], Team: [] });
    assert.equal(grids[0].selectsMany, true);
  });
});
