import assert from 'node:assert/strict';
import { codeMarkup } from '../../dist/lib/cartridges/angularjs/code-markup.js';
import { ControllerScript } from '../../dist/lib/cartridges/angularjs/controller-script.js';
import { inGrid, itDiagnoses, modelOf } from '../support/model.js';

const ANGULARJS = { ui: 'angularjs' };
const ACTION =
  '<action-open-view name="open" grid-name="People"><query><where>$record.id = :id</where></query></action-open-view>';
const withCode = (markup) => [ANGULARJS, ...inGrid('', `<code><![CDATA[${markup}]]></code>`, ACTION)];

describe('<code> for AngularJS', () => {
  itDiagnoses(withCode, [
    [
      '<my-tag my-option="a b, it\'s" ng-pattern="/^\\d+$/" title="$line" bs-tooltip>{{ ::x | anyFilter:{a: 1} }}</my-tag>',
    ],
    ['<my-tag for-person="$line.§nmae"></my-tag>', 'unknown-reference: "name"'],
    ['<i ng-repeat="x in [State.§NEWW.id] track by x"></i>', 'unknown-reference: "NEW"'],
    ['{{ $line.§pin }}', 'invalid-path: password'],
    ['<b ng-if="$line.age &gt; §* 2"></b>', 'expression-syntax: "*" is not a primary expression'],
    ['{{ $line.age §+ }}', 'expression-syntax: unfinished'],
    ["{{ $line.name + §'open }}", 'expression-syntax: unterminated quote'],
    ['{{ $line.age §?? 0 }}', 'expression-syntax: AngularJS has no ??'],
    ['<a ng-click="$action(§opne)({id: 1})"></a>', 'unknown-reference: "open"'],
    ['<a ng-click="$action(§open)()"></a>', 'missing-parameter: id'],
    ['<a ng-click="§$action(open)(1)"></a>', 'expression-syntax: an action is called as in'],
    ['<a my-click="$action(open)§({id: 1}"></a>', 'expression-syntax: never closed'],
    ['<input ng-model="§$line.age">', 'read-only-column: never saved'],
    ['<b §onclick="go()"></b>', 'not-applied: write ng-click'],
    ['<td §sortable="\'name\'"></td>', "not-applied: ngTable's"],
  ]);

  for (const [markup, expected] of [
    ["{{ '$line.age' + a.$line + $line['team'].name.length }}", "{{ '$line.age' + a.$line + $line.team_name.length }}"],
    ['<b ng-class="{State: $record.state == State.OLD.id}"></b>', '<b ng-class="{State: $record.state == \'o\'}"></b>'],
    [
      '<b ng-show="$isDirty($line) && a < b">a &lt;b&gt; &amp;amp;</b>',
      '<b ng-show="$row.isDirty && a < b">a &lt;b> &amp;amp;</b>',
    ],
    ['<b on-x=\'$inject("my.service").go("a")\'></b>', '<b on-x="my_service.go(&quot;a&quot;)"></b>'],
    [
      '<a ng-click="$action(open)({\'id\': f([1, $line.age], 2)}); done()"></a>',
      '<a ng-click="$row.open(\'open\', { id: f([1, $line.age], 2) }); done()" ivif-needs="open"></a>',
    ],
  ])
    it(`rewrites only the references in ${markup}`, () => {
      const model = modelOf(...withCode(markup));
      const { nodes } = model.grids[0].cells[1];
      assert.equal(codeMarkup(new ControllerScript(model), nodes), `<td>${expected}</td>`);
    });

  it('has what it reads fetched', () => {
    const { slots } = modelOf(...withCode('<my-tag of="$line.team.name | x">{{$record.born}}</my-tag>')).grids[0];
    assert.deepEqual(
      slots.map(({ key }) => key),
      ['id', 'name', 'team_name', 'born'],
    );
  });
});
