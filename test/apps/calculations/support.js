import { fresh } from '../../support/field-service.js';

/** The options of a request for a scenario of `Calculations.java`. */
export const on = (id = 0) => ({ body: {}, query: { id } });

export const inJava = ({ admin }, scenario, id) => admin.ok(`calculations/${scenario}`, on(id));

export const createArticle = ({ admin }, price) => admin.create('articleForm', { name: fresh('Article'), price });

/** Each item is a quantity and a price. */
export async function createQuote(app, items, fields) {
  const rows = [];
  for (const [quantity, price, day] of items)
    rows.push({ quantity, article: (await createArticle(app, price)).id, day });
  const quote = await app.admin.create('quoteForm', { ...fields, items: rows });
  return { ...quote, items: quote.items.toSorted((a, b) => a.id - b.id) };
}

export const RESULTS =
  'product quotient leftOver mixed half square rounded ratio words matches late chosen sameSize'.split(' ');

/** The inputs of a record of `Sums`, and its `RESULTS`. */
export const SUMS = [
  [
    { a: '1.005', b: '1', n: 7, s: 'abc', size: 2, day: '2024-07-01' },
    "1.01 1.005 0.005 -1.9049986 3.5 49 1 0.875 ABC#7'3 true true 1.01 2",
  ],
  [
    { a: '-2.5', b: '0.03', n: -46341, s: 'a_z', size: 1, day: '2024-06-30' },
    "-0.08 -83.333333333333333333 -0.01 -3.4092682 -23170.5 null -3 -5792.625 A_Z#-46341'3 false false null 1",
  ],
  [
    { a: '123456789012345678.000001', b: '7', n: 1, s: '5%', size: 3 },
    "864197523086419746 17636684144620811.142857285714285714 1.000001 -123456789012345684.9000008 0.5 1 123456789012345678 0.125 5%#1'2 true null 123456789012345678 3",
  ],
  [{ a: '0', b: '0', n: 0, flag: true }, "0 null null -0.9 0 0 7 0 #0'0 false true null null"],
  [{}, "null null null null null null 7 null #'0 false null null null"],
];
