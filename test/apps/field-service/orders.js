import assert from 'node:assert/strict';
import { createOrder, createPart, technicianOf } from '../../support/field-service.js';

export default function describeOrders(app) {
  it('lets a dispatcher open an order with its technician and lines', async () => {
    const [technician, part] = [await technicianOf(app, 'tech1'), await createPart(app)];
    const { id } = await createOrder(app, {
      technician: technician.id,
      lines: [{ part: part.id, quantity: 2, price: 10 }],
    });
    const order = await app.as('dispatcher').load('workOrderForm', { id });
    assert.equal(order.technician, technician.id);
    assert.deepEqual(
      order.lines.map((line) => line.part),
      [part.id],
    );
  });
}
