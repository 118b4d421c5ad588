import assert from 'node:assert/strict';
import { inBatches } from '../../dist/lib/cartridges/migrations/batches.js';

const tables = (count) => Array.from({ length: count }, (_, index) => `create table if not exists t${index} (id int)`);
const commitsIn = (statements) => inBatches(statements).filter((sql) => sql === 'commit').length;

describe('a migration for PostgreSQL', () => {
  it('commits on the way only if it is long', () => {
    assert.deepEqual([commitsIn(tables(1000)), commitsIn(tables(2500))], [0, 2]);
  });

  it('commits nothing that could not be done again', () => {
    assert.equal(commitsIn([...tables(1500), 'alter table t1 rename to u', ...tables(1500)]), 1);
  });
});
