import assert from 'node:assert/strict';
import { ModuleScript } from '../../dist/lib/cartridges/vue/module.js';
import { expectDiagnostics, inGrid, itDiagnoses, modelOf } from '../support/model.js';

const ACTION = `<action-open-view name="openTeam" grid-name="People"><query>
  <where>$record.team.id = :teamId and $record.age > :age</where><parameter name="age" value="1"/></query></action-open-view>`;
const onOpen = (expression) =>
  inGrid(`on-open="${expression}"`, '<query><from>$record left join $record.team t</from></query>', ACTION);
const editableIf = (expression) => inGrid('editable="true"', `<column ref="age" editable-if="${expression}"/>`);
const inCode = (markup) => inGrid('', `<code><![CDATA[${markup}]]></code>`);

describe('expressions', () => {
  const written = [
    ["$line.team.name + '$line.age'", "row.line.team_name + '$line.age'"],
    ["$record(t)['name'].length", 'row.record.t_name?.length'],
    ['$line.team_name', 'row.line.team_name'],
    ['(1 + 2) * -(3 - (4 - 5)) + (1 ?? (2 || 3))', '(1 + 2) * -(3 - (4 - 5)) + (1 ?? (2 || 3))'],
    [
      '[State.OLD.id, State.OLD.title, State.titlesByValue[$line.state]]',
      "['o', 'OLD', State.titlesByValue?.[row.line.state]]",
    ],
    ['[1].some(row => row > $line.age); $isDirty()', '[1].some((row_) => row_ > row.line.age), row.viewIsDirty'],
    ['`a${$line.age}&lt;/script>`', "'a' + row.line.age + '\\u003c/script>'"],
  ];
  for (const [expression, expected] of written)
    it(`writes ${expression}`, () =>
      assert.equal(new ModuleScript().write(modelOf(...onOpen(expression)).grids[0].onOpen), expected));

  it('fetches what it reads, and lets nothing be filtered by it', () => {
    const { slots } = modelOf(...onOpen('$line.team.name')).grids[0];
    assert.deepEqual(
      slots.map(({ key, inRow, filterable }) => [key, inRow, filterable]),
      [
        ['id', true, false],
        ['name', true, true],
        ['team_name', true, false],
      ],
    );
  });

  it('binds an argument that differs from its parameter only in case', () => {
    const model = expectDiagnostics(onOpen('$action(openTeam)({§teamid: 1})'), 'parameter-case');
    assert.equal(model.grids[0].onOpen.arguments[0].name, 'teamId');
  });

  itDiagnoses(onOpen, [
    ['1 &lt; 2 &amp;&amp; $line.team.§nmae', 'unknown-reference: did you mean "name"'],
    ['$line(§x).name', 'unknown-reference: no alias'],
    ['§$lien.name', 'unknown-reference: did you mean "$line"'],
    ['§name', 'unknown-reference: write $line.name'],
    ['$line.§pin', 'invalid-path: never leaves the server'],
    ['State.§NWE.id', 'unknown-reference: did you mean "NEW"'],
    ['$action(§openTaem)({})', 'unknown-reference: did you mean "openTeam"'],
    ['$action(openTeam)({§team: 1})', 'unknown-reference: did you mean "teamId"'],
    ['$action(§openTeam)()', 'missing-parameter: teamId'],
    ['$action(openTeam)({teamId: 1, §age: 0})', 'not-applied: sets it on the server'],
    ['§$action(openTeam)', 'expression-syntax: never called'],
    ['$line.age +§', 'expression-syntax: unfinished'],
    ['$line.age §1', 'expression-syntax: unexpected "1"'],
    ['§function () {}', 'expression-syntax: function expression'],
    ['§$inject($http).get()', 'unsupported-template: "$http"'],
    ['§$line.age = 1', 'read-only-column: never saved'],
  ]);

  itDiagnoses(editableIf, [
    ["§$inject(a).b = 'x'", 'expression-syntax: write ==='],
    ['§/^a/.test($line.name)', 'browser-only-rule: only the browser'],
    ['$inject(a).b() &amp;&amp; $line.name.trim().length > 0'],
  ]);

  describe('in <code>', () => {
    itDiagnoses(inCode, [
      ["<td data-title=\"'A'\" ng-if=\"$line.active\">{{::$line.born | date:$line.age ? 'a' : 'b' | uppercase}}</td>"],
      ['<td>a &amp; b {{ $line.§nmae }}</td>', 'unknown-reference: did you mean "name"'],
      ['<td><p §ng-switch="$line.age"></p></td>', 'unsupported-template: ng-switch has no Vue translation'],
      ['<td>{{$line.name | §translate}}</td>', 'unsupported-template: "translate"'],
      ['<td><§my-widget></my-widget></td>', 'unsupported-template: <my-widget>'],
      ['<td><§script>alert(1)</script></td>', 'unsupported-template: <script>'],
      [
        '<td §onclick="go()" §uib-tooltip="a"></td>',
        'unsupported-template: onclick',
        'unsupported-template: uib-tooltip',
      ],
      ['<td><input ng-model="§$record.name"></td>', 'expression-syntax: can be set'],
      ['<td><i ng-repeat="a in [1]">{{a}}</i>{{§a}}</td>', 'unknown-reference: cannot see'],
    ]);

    it('takes markup that is not in a CDATA section', () => {
      expectDiagnostics(inGrid('', '<code><td>{{$line.§nmae}}</td></code>'), 'unknown-reference');
    });
  });
});
