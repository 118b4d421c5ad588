import assert from 'node:assert/strict';
import { ID, itDiagnoses, modelOf } from '../support/model.js';

const entities = (body) => `<entities>${body}</entities>`;
const inEntity = (body) =>
  entities(
    `<entity name="A">${ID}${body}</entity><entity name="B">${ID}<string name="text"/><many-to-one name="a" ref="A"/></entity>`,
  );

describe('checking entities', () => {
  itDiagnoses(entities, [
    ['<entity name="§A"><string name="id"/></entity>', 'missing-key: add id="true"'],
    ['<entity name="A"><§lng name="id" id="true"/></entity>', 'unknown-element: did you mean "long"'],
    [`<entity name="§person">${ID}</entity>`, 'invalid-name: did you mean "Person"'],
    [`<entity name="§../Up">${ID}</entity>`, 'invalid-name: only letters'],
    [`<entity name="A" package="§a.class">${ID}</entity>`, 'invalid-name: keyword'],
    [`<entity name="A" table="§x; drop table y">${ID}</entity>`, 'invalid-name: name in the database'],
    [`<§entity table="T">${ID}</entity>`, 'missing-attribute: "name"'],
    [`<entity name="Ab">${ID}</entity><entity name="§AB">${ID}</entity>`, 'duplicate-name: the first is at 0.xml:1:25'],
    [
      `<entity name="A" table="T">${ID}</entity><entity name="§B" table="t">${ID}</entity>`,
      'duplicate-name: a table t',
    ],
    [`<entity name="§A" table="ivif_account">${ID}</entity>`, 'duplicate-name: for itself'],
    ['<entity name="A" extends="B"/><entity name="B" extends="§A"/>', 'invalid-inheritance: would extend itself'],
    [
      `<entity name="A">${ID}</entity><entity name="B" extends="A"><long name="§more" id="true"/></entity>`,
      'invalid-inheritance: those of A',
    ],
    ['<entity name="A"><many-to-one name="§a" ref="A" id="true"/></entity>', 'invalid-relation: contain itself'],
    [`<entity name="A" implements="a.B&lt;c.D§">${ID}</entity>`, 'invalid-name: expected ">"'],
    [`<entity name="A" implements="§Comparable&lt;A>">${ID}</entity>`, 'invalid-inheritance: lacks the methods'],
    [
      `<entity name="A" package="x">${ID}</entity><entity name="A" package="y" table="Y">${ID}</entity><entity name="B">${ID}<many-to-one name="a" ref="§A"/></entity>`,
      'ambiguous-reference: x.A or y.A',
    ],
    ['<selection name="S" from-type="integer"><option name="§X"/></selection>', 'invalid-value: stored as integer'],
    [
      '<selection name="S"><option name="X" value="1"/><option name="Y" value="§1"/></selection>',
      'duplicate-name: the value "1"',
    ],
  ]);

  itDiagnoses(inEntity, [
    ['<string name="s" §requird="true"/>', 'unknown-attribute: did you mean "required"'],
    ['<string name="s" required="§yes"/>', 'invalid-value: true or false'],
    ['<string name="s"/><integer name="§s"/>', 'duplicate-name: a field "s"'],
    ['<string name="s"/><string name="§t" column="s"/>', 'duplicate-name: two fields write the column s'],
    ['<many-to-one name="b" ref="§Bee"/><index fields="b"/>', 'unknown-reference: did you mean "B"'],
    ['<enum name="e" ref="§Missing"/>', 'unknown-reference: no selection'],
    ['<string name="§s" generator="auto"/>', 'invalid-field: must have id="true"'],
    ['<long name="v" version="true"/><long name="§w" version="true"/>', 'invalid-field: more than one version'],
    ['<integer name="§n" min="5" max="1"/>', 'invalid-field: minimum above'],
    ['<string name="§s" pattern="(a"/>', 'invalid-field: no regular expression'],
    ['<string name="§s" pattern="[[a]"/>', 'invalid-field: "[", which Java'],
    ['<string name="§s" pattern="\\y"/>', 'invalid-field: "\\y", which Java'],
    ['<string name="s" pattern="(?i)^\\p{L}{2,}[\\w\\[-]*$"/>'],
    ['<decimal name="§d" precision="2" scale="3"/>', 'invalid-field: scale of 3'],
    ['<boolean name="§b" from-type="integer" true-value="Y"/>', 'invalid-field: "Y" is not one'],
    ['<date name="d" default="§2023-02-30"/>', 'invalid-value: not a value of date'],
    ['<one-to-many name="bs" ref="B" mapped-by="§text"/>', 'invalid-relation: must be a many-to-one'],
    ['<one-to-many name="bs" ref="B" mapped-by="a" order-by="§txt desc"/>', 'unknown-reference: did you mean "text"'],
    [
      '<many-to-one name="b" ref="B"><join-column column="X" ref-column="§idd"/></many-to-one>',
      'unknown-reference: did you mean "id"',
    ],
    ['<index fields="id, §nothing"/>', 'unknown-reference: cannot index'],
    ['<finder name="findIt" where="$record.id = §:id"/>', 'missing-parameter: not in "using"'],
    ['<finder name="§save" using="id"/>', 'duplicate-name: a method "save"'],
    [
      '<operation name="§getId" returns="§strng"/>',
      'duplicate-name: another method',
      'unknown-reference: did you mean "string"',
    ],
    ['<constant name="MAX" type="integer" value="§9999999999"/>', 'invalid-value: not a value of integer'],
  ]);

  it('names tables and columns as JPA does, and quotes only what must be', () => {
    const [table] = modelOf(
      entities(
        `<entity name="Order">${ID}<string name="firstName"/><string name="key"/><string name="c" column="&quot;C&quot;"/><many-to-one name="order" ref="Order"/></entity>`,
      ),
    ).schema.tables;
    assert.deepEqual(
      [table.name, ...table.columns.map(({ name }) => name)],
      ['"Order"', 'id', 'firstName', '"key"', '"C"', 'order_id'],
    );
  });

  it('keeps long names distinct within the limit of every database', () => {
    const long = 'é'.repeat(40);
    const [{ columns, foreignKeys, indexes }] = modelOf(
      inEntity(`<many-to-one name="${long}A" ref="B"/><many-to-one name="${long}B" ref="B"/>`),
    ).schema.tables;
    const names = [...columns, ...foreignKeys, ...indexes].map(({ name }) => name.replaceAll('"', ''));
    assert.equal(new Set(names).size, 7);
    assert.ok(names.every((name) => Buffer.byteLength(name) <= 63));
  });

  it('stores a selection as text unless all its values are numbers', () => {
    const { selections } = modelOf(
      entities(
        '<selection name="A"><option name="X"/></selection><selection name="B"><option name="X" value="1"/></selection>',
      ),
    );
    assert.deepEqual(
      selections.map(({ storedAs, options }) => [storedAs, options[0].value, options[0].title]),
      [
        ['string', 'X', 'X'],
        ['integer', '1', 'X'],
      ],
    );
  });
});
