import assert from 'node:assert/strict';
import { runCartridges } from '../../dist/lib/cartridges/registry.js';
import { ID, modelOf } from '../support/model.js';

const project = { name: 'a', package: 'app', database: 'h2', server: 'quarkus', ui: 'vue' };
const entities = (...names) =>
  `<entities>${names.map((name) => `<entity name=${name}>${ID}</entity>`).join('')}</entities>`;

/** The head of each Java class. No two files may declare one class. */
function classesOf(...texts) {
  const files = runCartridges({ model: modelOf(...texts), project }).filter(({ path }) => /java\/app\//.test(path));
  const names = files.map(({ path }) => path.replace(/.*java\//, '').toLowerCase());
  assert.equal(new Set(names).size, names.length);
  return files.map(({ content }) => /(?<=^public .*)class \w+( extends \w+)?/m.exec(content)?.[0]);
}

describe('the names that the generator makes up', () => {
  for (const names of [
    ['"Kite"', '"KiteBase"'],
    ['"KiteBase"', '"Kite"'],
  ])
    it(`leave the user's services theirs, with ${names}`, () => {
      const classes = classesOf(entities(...names));
      assert.ok(classes.includes('class KiteService extends KiteBaseService2'));
      assert.ok(classes.includes('class KiteBaseService extends KiteBaseBaseService'));
    });

  it('give way to the classes that a model declares', () => {
    const classes = classesOf(
      entities('"Kite"', '"KiteGridSearchParam" package="app.ws"'),
      '<services><service name="KiteService"/><service name="Shop"/><service name="ShopBase"/></services>',
      'package app.pay; service Till {} service TillBase {}',
    );
    for (const head of [
      'class KiteService2 extends KiteBaseService',
      'class KiteService extends KiteServiceBase',
      'class Shop extends ShopBase2',
      'class Till extends TillBase2',
      'class KiteGridSearchParam2 extends GridSearchParam',
    ])
      assert.ok(classes.includes(head), `${head} is not among ${classes.join('\n')}`);
  });

  it('give way to a table', () => {
    const { schema } = modelOf(
      '<domain-models><module name="yard"/><entity name="Kite"/><entity name="KiteSeq"/></domain-models>',
    );
    assert.deepEqual(
      schema.sequences.map(({ name }) => name),
      ['YARD_KITE_SEQ2', 'YARD_KITE_SEQ_SEQ'],
    );
  });
});
