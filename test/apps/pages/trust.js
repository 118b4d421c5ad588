import assert from 'node:assert/strict';
import { labels, stepsIn } from './steps.js';

export function describeTrust(app) {
  const { animal, open, press } = stepsIn(app);

  describe('trust', () => {
    const act = (screen, offer, values) => ({ body: { token: screen.token, offer, values } });

    it('lets the browser run only what its page offered to its user', async () => {
      const screen = await open('zoo.Keeper.listAll');
      await app.admin.as(null).refused(401, '_pages/open', { body: { entry: 'zoo.Keeper.listAll' } });
      await app.admin.refused(404, '_pages/open', { body: { entry: 'zoo.Keeper.remove' } });
      await app.admin.as('guest', 'guest').refused(400, '_pages/act', act(screen, 0, {}));
      const flipped = screen.token.slice(0, 30) + (screen.token[30] === 'A' ? 'B' : 'A') + screen.token.slice(31);
      for (const token of [flipped, '', 'AAAA', '%']) await app.admin.refused(400, '_pages/act', act({ token }, 0, {}));
      for (const offer of [99, -1, 'remove']) await app.admin.refused(400, '_pages/act', act(screen, offer, {}));
      for (const values of [{ 99: 1 }, { secret: 'x' }])
        await app.admin.refused(400, '_pages/act', act(screen, 0, values));
      const { data } = screen;
      const choice = Object.values(data).find((widget) => widget.input?.choices).input.id;
      const edit = Object.values(data).find((widget) => widget.offer !== undefined).offer;
      assert.equal(
        (await app.admin.refused(400, '_pages/act', act(screen, edit, { [choice]: 1 }))).errors[0].message,
        'must be one of the choices',
      );
    });

    it('sends only what the page shows', async () => {
      const screen = await open('zoo.Keeper.listAll');
      assert.doesNotMatch(
        JSON.stringify(screen.data) + Buffer.from(screen.token, 'base64url').toString('latin1'),
        /hunter2|example\.com|zoo\.animal|Third/,
      );
    });

    it('refuses a stale edit, and keeps the input', async () => {
      await app.page.getByRole('link', { name: 'Edit', exact: true }).click();
      await app.page.getByLabel('Weight').fill('99');
      await app.admin.create('animalGrid', { ...(await animal('Query')), legs: 2 });
      await press('Save');
      await app.page.getByText('Someone else has changed this record').waitFor();
      assert.deepEqual([await app.page.getByLabel('Weight').inputValue(), (await animal('Query')).weight], ['99', 13]);
    });

    it('binds what is joined into a query', async () => {
      const find = async (text) =>
        labels(await app.admin.ok('_pages/act', act(await open('zoo.Logic.search'), 0, { 0: text, 1: 2 })));
      assert.deepEqual([await find('Qu'), await find("' or '' like '")], [['Query'], []]);
      assert.deepEqual(labels(await open('zoo.Logic.lookUp')), ['1 1 true', '1 true true']);
    });
  });
}
