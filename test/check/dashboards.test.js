import assert from 'node:assert/strict';
import { expectDiagnostics, ID, itDiagnoses, modelOf, PEOPLE } from '../support/model.js';

const VISITS = `<entities><entity name="Visit">${ID}<datetime name="at"/><double name="weight"/><text name="notes"/>
  <many-to-one name="person" ref="Person"/></entity></entities>`;
const views = (text) => [PEOPLE, VISITS, `<views>${text}</views>`];
const board = (tiles, after = '') => views(`<dashboard name="Board">${tiles}</dashboard>${after}`);
const COUNT = '<figure name="a" entity="Person"/>';
const ADULTS = `<grid name="Adults" entity="Person"><column ref="name"/><query><where>$record.age > 17</where></query></grid>`;

describe('checking dashboards', () => {
  itDiagnoses(board, [
    ['<figure name="a" entity="§Persons"/>', 'unknown-reference: did you mean "Person"'],
    ['<figure name="a" entity="Person" of="§name"/>', 'invalid-path: is not a number'],
    ['<figure name="a" entity="Visit" of="person.§aeg"/>', 'unknown-reference: did you mean "age"'],
    ['<figure name="a" entity="Team" of="members.§age"/>', 'invalid-path: is a collection'],
    ['<figure name="§a" entity="Person" aggregate="max"/>', 'missing-attribute: the max needs a number'],
    ['<figure name="a" entity="Person" aggregate="count" of="§age"/>', 'invalid-view: leave out "of"'],
    ['<figure name="a" entity="Person"><where>$record.§old = true</where></figure>', 'unknown-reference'],
    ['<figure name="a" entity="Person"><where>$record.age = §:age</where></figure>', 'missing-parameter'],
    ['<figure name="a" entity="Person" grid="§TeamGrid"/>', 'invalid-view: lists Team, not Person'],
    ['<figure name="§a" entity="Person" col-span="13"/>', 'invalid-value: at most 12'],
    [`${COUNT}<figure name="§a" entity="Team"/>`, 'duplicate-name'],
    ['<§bar-chart name="a" entity="Person"/>', 'missing-attribute'],
    ['<bar-chart name="a" entity="Visit" group-by="§at"/>', 'invalid-path: by-month'],
    ['<bar-chart name="a" entity="Visit" group-by="§weight"/>', 'invalid-path: cannot make groups'],
    ['<bar-chart name="a" entity="Person" group-by="§pin"/>', 'invalid-path: is a secret'],
    ['<bar-chart name="a" entity="Person" group-by="§scratch"/>', 'invalid-path: not in the database'],
    ['<bar-chart name="a" entity="Team" group-by="§members"/>', 'invalid-path: not a single value'],
    ['<bar-chart name="§a" entity="Person" group-by="team" limit="121"/>', 'invalid-value: at most 120'],
    ['<line-chart name="a" entity="Person" by-month="§age"/>', 'invalid-path: is not a date'],
    [
      '<pie-chart name="§a" entity="Person" aggregate="min" of="age" group-by="team"/>',
      'invalid-view: parts of a whole',
    ],
    ['<short-grid name="a" grid="§People"/>', 'unknown-reference: there is no grid'],
    ['<short-grid name="a" grid="PersonGrid"><column ref="§team.name"/></short-grid>', 'unknown-reference: no column'],
  ]);

  itDiagnoses(views, [
    [`<dashboard name="§PersonGrid">${COUNT}</dashboard>`, 'duplicate-name'],
    [`<dashboard name="§Security">${COUNT}</dashboard>`, 'invalid-name'],
    ['<dashboard name="§Board"/>', 'not-applied: nothing to show'],
    [
      `<dashboard name="A" home="true">${COUNT}</dashboard><dashboard name="§B" home="true">${COUNT}</dashboard>`,
      'invalid-view: since A is',
    ],
    [
      `<dashboard name="A"><figure name="a" entity="Person" grid="§Own"/></dashboard>
       <grid name="Own" entity="Person" service-search-method="com.acme.Own.find"><column ref="name"/></grid>`,
      'invalid-view: search method',
    ],
    [
      `<dashboard name="§A">${COUNT}</dashboard>${ADULTS.replace('$record.age > 17', '$record.name = $user')}`,
      'more-open: write grid="Adults"',
    ],
    // A fault elsewhere keeps the default screens from being made.
    [
      `<grid name="Teams" entity="§Tam"/><dashboard name="A"><short-grid name="a" grid="PersonGrid"/></dashboard>`,
      'unknown-reference',
    ],
  ]);

  it('refuses a dashboard for AngularJS', () => {
    expectDiagnostics([{ ui: 'angularjs' }, ...views(`<dashboard name="§Board">${COUNT}</dashboard>`)], 'needs-vue');
  });

  it('opens a grid of every record, and makes one where the model has none', () => {
    assert.equal(modelOf(...board(COUNT)).dashboards[0].tiles[0].grid.name, 'PersonGrid');
    const rule = (effect) => `<security><${effect} dashboard="Board"/></security>`;
    const gridUnder = (effect) => modelOf(...board(COUNT, ADULTS), rule(effect)).dashboards[0].tiles[0].grid;
    const { name, roles, editable, notInMenu } = gridUnder('allow roles="boss"');
    assert.deepEqual([name, roles, editable, notInMenu], ['BoardPersonGrid', ['boss'], false, true]);
    assert.deepEqual(gridUnder('permit-all').roles, []);
  });
});
