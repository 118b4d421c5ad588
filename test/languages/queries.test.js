import assert from 'node:assert/strict';
import { JpqlWriter } from '../../dist/lib/cartridges/server/jpql.js';
import { inGrid, itDiagnoses, modelOf } from '../support/model.js';

const where = (condition) => inGrid('', `<query><where>${condition}</where></query>`);
const inAction = (query) =>
  inGrid('', '', `<action-open-view name="open" grid-name="People"><query>${query}</query></action-open-view>`);

describe('queries', () => {
  const written = [
    ["$record.team.name = 'a :b $record''s'", "left join r.team j1 | j1.name = 'a :b $record''s'"],
    ['5 = $record.team OR $record.team.id != 6', ' | 5 = r.team.id or r.team.id <> 6'],
    ['NOT $record.active and ($record.age = null)', ' | not (r.active = true) and (r.age is null)'],
    ["$record.state in ('o', NEW, State.OLD)", ' | r.state in (:c1, :c2, :c3)'],
    ['$record member of $record.team.members', 'left join r.team j1 | r member of j1.members'],
    [
      'exists (select group from Person group where group.team.name = $record.team.name)',
      'left join r.team j2 | exists (select j1 from Person j1 where j1.team.name = j2.name)',
    ],
    [
      "trim(leading '0' from $record.name) like cast($record.age as string)",
      " | trim(leading '0' from r.name) like cast(r.age as String)",
    ],
  ];
  for (const [condition, expected] of written) {
    it(`writes ${condition}`, () => {
      const { query } = modelOf(...where(condition)).grids[0];
      const writer = new JpqlWriter(query);
      const jpql = writer.write(query.where);
      assert.equal(`${writer.joins} | ${jpql}`, expected);
    });
  }

  it('types each parameter by its use', () => {
    const { query } = modelOf(
      ...inAction(
        '<where>(:a is null or $record.born > :a) and $record.state in :b and $record.team = :c and lower($record.name) like :d</where>',
      ),
    ).actions[0];
    assert.deepEqual(
      query.parameters.map(({ name, type }) => `${name} ${type.entity?.name ?? type.type}${type.list ? '[]' : ''}`),
      ['a date', 'b enum[]', 'c Team', 'd string'],
    );
  });

  itDiagnoses(where, [
    ['$record.age &lt; 3 AND $record.§nmae = 1', 'unknown-reference: did you mean "name"'],
    ['<![CDATA[$record.age < 3 AND\r\n]]><!-- and --> §age = 1', 'unknown-reference: write $record.age'],
    ['$record.age =§', 'query-syntax: expected a value, found the end'],
    ['$record.age = 1 §$record.age', 'query-syntax: unexpected'],
    ['$record.name = §"x"', 'query-syntax: single quotes'],
    ['$record.age = §$record.name', 'query-type: expected a number, found string'],
    ["$record.state = §'NWE'", 'query-type: did you mean "NEW"'],
    ["$record.born > §'soon'", 'query-type: not a value of date'],
    ['§$record.name', 'query-type: expected boolean'],
    ['§$record.team.members = 1', 'query-type: a collection'],
    ['§$record.scratch is null', 'invalid-path: transient'],
    ["§lowr($record.name) = 'a'", 'unknown-reference: did you mean "lower"'],
    ['§length($record.name, 2) = 1', 'query-type: takes 1 argument'],
    ['§count($record) > 1', 'query-type: only be used in a subquery'],
    ['$record.id in (select p.id from §Persn p)', 'unknown-reference: did you mean "Person"'],
    ['$record.age = §:age', 'missing-parameter: add <parameter name="age"'],
    [`§${'('.repeat(9000)}1${')'.repeat(9000)}`, 'query-syntax: nested too deeply'],
  ]);

  itDiagnoses(inAction, [
    ['<from>§Person p</from>', 'query-syntax: starts with $record'],
    ['<from>$record join §$record.name n</from><where>n.x = 1</where>', 'query-type: not a relation'],
    ['<where>$record.age = :a and $record.name = §:a</where>', 'query-type: integer elsewhere'],
    ['<where>$record.age = :a</where><parameter name="a" value="§old"/>', 'invalid-value: not a value of integer'],
    ['<where>$record.age = :age</where><parameter name="§aeg" value="1"/>', 'unknown-reference: did you mean "age"'],
    [
      '<where>$record.age = :a</where><parameter name="a" value="§$inject(Bean).get()"/>',
      'invalid-value: full name of a class',
    ],
    [
      '<where>$record.age = :a</where><parameter name="a" value="$inject(a.Bean).get§("/>',
      'invalid-value: has no partner',
    ],
    ['<where>$record.state = :a</where><parameter name="a" value="State.§NWE"/>', 'invalid-value: no option'],
  ]);
});
