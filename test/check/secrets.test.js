import assert from 'node:assert/strict';
import { ID, expectDiagnostics, itDiagnoses, modelOf } from '../support/model.js';

const inSafe = (body, attributes = '') =>
  `<entities><entity name="Safe" ${attributes}>${ID}<string name="code" encrypted="true"/>${body}</entity></entities>`;
const inGrid = (body) => [
  inSafe(''),
  `<views><grid name="Safes" entity="Safe"><column ref="code"/>${body}</grid></views>`,
];

describe('checking hashed and encrypted fields', () => {
  itDiagnoses(inSafe, [
    ['<string name="§pin" hashed="true" encrypted="true"/>', 'invalid-field: both hashed and encrypted'],
    ['<string name="§pin" hashed="true" password="false"/>', 'invalid-field: must be a password'],
    ['<string name="§pin" hashed="true" unique="true"/>', 'invalid-field: is hashed, so it cannot be unique'],
    ['<string name="§iban" encrypted="true" display-name="true"/>', 'invalid-field: cannot name its record'],
    ['<string name="§iban" encrypted="true" transient="true"/>', 'invalid-field: must be stored'],
    ['<text name="§iban" encrypted="true" postgresql-type="jsonb"/>', 'invalid-field: the type of its column'],
    ['<index fields="§code"/>', 'invalid-path: "code" is encrypted'],
    ['<finder name="findByCode" using="§code"/>', 'invalid-path: "code" is encrypted'],
    ['<finder name="findSorted" order-by="§code" all="true"/>', 'invalid-path: "code" is encrypted'],
    ['<many-to-many name="others" ref="Safe" order-by="§code"/>', 'invalid-path: "code" is encrypted'],
  ]);

  itDiagnoses(inGrid, [
    ["<query><where>lower(§$record.code) = 'a'</where></query>", 'query-type: can only ask whether it IS NULL'],
    ['<query><default-order-by>§$record.code</default-order-by></query>', 'query-type: "code" is encrypted'],
    ['<query><where>$record.code IS NOT NULL</where></query>'],
  ]);

  it('gives their columns room, and lets no grid search them', () => {
    const { schema, grids } = modelOf(inSafe('<string name="pin" hashed="true" length="8"/>'));
    const [, code, pin] = schema.tables[0].columns;
    assert.deepEqual([code.type, pin.length], ['text', 60]);
    const shown = grids[0].slots.filter(({ key }) => key !== 'id');
    assert.deepEqual(
      shown.map(({ key, filterable, sortable }) => [key, filterable, sortable]),
      [['code', false, false]],
    );
  });
});

describe('checking a history', () => {
  const asking = (attributes) => inSafe('', attributes).replace('"Safe"', '"§Safe"');

  it('warns where nothing would be recorded', () => {
    expectDiagnostics(asking('history="true" readonly="true"'), 'not-applied: read-only, so it has no history');
    expectDiagnostics(inSafe('<string name="§a" transient="true" history="true"/>'), 'not-applied: it is not stored');
  });

  it('warns that AngularJS does not show it', () => {
    expectDiagnostics([{ ui: 'angularjs' }, asking('history="true"')], 'not-applied: an AngularJS form does not show');
  });
});
