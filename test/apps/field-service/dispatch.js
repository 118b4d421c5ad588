import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, columnValues, editor, eventually, pick, rowAt, screenshot, visit } from '../../support/browser.js';
import { REPOSITORY } from '../../support/environment.js';
import { createOrder, createPart, fresh, makeServicesEjbs, technicianOf } from '../../support/field-service.js';

export const usesBrowser = true;

export const prepare = (project) => makeServicesEjbs(project, 'Dispatch', 'WorkOrderService');

export default function describeDispatch(app) {
  describe('dispatching', () => {
    it('takes under 30 lines of Java, and none of Vue', () => {
      const files = readdirSync(join(REPOSITORY, 'examples/field-service'), { recursive: true });
      const java = files.filter((path) => path.endsWith('.java'));
      const text = java.map((path) => readFileSync(join(REPOSITORY, 'examples/field-service', path), 'utf8')).join('');
      assert.ok(java.length > 0 && text.match(/\n/g).length < 30);
      assert.ok(!files.some((path) => /\.(vue|ts|js)$/.test(path)));
    });

    it('assigns all the orders or, if one is stale, none', async () => {
      const technician = (await technicianOf(app, 'tech1')).id;
      const [first, second] = [await createOrder(app), await createOrder(app)];
      const [changed] = await app.admin.save('workOrderForm', [{ ...second, notes: 'Ring first' }]);
      const assigning = (...orders) => ({ body: { orders, technician } });

      await app.as('tech1').refused(403, 'dispatch/assign', assigning(first));
      await app.as('dispatcher').refused(409, 'dispatch/assign', assigning(first, second));
      await app.as('dispatcher').ok('dispatch/assign', assigning(first, changed));
      for (const { id } of [first, second])
        assert.equal((await app.as('tech1').load('workOrderForm', { id })).technician, technician);
    });

    it('starts an order once, when two instances are asked at once', async () => {
      const clients = [app.admin, (await app.twin()).admin];
      const { id, version } = await createOrder(app, { technician: (await technicianOf(app, 'tech1')).id });
      const body = [{ id, version, status: 'STARTED' }];
      const answers = await Promise.all(
        [...clients, ...clients].map((each) => each.request('workOrderForm/save', { body })),
      );
      assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 409, 409, 409]);
    });

    if (!app.hasScreens) return;

    it('takes numbered orders from a bulk assignment to Done, in the browser', async () => {
      const [technician, part, batch] = [await technicianOf(app, 'tech1'), await createPart(app), fresh('Visit')];
      const orders = [];
      for (const job of ['a boiler', 'a chiller', 'a heat pump'])
        orders.push(await createOrder(app, { title: `${batch}: ${job}` }));
      const list = `workOrderGrid?f.title=${batch}&sort=number`;

      const desk = await app.tab('dispatcher');
      await visit(desk, list);
      const numbers = await columnValues(desk, 'number');
      assert.deepEqual(
        numbers,
        orders.map(({ number }) => number),
      );
      for (const number of numbers) assert.match(number, /^WO-\d{4}-\d{4}$/);
      assert.equal(await button(desk, 'Assign').isDisabled(), true);
      for (const index of [0, 2]) await rowAt(desk, index).getByRole('checkbox').check();
      await button(desk, 'Assign').click();
      await pick(desk, desk.getByRole('dialog').getByLabel('Technician'), technician.name);
      await screenshot(desk, 'field-service-assign');
      await button(desk.getByRole('dialog'), 'Assign').click();
      await eventually(() => columnValues(desk, 'technician'), [technician.name, '', technician.name]);

      const page = await app.tab('tech1');
      const bar = page.getByRole('region', { name: 'Status' });
      const status = async () => [
        await bar.locator('[aria-current]').innerText(),
        ...(await bar.getByRole('button').allInnerTexts()),
      ];
      await visit(page, list);
      assert.deepEqual(await columnValues(page, 'number'), [numbers[0], numbers[2]]);
      assert.equal(await button(page, 'Assign').count(), 0);
      await page.getByText(numbers[0]).click();
      await eventually(status, ['Open', 'Start']);
      await button(bar, 'Start').click();
      await eventually(status, ['Started', 'Complete']);

      await button(bar, 'Complete').click();
      await page.getByText('Add the parts or hours').waitFor();
      assert.deepEqual(await status(), ['Started', 'Complete']);

      const lines = page.getByRole('region', { name: 'Lines' });
      await lines.getByRole('button', { name: /^Add/ }).click();
      await pick(page, editor(rowAt(lines, 0), 'part'), part.name);
      await editor(rowAt(lines, 0), 'quantity').fill('3');
      await editor(rowAt(lines, 0), 'price').fill('19.99');
      await eventually(() => page.locator('[data-field="total"] .field-text').innerText(), '59.97');
      await screenshot(page, 'field-service-order');
      await button(bar, 'Complete').click();
      await eventually(status, ['Done']);

      await visit(desk, list);
      assert.deepEqual(await columnValues(desk, 'status'), ['Done', 'Open', 'Open']);
      assert.deepEqual(await columnValues(desk, 'total'), ['59.97', '0.00', '0.00']);
      await desk.getByText(numbers[1]).click();
      await eventually(() => button(desk, 'Start').isDisabled(), true);
      assert.deepEqual([...desk.faults, ...page.faults], []);
      await Promise.all([desk, page].map((tab) => tab.context().close()));
    });
  });
}
