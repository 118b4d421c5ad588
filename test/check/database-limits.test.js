import assert from 'node:assert/strict';
import { expectDiagnostics, ID, modelOf } from '../support/model.js';

const model = (body, attributes = '') => `<entities><entity name="Box"${attributes}>${body}</entity></entities>`;
const key = (name) => `<string name="${name}" id="true"/>`;

describe('what a database cannot hold', () => {
  const CASES = [
    ['postgresql', model(`${ID}<double name="§xmin"/>`), 'needs the column xmin of Box'],
    ['postgresql', model(ID, ' table="pg_class"').replace('"Box', '"§Box'), 'needs the name pg_class'],
    ['mariadb', model(`${ID}<long name="§row" column="DB_ROW_ID"/>`), 'takes no column named DB_ROW_ID'],
    ['mariadb', model(['a', 'b', 'c', 'd'].map(key).join('')).replace('"Box', '"§Box'), 'may have 4080'],
  ];
  const NO_MIGRATIONS = '<configurations><migrations value="false"/></configurations>';

  for (const [database, text, message] of CASES)
    it(`is an error on ${database}, a warning elsewhere, and nothing without migrations: ${message}`, () => {
      expectDiagnostics([{ ui: 'vue', database }, text], `database-limit: ${message}`);
      expectDiagnostics([{ ui: 'vue', database: 'h2' }, text], `not-portable: ${message}`);
      expectDiagnostics([{ ui: 'vue', database }, text.replace('§', ''), NO_MIGRATIONS]);
    });

  it('goes away with the name that the hint asks for', () => {
    modelOf(model(`${ID}<double name="xmin" column="x_min"/>`));
  });

  it('is never the name of an index, which gives way to tables, sequences and keys', () => {
    const names = ['email', 'Box_SEQ', 'box_pkey', 'primary', 'ivif_token_pkey', 'own'];
    const indexes = names.map((name, at) => `<long name="f${at}"/><unique-constraint name="${name}" fields="f${at}"/>`);
    const { tables } = modelOf(
      model(`<long name="id" id="true" generator="auto"/>${indexes.join('')}`),
      `<entities><entity name="Email">${ID}</entity></entities>`,
    ).schema;
    assert.deepEqual(
      tables[0].indexes.map(({ name }) => name),
      ['email2', 'Box_SEQ2', 'box_pkey2', 'primary2', 'ivif_token_pkey2', 'own'],
    );
  });
});
