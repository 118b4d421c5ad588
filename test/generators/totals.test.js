import assert from 'node:assert/strict';
import { expectDiagnostics, ID, inGrid, itDiagnoses } from '../support/model.js';
import { Project } from '../support/project.js';
import { yo } from '../support/yeoman.js';

describe('the totals of a grid', () => {
  let project;
  const grid = () => project.read('src/main/ivif/views/Bills.xml');

  itDiagnoses(
    (column) => inGrid('', column),
    [
      ['<column ref="age" total="true"/><column ref="born" total="false"/>'],
      ['<column ref="§born" total="true"/>', 'invalid-view: it is not a number'],
      ['<column ref="§team" total="true"/>', 'invalid-view: it is not a number'],
    ],
  );

  it('need Vue', () => {
    expectDiagnostics([{ ui: 'angularjs' }, ...inGrid('', '<column ref="§age" total="true"/>')], 'needs-vue');
  });

  it('are asked for among the new columns of numbers', async () => {
    project = Project.create();
    project.setEntities(
      `<entity name="Bill">${ID}<string name="payer"/><decimal name="net"/><integer name="days"/></entity>`,
    );
    const answers = { entity: 'Bill', name: 'Bills', columns: ['payer', 'net', 'days'], totals: ['net'] };
    assert.ok((await yo(project, 'grid', { answers })).asked.includes('totals'));
    assert.match(grid(), /"payer"\/>\s*<column ref="net" total="true"\/>\s*<column ref="days"\/>/);
  });

  it('are given by a flag, which takes only columns of numbers', () => {
    const before = project.snapshot();
    assert.match(project.run('grid', 'Bills', '--totals', 'id').output, /Bills has no column "id"/);
    assert.match(project.run('grid', 'Bills', '--totals', 'payer').output, /"payer" can have no total/);
    assert.deepEqual(project.snapshot(), before);
    project.ok('grid', 'Bills', '--columns', 'id', '--totals', 'days');
    assert.match(grid(), /<column ref="days" total="true"\/>\s*<column ref="id"\/>/);
  });

  it('follow a field that is renamed, and go with one that is removed', () => {
    project.ok('rename', 'Bill.net', 'gross');
    project.ok('remove', 'Bill.days', '--cascade', '--allow-data-loss', '--yes');
    assert.deepEqual(grid().match(/"\w+" total/g), ['"gross" total']);
  });
});
