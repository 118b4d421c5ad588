import assert from 'node:assert/strict';
import { controllersCartridge } from '../../dist/lib/cartridges/controllers/cartridge.js';
import { check, expectDiagnostics, itDiagnoses, modelOf, PEOPLE } from '../support/model.js';

const SHOP = `package shop;
  entity Item { String name; Integer count; Date made; }
  entity Tool extends Item;
  page Items(Collection<Item> items) { }`;

const inAction = (statements) => [
  `package shop; controller Stock { has Persistence<Item> items; run(Item item) { ${statements} } }`,
  SHOP,
];

describe('ISML', () => {
  describe('declarations', () =>
    itDiagnoses(
      (text) => `package a; ${text}`,
      [
        ['entity Person { String name; §Data dob; }', 'unknown-reference: did you mean "Date"'],
        ['entity A { String ^entity; } entity B extends A;'],
        ['entity A { String name; } entity §A { }', 'duplicate-name'],
        ['entity A { Array<B> all opposite §ownr; } entity B { A owner; }', 'unknown-reference: "owner"'],
        ['entity A { String name must be §NotNul; }', 'unknown-reference: "NotNull"'],
        ['entity A { String §; Integer n; } entity B { Integer §= 3; }', 'isml-syntax', 'isml-syntax'],
        ['page P(Array<String> all) { Text("All", §all, 20, 1); }', 'not-applied: as text'],
        ['entity A { String name; } §/* never closed', 'isml-syntax'],
        ['service S<T> { native Array<T> all(); T first() { return all().get(0); } }'],
        ['controller C { go() { -> go() } } page P() controlledBy C { Label("a") Button("b") -> go() }'],
        ['controller C { go() { } } page P() controlledBy C { §Buton("b") -> go(); }', 'unknown-reference: "Button"'],
      ],
    ));

  it("writes a page in Java with the model's names, and numbers those that would clash", () => {
    const model = modelOf(
      SHOP,
      `package shop; controller Stock { keep(Item item, String note) { } }
      page Shelf(Collection<Item> items, String itemFrame) controlledBy Stock {
        note = Text("Note", "", 20, 1);
        for (Item item in items) {
          if (item.count > 0) { Label(item.name); Label(item.name); }
          Text("Name", item.name, 20, 1);
          Button("Keep") -> keep(item, note);
        }
      }`,
    );
    const files = controllersCartridge.generate({ model, project: { server: 'quarkus' } });
    const { content } = files.find(({ path }) => /\/Shelf\w*\.java$/.test(path));
    for (const line of [
      'frame.input("noteText", note)',
      'Frame itemFrame2 = frame.turn("eachItem", item);',
      'itemFrame2.test("ifItemCount", ',
      'itemFrame2.show("itemNameLabel2", "text", ',
      'itemFrame2.offer("keepButton", true, "noteText itemNameText", item, note);',
    ])
      assert.ok(content.includes(line), `${line} is not in\n${content}`);
  });

  describe('actions', () =>
    itDiagnoses(inAction, [
      ['Array<Item> all = items.findAll(); show Items(all);'],
      ['items.save(new Tool); for (Item each; in items.findAll()) { item.count += each.count; }'],
      ['Integer n = §item.name;', 'type-mismatch'],
      ['if (§item.name) { }', 'type-mismatch'],
      ['§item.id = 3;', 'not-applied: generated'],
      ['Tool tool = §item;', 'type-mismatch'],
      ['item.§nmae = "x";', 'unknown-reference: "name"'],
      ['show §Itms(items.findAll());', 'unknown-reference: "Items"'],
      ['-> §runn(item);', 'unknown-reference: "run"'],
    ]));

  it('counts positions alike with CRLF', () => {
    expectDiagnostics('package a;\r\n\r\n// note\r\nentity A {\r\n\t§Strng name;\r\n}\r\n', 'unknown-reference');
  });

  it('prefers its own package, then imports', () => {
    const { entities } = modelOf(`package a; entity One { String name; }
      package b; import a.*; entity Two { One one; }
      package c; entity One { Integer size; } entity Three { One one; }`);
    const target = (name) => entities.find((entity) => entity.name === name).fields.at(-1).target.package;
    assert.deepEqual([target('Two'), target('Three')], ['a', 'c']);
  });

  it('stores the order of an Array, unless the project began before it did', () => {
    const text =
      'package a; entity Stop { Route route; } entity Route { Array<Stop> stops; Array<Stop> own opposite route; Set<Stop> seen; }';
    const columnsWith = (earlierDefaults) =>
      check({ ui: 'vue', earlierDefaults }, text).model.schema.tables.map(({ columns }) => columns.at(-1).name);
    assert.deepEqual(columnsWith([]), ['routePosition', 'version', 'item_position', 'seen_id']);
    assert.deepEqual(columnsWith(['isml-array-order']), ['route_id', 'version', 'stops_id', 'seen_id']);
  });

  it('keeps the order of an Array through a rename, also where a field has the usual name of the position', () => {
    const { schema } = modelOf(`package a; entity Stop { Route line renamedFrom route; Integer routePosition; }
      entity Route { Array<Stop> stops opposite line; }`);
    const position = schema.tables[0].columns.find(({ name }) => name === 'linePosition');
    assert.deepEqual(position.formerOrigins, ['routePosition2']);
  });

  it('lets a chooser of records write their key, and nothing else of another type', () => {
    const page = (value) =>
      `package a; entity Pier; entity Boat { Integer pierId; Date built; } page P(Boat boat, Array<Pier> piers) { ComboChooser("", ${value}, null); }`;
    assert.equal(modelOf(page('piers, boat.pierId')).pages[0].content[0].input.keyed.key.name, 'id');
    expectDiagnostics(page('§piers, boat.built'), 'type-mismatch: expected Collection<Date>');
  });

  it('shares one model with XML', () => {
    const model = modelOf(
      PEOPLE,
      'package a; entity Note { Person author; } page Show(Person person) { Label(person.team.name); }',
      '<views><grid name="Notes" entity="Note"><column ref="author.name"/></grid></views>',
    );
    assert.deepEqual(model.entities.map(({ name }) => name).sort(), ['Note', 'Person', 'Team']);
  });
});
