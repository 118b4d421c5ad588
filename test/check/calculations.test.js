import assert from 'node:assert/strict';
import { runCartridges } from '../../dist/lib/cartridges/registry.js';
import { expectDiagnostics, ID, itDiagnoses, modelOf } from '../support/model.js';

const shop = (order, line = '') => `<entities>
  <entity name="Purchase">${ID}<decimal name="rate"/><integer name="n"/><string name="s"/><date name="due"/>
    <enum name="state" ref="State"/><string name="pin" password="true"/><integer name="raw" formula="1"/>
    <one-to-many name="lines" ref="Line" mapped-by="purchase" cascade="all"/>${order}</entity>
  <entity name="Line">${ID}<many-to-one name="purchase" ref="Purchase"/><many-to-one name="part" ref="Part"/>
    <decimal name="price"/>${line}</entity>
  <entity name="Part">${ID}<decimal name="cost"/></entity>
  <selection name="State"><option name="NEW"/><option name="OLD"/></selection></entities>`;

const project = { name: 'a', package: 'a', database: 'h2', server: 'quarkus', ui: 'vue' };
const filesOf = (...texts) => runCartridges({ model: modelOf(...texts), project });

describe('computed fields', () => {
  itDiagnoses(
    (expression) => shop(`<decimal name="x" computed="${expression}"/>`),
    [
      ['sum($record.lines.price * $record.lines.part.cost) / count($record.lines.price > 1)'],
      ['$record.§rat * 2', 'unknown-reference: did you mean "rate"'],
      ['§rate * 2', 'unknown-reference: write $record.rate'],
      ['$record.rate * §$record.s', 'calculation-type: this is a text, where a number is needed'],
      ['§$record.due', 'calculation-type: holds a number, but this is a date'],
      ['$record.n ? §1 : $record.due', 'calculation-type: do not go together'],
      ['§$record.lines.price', 'invalid-path: put it in sum'],
      ['sum(§$record.rate)', 'invalid-path: through the same collection'],
      ['sum($record.lines.price * §$record.rate)', 'invalid-path: through the same collection'],
      ['sum(§$record.lines)', 'invalid-path: name a field of its items'],
      ['sum(sum(§$record.lines.price))', 'invalid-path: inside another'],
      ['§avg($record.lines.price)', 'expression-syntax: no such function'],
      ['round($record.rate, §$record.n)', 'calculation-type: the places'],
      ['§1e3', 'expression-syntax: in digits'],
      ['§$record.n ** 2', 'expression-syntax: cannot use this'],
      ['$record.n *§', 'expression-syntax: unfinished'],
      ['$record.§raw', 'invalid-path: formula'],
      ['$record.§pin.length', 'invalid-path: password'],
      ['§$record.x + 1', 'circular-calculation: Purchase.x → Purchase.x'],
    ],
  );

  itDiagnoses(shop, [
    ['<integer name="x" computed="§$record.n / 2"/>', 'calculation-type: write round'],
    ['<string name="x" computed="$record.s + §$record.rate"/>', 'calculation-type: a text or a whole number'],
    ['<decimal name="§x" computed="1" unique="true"/>', 'invalid-field: no column'],
    ['<decimal name="§x" computed="1" min="0"/>', 'invalid-field: write a <check>'],
    ['<decimal name="x" computed="1"/><index fields="§x"/>', 'unknown-reference: cannot index'],
  ]);

  it('finds a circle through the items', () => {
    const total = '<decimal name="total" computed="§sum($record.lines.share)"/>';
    const share = '<decimal name="share" computed="$record.price / $record.purchase.total"/>';
    expectDiagnostics(shop(total, share), 'circular-calculation: Purchase.total → Line.share → Purchase.total');
  });

  it('refuses one that doubles at each step, before writing it out', () => {
    const field = (index, mark = '') =>
      `<decimal name="f${index + 1}" computed="${mark}$record.f${index} * $record.f${index}"/>`;
    const fields = [0, 1, 2, 3, 4, 5].map((index) => field(index)).join('');
    expectDiagnostics(shop(`<decimal name="f0"/>${fields}${field(6, '§')}`), 'java-limit: steps');
  });

  it("warns that a view's condition sees it as stored", () => {
    const form = '<views><form name="F" entity="Purchase"><field ref="s" required-if="§$line.x > 1"/></form></views>';
    expectDiagnostics([shop('<decimal name="x" computed="$record.n * 2"/>'), form], 'not-applied: <check>');
  });

  it('is not assigned by ISML', () => {
    const controller = 'package app.entity; controller C { go(Purchase p) { §p.x = 1; } }';
    expectDiagnostics([shop('<integer name="x" computed="$record.n * 2"/>'), controller], 'not-applied: not assigned');
  });

  it('does not close a view to those who may not read an input', () => {
    const line = '<decimal name="margin" computed="$record.price - $record.part.cost"/>';
    const form = '<views><form name="F" entity="Line"><field ref="price"/><field ref="margin"/></form></views>';
    const [{ guards, slots }] = modelOf(
      shop('', line),
      form,
      '<security><allow roles="boss" entity="Part"/></security>',
    ).forms;
    assert.deepEqual([guards, slots.at(-1).key], [[], 'part_cost']);
  });

  it('fetches its inputs for a view that edits one of them, and never those of a check', () => {
    const line = `<integer name="n"/><decimal name="margin" computed="$record.price - $record.part.cost"/>
      <check if="$record.price > $record.n" message="No."/>`;
    const grid = (name, editable) =>
      `<grid name="${name}" entity="Line" editable="true"><column ref="price" editable="${editable}"/><column ref="margin"/></grid>`;
    const { grids } = modelOf(shop('', line), `<views>${grid('A', true)}${grid('B', false)}</views>`);
    assert.deepEqual(
      grids.slice(0, 2).map(({ slots }) => slots.map(({ key }) => key).join()),
      ['id,price,margin,part_cost', 'id,price,margin'],
    );
  });
});

describe('checks', () => {
  itDiagnoses(
    (condition) => shop(`<check if="${condition}" message="No."/>`),
    [
      ["!$record.due || $record.due >= '2024-01-01' &amp;&amp; $record.state !== State.OLD.id"],
      ['$record.state === State.§DONE', 'unknown-reference: no option'],
      ["§$record.state === 'DONE'", 'calculation-type: an option of State and a text'],
      ["§$record.due > 'soon'", 'calculation-type: a date and a text'],
      ["§$record.s > 'a'", 'calculation-type: a number, a date or a time'],
      ['§$record.n = 1', 'expression-syntax: write ==='],
      ['§$line.n > 1', 'unknown-reference: cannot see'],
    ],
  );
});

describe('numbering', () => {
  itDiagnoses(
    (attributes) => shop(`<string name="${attributes}"/>`),
    [
      ['x" numbering="{year}/{0}-{year}" required="true'],
      ['x" numbering="§A-{year}', 'invalid-value: needs one {0000}'],
      ['x" numbering="§{00}-{00}', 'invalid-value: needs one {0000}'],
      ['x" numbering="§{month}-{00}', 'invalid-value: needs one {0000}'],
      ['§x" numbering="A-{year}-{000}" length="9', 'invalid-field: its numbers have 10 characters'],
      ['§x" numbering="{0}" default="a', 'invalid-field: it has a default'],
      ['x" counter="§a', 'not-applied: only a field with a numbering'],
    ],
  );

  it('goes on from the counter of a former name', () => {
    const files = filesOf(shop('<string name="x" numbering="{0}" renamed-from="y"/>'));
    const { content } = files.find(({ path }) => path.endsWith('/Purchase.java'));
    assert.match(content, /counter = "Purchase.x", formerCounter = "Purchase.y"/);
  });
});

describe('a model without calculations', () => {
  const partsOf = (order) => {
    const files = filesOf(shop(order));
    const folders = files.flatMap(
      ({ path }) => /\/((?:ja|ivif)\/(?:calculations|checks|numbers))\//.exec(path)?.[1] ?? [],
    );
    const hasLibrary = files.find(({ path }) => path === 'package.json').content.includes('big.js');
    return [...new Set(folders), ...(hasLibrary ? ['big.js'] : [])];
  };

  it('gets none of their runtime, and each brings only its own', () => {
    assert.deepEqual(partsOf(''), []);
    assert.deepEqual(partsOf('<string name="x" numbering="{0}"/>'), ['ja/numbers']);
    assert.deepEqual(partsOf('<check if="$record.n" message="No."/>'), ['ja/checks', 'ivif/calculations', 'big.js']);
  });
});
