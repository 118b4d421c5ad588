import assert from 'node:assert/strict';
import { serverCartridge } from '../../dist/lib/cartridges/server/cartridge.js';
import { planMigrations } from '../../dist/lib/schema/plan.js';
import { modelOf } from '../support/model.js';

const KEY = '<long name="id" id="true" generator="auto"/>';
const entity = (name, body = '', attributes = '') =>
  `<entity name="${name}" history="true" ${attributes}>${/extends/.test(attributes) ? '' : KEY}${body}</entity>`;
const text = (name, former) => `<string name="${name}" ${former ? `renamed-from="${former}"` : ''}/>`;

/** The migrations after each of these models in turn. */
function migrate(history, ...models) {
  return models.reduce((before, body) => {
    const wanted = modelOf(`<entities>${body}</entities>`).schema;
    const { migrations, refusals } = planMigrations({ history: before, wanted });
    assert.deepEqual(refusals, []);
    // As they are read back from their files.
    return [...before, ...JSON.parse(JSON.stringify(migrations))];
  }, history);
}

function filesOf(body, schemaHistory, ...others) {
  const model = modelOf(`<entities>${body}</entities>`, ...others);
  return serverCartridge.generate({ model, project: { name: 'shop', server: 'quarkus' }, schemaHistory });
}

/** The texts in an entity's definition, a line for itself and for each field. A present name precedes a stored one. */
function namesIn(files, name) {
  const { content } = files.find(({ path }) => path.endsWith(`/${name}History.java`));
  return content.split('\n').flatMap(
    (line) =>
      line
        .match(/"[^"]*"/g)
        ?.join(' ')
        .replaceAll('"', '') ?? [],
  );
}

const namesAfter = (name, ...models) => namesIn(filesOf(models.at(-1), migrate([], ...models)), name);

describe('the names under which a history is stored', () => {
  it('stay through renames, also once the model no longer says them', () => {
    const models = [
      entity('Book', text('title')),
      entity('Novel', text('heading', 'title'), 'renamed-from="Book"'),
      entity('Novel', text('caption', 'heading')),
      entity('Novel', text('caption')),
    ];
    assert.deepEqual(namesAfter('Novel', ...models), ['Book', 'caption title']);
  });

  it('follow a swap, and are not passed on to a new field or entity', () => {
    const first = entity('Book', text('a') + text('b'));
    assert.deepEqual(namesAfter('Book', first, entity('Book', text('a', 'b') + text('b', 'a'))), [
      'Book',
      'a b',
      'b a',
    ]);
    const renamed = entity('Novel', text('c', 'a'), 'renamed-from="Book"');
    const reused = entity('Novel', text('c') + text('a')) + entity('Book', text('z'));
    assert.deepEqual(namesAfter('Novel', first, renamed, reused), ['Book', 'c a', 'a a~2']);
    assert.deepEqual(namesAfter('Book', first, renamed, reused), ['Book~2', 'z']);
  });

  it('follow options that are renamed and swapped', () => {
    const withOptions = (options) =>
      `${entity('Book', '<enum name="state" ref="State"/>')}<selection name="State">${options}</selection>`;
    const models = [
      '<option name="A"/><option name="B"/><option name="C"/>',
      '<option name="A" renamed-from="B"/><option name="B" renamed-from="A"/><option name="D" value="C"/>',
      '<option name="A"/><option name="B"/><option name="D" value="C"/><option name="C" value="c"/>',
    ];
    assert.deepEqual(namesAfter('Book', ...models.map(withOptions)), ['Book', 'state A B B A D C C C~2']);
  });

  for (const strategy of ['single-table', 'joined', 'table-per-class'])
    it(`follow an entity into a ${strategy} hierarchy, and a field up to the superclass`, () => {
      const item = entity('Item', text('label', 'title'), `inheritance="${strategy}"`);
      const models = [
        entity('Book', text('title') + text('isbn')),
        item + entity('Book', text('isbn'), 'extends="Item"'),
        item + entity('Novel', text('code', 'isbn'), 'extends="Item" renamed-from="Book"'),
      ];
      assert.deepEqual(namesAfter('Novel', ...models), ['Book', 'label title', 'code isbn']);
    });

  it('follow both ends of a collection', () => {
    const model = (lines, owner, tags) =>
      entity(
        'Bill',
        `<one-to-many name="${lines}" ref="Line" mapped-by="${owner[0]}"/><many-to-many ${tags} ref="Line"/>`,
      ) + entity('Line', `<many-to-one name="${owner[0]}" ${owner[1] ?? ''} ref="Bill"/>`);
    const models = [
      model('lines', ['bill'], 'name="tags"'),
      model('items', ['invoice', 'renamed-from="bill"'], 'name="marks" renamed-from="tags"'),
    ];
    assert.deepEqual(namesAfter('Bill', ...models), ['Bill', 'items Line.bill', 'marks tags']);
  });

  it('take in the history of a field that says renamed-from late', () => {
    const models = [text('title'), text('heading'), text('heading', 'title')].map((body) => entity('Book', body));
    assert.deepEqual(namesAfter('Book', ...models), ['Book', 'heading heading title']);
  });

  it('are the same after a merge as on each branch', () => {
    const base = migrate([], entity('Book', text('title')));
    const ours = migrate(base, entity('Novel', text('title'), 'renamed-from="Book"'));
    const theirs = migrate(base, entity('Book', text('heading', 'title') + text('isbn')));
    const merged = entity('Novel', text('heading') + text('isbn'));
    const history = migrate([...ours, ...theirs.slice(base.length)], merged);
    assert.deepEqual(namesIn(filesOf(merged, history), 'Novel'), ['Book', 'heading title', 'isbn']);
  });

  it('are read from renamed-from in a project without migrations', () => {
    const model = entity('Novel', text('heading', 'title'), 'renamed-from="Book"');
    const files = filesOf(model, [], '<configurations><migrations value="false"/></configurations>');
    assert.deepEqual(namesIn(files, 'Novel'), ['Novel Book', 'heading heading title']);
  });

  it('cost a project without a history no file', () => {
    const optional = (body) => filesOf(body, []).filter(({ path }) => /history|secrets\//i.test(path));
    assert.deepEqual(optional(`<entity name="Book">${KEY}</entity>`), []);
    assert.ok(optional(entity('Book')).length > 0);
  });
});
