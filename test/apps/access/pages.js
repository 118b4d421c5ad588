import assert from 'node:assert/strict';
import { widgetsWith } from '../../support/crawler.js';
import { fresh } from '../../support/field-service.js';

export function describePages(app) {
  const open = (user, entry) => app.as(user).ok('_pages/open', { body: { entry: `desk.${entry}` } });

  /** Presses a button, in the last turn of its loop whose data has this text. */
  function press(user, { token, data }, button, { text, values = {} } = {}) {
    const turn =
      text &&
      Object.values(data)
        .flat()
        .findLast((each) => JSON.stringify(each).includes(text));
    const { offer } = widgetsWith('offer', turn ?? data).find(({ id }) => id.startsWith(button));
    return app.as(user).request('_pages/act', { body: { token, offer, values } });
  }

  const inputs = ({ data }) => widgetsWith('input', data).map(({ input }) => input);

  it('disable the inputs that a user cannot use, and save the rest', async () => {
    const login = fresh('Worker');
    const { id } = await app.admin.create('workerForm', { login, wage: 5, grade: 'A', diagnosis: 'Flu' });
    const { json: page } = await press('tech1', await open('tech1', 'Desk.crew'), 'edit', { text: login });
    assert.deepEqual(
      inputs(page).map(({ value, disabled }) => [value, disabled]),
      [
        [null, true],
        [null, true],
        ['A', true],
      ],
    );
    assert.equal((await press('tech1', page, 'keep', { values: { 1: 9 } })).status, 400);
    assert.equal((await press('tech1', page, 'keep')).status, 200);
    assert.equal((await app.admin.load('workerForm', { id })).wage, 5);
  });

  it('save nothing that code has made of a closed value, and find nothing by one', async () => {
    const [login, diagnosis] = [fresh('Worker'), fresh('Illness')];
    await app.admin.create('workerForm', { login, wage: 5, diagnosis });
    for (const [user, status, isFound] of [
      ['tech1', 403, false],
      ['office', 200, true],
    ]) {
      const crew = await open(user, 'Desk.crew');
      assert.equal((await press(user, crew, 'raise', { text: login })).status, status);
      const { text } = await press(user, await open(user, 'Desk.crew'), 'find', { values: { 0: diagnosis } });
      assert.equal(text.includes(login), isFound);
    }
  });

  it('refuse to move a record out of reach, and stop showing one that has left it', async () => {
    const subject = fresh('Memo');
    const memo = await app.as('tech1').create('privateMemoForm', { subject, author: 'tech1' });
    const { json: page } = await press('tech1', await open('tech1', 'Desk.inbox'), 'open', { text: subject });
    assert.equal((await press('tech1', page, 'file', { values: { 1: 'tech2' } })).status, 403);
    assert.equal((await app.as('tech1').load('privateMemoForm', { id: memo.id })).author, 'tech1');

    app.database.query(
      `update memo set author = 'tech2' where id = ${memo.id}`.replace(
        'memo',
        app.kind === 'mariadb' ? 'Memo' : 'memo',
      ),
    );
    assert.doesNotMatch(
      JSON.stringify(await app.as('tech1').ok('_pages/show', { body: { token: page.token } })),
      new RegExp(subject),
    );
  });

  it('show what an action could read in the role that it ran as', async () => {
    await app.admin.create('workerForm', { login: fresh('Worker'), wage: 4711.25 });
    assert.match(JSON.stringify(await open('office', 'Accounting.payroll')), /4711\.25/);
  });
}
