import assert from 'node:assert/strict';

/** The page's inputs are the bill's code, and then the text of each item. */
export function describePageSaves(app) {
  describe('a save from a page', () => {
    let admin, id;
    const open = () => admin.ok('_pages/open', { body: { entry: 'bills.Billing.firstBill' } });
    const typing = ({ token }, values) => ({ body: { token, offer: 0, values } });
    const stored = () => admin.load('billForm', { id });

    before(async () => {
      admin = app.admin;
      [{ id }] = await admin.save('billForm', [
        { code: 'A', items: [{ text: 'one' }, { text: 'two' }] },
        { code: 'B' },
      ]);
    });

    it('writes nothing that was not changed', async () => {
      const before = await stored();
      await admin.ok('_pages/act', typing(await open(), { 0: 'A', 1: 'one' }));
      assert.deepEqual(await stored(), before);
    });

    it("covers a record's items with its version and audit fields", async () => {
      const screen = await open();
      const next = await admin.ok('_pages/act', typing(screen, { 1: 'first' }));
      const { version, updatedBy, items } = await stored();
      assert.deepEqual([version, updatedBy, items[0].text], [1, 'admin', 'first']);
      await admin.refused(409, '_pages/act', typing(screen, { 2: 'late' }));
      await admin.ok('_pages/act', typing(next, { 2: '' }));
      assert.equal((await stored()).items[1].text, null);
    });

    it('lays a refusal by the database at its input', async () => {
      const { errors } = await admin.refused(409, '_pages/act', typing(await open(), { 0: 'B' }));
      assert.deepEqual(errors, [{ row: 0, field: '0', message: 'Another record has this value already.' }]);
    });
  });
}
