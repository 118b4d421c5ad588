import assert from 'node:assert/strict';

const messagesOf = ({ headers }) =>
  JSON.parse(Buffer.from(headers.get('x-ivif-ja-messages'), 'base64').toString()).map(Object.values);

/** The code in test/fixtures/classic/code, which was written for IVIF. `newcomer` is a manager, and no admin. */
export function itRunsCodeWrittenForIvif(currentAdmin) {
  it("runs code that uses IVIF's runtime, QueryDSL 3 and Jackson 1", async () => {
    const answer = await currentAdmin().request('legacy');
    assert.deepEqual(answer.json, { said: '7 false 1 Seen 2 ? editableName 1 true false' });
    assert.deepEqual(messagesOf(answer), [
      [null, 'Last First of 1', 'SUCCESS', 'ALERT'],
      ['Storm', '3 boats at 100%', 'ERROR', 'ALERT'],
    ]);
  });

  it("enforces IVIF's checks of roles", async () => {
    const [admin, newcomer] = [currentAdmin(), currentAdmin().as('newcomer', 'second password')];
    assert.deepEqual(messagesOf(await admin.request('legacy/annotated')), [
      ['Tide', 'No berth for you', 'WARNING', 'MODAL'],
    ]);
    assert.equal(await admin.ok('legacy/checked'), 1);
    for (const path of ['legacy/annotated', 'legacy/checked']) await newcomer.refused(403, path);
  });

  it('lets a search method change its filter, its query and its rows', async () => {
    const names = async (filter) =>
      (await currentAdmin().rows('specificSearchUserGrid', filter)).map(({ name }) => name);
    const filters = [
      { name: 'anyone' },
      { name: 'nobody' },
      { userType: 'DIS' },
      { userType: 'ACTIVE' },
      { testFlag: true },
    ];
    assert.deepEqual(await Promise.all(filters.map(names)), [['LAST'], [], ['LAST'], [], []]);
    assert.deepEqual([await names({ firstName: 'Second,First' }), await names({ firstName: 'Firs' })], [['LAST'], []]);
  });

  it('takes a filter parameter of the type enum, and booleans that are stored as any type', async () => {
    const admin = currentAdmin();
    const count = async (wanted) => (await admin.rows('userByStatusGrid', { wanted })).length;
    assert.deepEqual([await count('DIS'), await count('ACTIVE')], [1, 0]);
    const id = (await admin.rows('flagGrid')).length + 1;
    const flags = { priced: true, weighed: false, closed: true, noted: false };
    await admin.create('flagGrid', { id, ...flags });
    const [found] = await admin.rows('flagGrid', { id, ...flags });
    assert.deepEqual({ ...found, ...flags }, found);
  });
}
