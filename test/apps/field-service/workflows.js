import assert from 'node:assert/strict';
import { button, editor, eventually, rowAt, save, visit } from '../../support/browser.js';
import { fresh, makeServicesEjbs } from '../../support/field-service.js';

export const usesBrowser = true;

export const prepare = (project) => makeServicesEjbs(project, 'Claims', 'ClaimService', 'ClaimStepService');

const JAVA_WAYS = ['save', 'setter', 'query', 'merge'];

export default function describeWorkflows(app) {
  const createClaim = (fields, form = 'claimForm') => app.admin.create(form, { title: fresh('Claim'), ...fields });

  /** Its state, and then the hooks that have run. */
  async function course({ id }) {
    const { state, steps } = await app.admin.load('claimForm', { id });
    return [state, ...steps.map(({ note }) => note)];
  }

  const routes = {
    'a form': (client, { id }, state) => client.request('claimForm/save', { body: [{ id, state }] }),
    'a grid': (client, { id }, state) => client.request('claimGrid/save', { body: [{ id, state }] }),
    ...Object.fromEntries(
      JAVA_WAYS.map((way) => [
        `Java, by ${way}`,
        (client, { id }, state, pause) => client.request('claims/move', { body: { id, states: [state], way, pause } }),
      ]),
    ),
  };

  describe('a workflow', () => {
    for (const [route, move] of Object.entries(routes))
      it(`holds in ${route}`, async () => {
        const [claim, empty] = [await createClaim(), await createClaim({ amount: 0 })];
        const refused = await createClaim({ title: fresh('Refused') });
        const outcome = async (user, ...args) => {
          const { status, json } = await move(app.as(user), ...args);
          return status === 200 ? 'moved' : `${status} ${json.detail}`;
        };

        assert.equal(
          await outcome('office', claim, 'APPROVED'),
          `400 "${claim.title}" cannot go from Draft to Approved.`,
        );
        assert.match(await outcome('tech1', empty, 'SUBMITTED'), /^400 .* does not meet the condition of Submit/);
        assert.equal(await outcome('tech1', refused, 'SUBMITTED'), '400 The hook refuses.');
        assert.equal(await outcome('tech1', claim, 'SUBMITTED'), 'moved');
        assert.match(await outcome('tech1', claim, 'APPROVED'), /^403/);
        assert.equal(await outcome('office', claim, 'APPROVED'), 'moved');
        assert.equal(await outcome('office', claim, 'APPROVED'), 'moved');
        assert.match(await outcome('admin', claim, 'DRAFT'), /^400 .* cannot go from Approved to Draft/);

        assert.deepEqual(await course(claim), ['APPROVED', 'submit', 'approve']);
        assert.deepEqual([await course(empty), await course(refused)], [['DRAFT'], ['DRAFT']]);
      });

    it('starts each record in its default state, and lets none lose its state', async () => {
      for (const state of ['SUBMITTED', null])
        await app.admin.refused(400, 'claimForm/save', { body: [{ title: 'Ahead', state }] });
      const { detail } = await app.admin.refused(400, 'claims/create', { body: { state: 'APPROVED' } });
      assert.equal(detail, 'A new record starts as Draft.');
      await app.admin.refused(400, 'claimForm/save', { body: [{ id: (await createClaim()).id, state: null }] });
    });

    it('tests the condition on the record as it would be saved', async () => {
      const [empty, full] = [await createClaim({ amount: 0 }), await createClaim()];
      await app.admin.save('claimForm', [{ id: empty.id, amount: 5, state: 'SUBMITTED' }]);
      await app.admin.refused(400, 'claimForm/save', { body: [{ id: full.id, amount: 0, state: 'SUBMITTED' }] });
    });

    it('holds in the rows of a collection', async () => {
      const { id, steps } = await createClaim({ steps: [{ note: 'Call' }] });
      const withStep = (step) => ({ body: [{ id, steps: [step] }] });
      await app.admin.refused(400, 'claimForm/save', withStep({ note: 'Ahead', progress: 2 }));
      await app.admin.ok('claimForm/save', withStep({ id: steps[0].id, progress: 2 }));
      await app.admin.refused(400, 'claimForm/save', withStep({ id: steps[0].id, progress: 1 }));
      assert.deepEqual(await course({ id }), ['DRAFT', 'Call, finished']);
    });

    it('holds for a subclass', async () => {
      const claim = await createClaim({}, 'urgentClaimForm');
      await app.admin.refused(400, 'urgentClaimForm/save', { body: [{ id: claim.id, state: 'APPROVED' }] });
      await app.admin.save('urgentClaimForm', [{ id: claim.id, state: 'SUBMITTED' }]);
      assert.deepEqual(await course(claim), ['SUBMITTED', 'submit']);
    });

    it('holds in an ISML page', async () => {
      const claim = await createClaim();
      const [SUBMIT, APPROVE] = [0, 1];
      const press = async (user, offer) => {
        const { token } = await app.as(user).ok('_pages/open', { body: { entry: 'claims.ClaimDesk.latestClaim' } });
        return (await app.as(user).request('_pages/act', { body: { token, offer } })).status;
      };
      const statuses = [await press('office', APPROVE), await press('tech1', SUBMIT), await press('tech1', APPROVE)];
      assert.deepEqual(statuses, [400, 200, 403]);
      assert.deepEqual(await course(claim), ['SUBMITTED', 'submit']);
    });

    it('lets one transaction make several moves, and a hook make the next', async () => {
      const [claim, fleeting] = [await createClaim(), await createClaim({ title: fresh('Fleeting') })];
      const body = { id: claim.id, states: ['SUBMITTED', 'APPROVED'] };
      await app.admin.refused(400, 'claims/move', { body: { ...body, way: 'setter' } });
      await app.admin.ok('claims/move', { body: { ...body, way: 'save' } });
      assert.deepEqual(await course(claim), ['APPROVED', 'submit', 'approve']);

      const [saved] = await app.admin.save('claimForm', [{ id: fleeting.id, state: 'SUBMITTED' }]);
      assert.deepEqual([saved.state, await course(fleeting)], ['WITHDRAWN', ['WITHDRAWN', 'submit', 'withdraw']]);
    });

    it('makes one of two rival moves, and calls its hook once, on two instances at once', async () => {
      const clients = [app.admin, (await app.twin()).admin];
      const all = Object.values(routes);
      for (let round = 0; round < 2 * all.length; round++) {
        const claim = await createClaim();
        await routes['a form'](app.admin, claim, 'SUBMITTED');
        // With the pause, the requests in Java have all read the claim before any of them writes it.
        const rivals = ['APPROVED', 'WITHDRAWN', 'WITHDRAWN', 'APPROVED'].map(async (state, index) => {
          const move = all[(round + (round < all.length ? 0 : index)) % all.length];
          return { state, status: (await move(clients[index % 2], claim, state, 150)).status };
        });
        const answers = await Promise.all(rivals);

        const [state, ...hooks] = await course(claim);
        const shown = JSON.stringify({ round, answers, state, hooks });
        assert.deepEqual(hooks, ['submit', state === 'APPROVED' ? 'approve' : 'withdraw'], shown);
        for (const answer of answers)
          assert.ok((answer.state === state ? [200, 409] : [400, 409]).includes(answer.status), shown);
      }
    });
  });

  if (!app.hasScreens) return;

  it('offers a user only the moves that are open to them, in a form and in a grid', async () => {
    const claim = await createClaim({ amount: 0 });
    const page = await app.tab('tech1');
    const bar = page.getByRole('region', { name: 'State' });
    const moves = () => bar.locator('button:enabled').allInnerTexts();

    await visit(page, `claimForm?key=${JSON.stringify({ id: claim.id })}`);
    assert.deepEqual(await moves(), ['Withdraw']);
    await page.getByLabel('Amount').fill('30');
    await eventually(moves, ['Submit', 'Withdraw']);
    await button(bar, 'Submit').click();
    await eventually(() => bar.locator('[aria-current]').innerText(), 'Submitted');
    assert.deepEqual(await bar.getByRole('button').allInnerTexts(), ['Withdraw']);

    await visit(page, `claimGrid?f.title=${claim.title}`);
    const select = editor(rowAt(page, 0), 'state');
    assert.deepEqual(await select.locator('option').allInnerTexts(), ['Submitted', 'Withdrawn']);
    await select.selectOption('Withdrawn');
    await save(page);
    assert.deepEqual(await course(claim), ['WITHDRAWN', 'submit', 'withdraw']);
    assert.deepEqual(page.faults, []);
    await page.context().close();
  });
}
