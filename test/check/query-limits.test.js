import { expectDiagnostics, ID } from '../support/model.js';

const repeat = (count, item) => Array.from({ length: count }, (_, index) => item(index)).join('');

describe("checking a view's query", () => {
  const tree = `<entities><entity name="Node">${ID}<string name="name"/>${repeat(8, (index) => `<many-to-one name="r${index}" ref="Node"/>`)}</entity></entities>`;
  /** Eight tables, and one more for each column. */
  const grid = (name, count, leaf) => {
    const columns = repeat(count, (index) => `<column ref="r${index % 8}.r${index >> 3}.${leaf}"/>`);
    return `<views><grid name="${name}" entity="Node">${columns}</grid></views>`;
  };

  it('counts the tables that MariaDB would join', () => {
    expectDiagnostics([tree, grid('Nodes', 52, 'name')]);
    expectDiagnostics([tree, grid('Nodes', 64, 'id')]);
    expectDiagnostics([tree, grid('§Nodes', 53, 'name')], 'not-portable: 61 tables in one query, and Nodes needs 62');
    expectDiagnostics([{ ui: 'vue', database: 'mariadb' }, tree, grid('§Nodes', 53, 'name')], 'database-limit');
  });

  it('counts the values that PostgreSQL would select', () => {
    const wide = `<entities><entity name="Wide">${ID}<many-to-one name="next" ref="Wide"/>${repeat(832, (index) => `<boolean name="b${index}"/>`)}</entity></entities>`;
    const columns = repeat(832, (index) => `<column ref="b${index}"/><column ref="next.b${index}"/>`);
    const views = `<views><grid name="§All" entity="Wide">${columns}</grid></views>`;
    expectDiagnostics([wide, views], 'not-portable: 1664 values in one query, and All needs 1665');
  });
});
