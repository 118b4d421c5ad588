import assert from 'node:assert/strict';
import { migrationsCartridge } from '../../dist/lib/cartridges/migrations/cartridge.js';
import { planMigrations } from '../../dist/lib/schema/plan.js';
import { DATABASE_KINDS } from '../support/databases.js';
import { MigratedDatabase } from '../support/histories/database.js';
import { openJdbc } from '../support/jdbc.js';
import { ID, modelOf } from '../support/model.js';

const entity = (name, fields = '', attributes = '') =>
  `<entity name="${name}" ${attributes}>${attributes.includes('extends') ? '' : ID}${fields}</entity>`;
const selection = (options) =>
  `<selection name="State">${Object.entries(options)
    .map(([name, value]) => `<option name="${name}" value="${value}"/>`)
    .join('')}</selection>`;
const [TITLE, NAME, STATE] = ['<string name="title"/>', '<string name="name"/>', '<enum name="state" ref="State"/>'];
const LOSSY = { losesData: true };

/** Each history alternates models and SQL. An array is a query with the rows that it must give. */
const HISTORIES = {
  'options that differ only in case': [
    entity('Sale', STATE) + selection({ SMALL: 'a', LARGE: 'A' }),
    "insert into Sale values (1, 'a'), (2, 'A')",
    entity('Sale', STATE) + selection({ SMALL: 'x', LARGE: 'A' }),
    ['select state from Sale order by id', 'x', 'A'],
  ],
  'an option that takes the value of one that goes': [
    entity('Sale', STATE) + selection({ CANCELLED: 1, PAID: 2 }),
    'insert into Sale values (1, 1), (2, 2)',
    LOSSY,
    entity('Sale', STATE) + selection({ PAID: 1 }),
    ['select state from Sale order by id', 'null', '1'],
  ],
  'texts that become dates and numbers': [
    entity('Note', '<string name="due"/><string name="amount"/><string name="price"/>'),
    "insert into Note values (1, '2023-02-30', '2140000000', '999.99'), (2, '2024-02-29', '2147483648', '1000'), (3, '1900-02-29', ' -2147483648', 'x')",
    LOSSY,
    entity('Note', '<date name="due"/><integer name="amount"/><decimal name="price" precision="5"/>'),
    [
      'select due, amount, price from Note order by id',
      'null 2140000000 999.99',
      '2024-02-29 null null',
      'null -2147483648 null',
    ],
  ],
  'a key that becomes a UUID': [
    entity('Book', TITLE) + entity('Loan', '<many-to-one name="book" ref="Book"/>'),
    "insert into Book values (-1, 'other'), (9007199254740993, 'lent')",
    'insert into Loan values (1, 9007199254740993)',
    `<entity name="Book"><uuid name="id" id="true"/>${TITLE}</entity>${entity('Loan', '<many-to-one name="book" ref="Book"/>')}`,
    ['select title from Loan join Book on Book.id = book_id', 'lent'],
  ],
  'relations that come back after their targets were deleted': [
    entity('Tag') + entity('Book', '<many-to-one name="tag" ref="Tag"/><many-to-many name="tags" ref="Tag"/>'),
    'insert into Tag values (7), (8)',
    'insert into Book values (1, 7), (2, 8)',
    'insert into Book_tags values (1, 7), (1, 8)',
    entity('Tag') + entity('Book'),
    'delete from Tag where id = 7',
    entity('Tag') + entity('Book', '<many-to-one name="tag" ref="Tag"/><many-to-many name="tags" ref="Tag"/>'),
    ['select tag_id from Book order by id', 'null', '8'],
    ['select * from Book_tags', '1 8'],
  ],
  'renamed-from on a field, added after new rows came': [
    entity('Book', TITLE),
    "insert into Book values (1, 'old'), (2, 'stale')",
    entity('Book', '<string name="heading" required="true" default="none"/>'),
    "update Book set heading = 'edited' where id = 2",
    entity('Book', '<string name="heading" required="true" default="none" renamed-from="title"/>'),
    ['select heading from Book order by id', 'old', 'edited'],
  ],
  'renamed-from on an entity, added after new rows came': [
    entity('Tag') +
      entity('Book', `${TITLE}<many-to-many name="tags" ref="Tag"/>`) +
      entity('Loan', '<many-to-one name="book" ref="Book"/>'),
    'insert into Tag values (7)',
    "insert into Book values (1, 'old')",
    'insert into Book_tags values (1, 7)',
    'insert into Loan values (1, 1)',
    entity('Tag') +
      entity('Novel', `${TITLE}<many-to-many name="tags" ref="Tag"/>`) +
      entity('Loan', '<many-to-one name="book" ref="Novel"/>'),
    "insert into Novel values (1, 'new')",
    'insert into Loan (id, book_id) values (2, 1)',
    entity('Tag') +
      entity('Novel', `${TITLE}<many-to-many name="tags" ref="Tag"/>`, 'renamed-from="Book"') +
      entity('Loan', '<many-to-one name="book" ref="Novel"/>'),
    [
      'select Loan.id, Novel.id, title from Loan join Novel on Novel.id = book_id order by Loan.id',
      '1 1 old',
      '2 2 new',
    ],
    ['select * from Novel_tags', '1 7'],
  ],
  'a field that replaces another': [
    entity('Book', TITLE + NAME),
    "insert into Book values (1, 'goes', 'stays')",
    entity('Book', '<string name="title" renamed-from="name"/>'),
    ['select title, title_unused from Book', 'stays goes'],
  ],
  'a one-way collection that gets an inverse, and loses it again': [
    entity('Cart', '<one-to-many name="items" ref="Item"/>') + entity('Item'),
    'insert into Cart values (1)',
    'insert into Item values (5), (6)',
    'insert into Cart_items values (1, 5)',
    entity('Cart', '<one-to-many name="items" ref="Item" mapped-by="cart"/>') +
      entity('Item', '<many-to-one name="cart" ref="Cart"/>'),
    ['select cart_id from Item order by id', '1', 'null'],
    'update Item set cart_id = 1',
    entity('Cart', '<one-to-many name="items" ref="Item" renamed-from="Item.cart"/>') + entity('Item'),
    ['select * from Cart_items order by 2', '1 5', '1 6'],
  ],
  'a subclass that leaves its hierarchy': [
    entity('Party', NAME) + entity('Firm', '<string name="vat"/>', 'extends="Party"'),
    "insert into Party (id, DTYPE, name, vat) values (1, 'Party', 'person', null), (2, 'Firm', 'firm', 'v')",
    entity('Party', NAME) + entity('Firm', `${NAME}<string name="vat"/>`),
    ['select name from Party', 'person'],
    ['select id, name, vat from Firm', '2 firm v'],
  ],
  'an abstract superclass with required fields': [
    entity('Client', '<string name="name" required="true"/>'),
    "insert into Client values (1, 'kept')",
    entity(
      'Party',
      '<string name="name" required="true"/><string name="land" required="true" default="UK"/><string name="code" required="true"/>',
      'abstract="true"',
    ) + entity('Client', '', 'extends="Party"'),
    ['select DTYPE, name, land, code from Party', 'Client kept UK null'],
  ],
  'a new entity with the name of an old one': [
    entity('Book') + entity('Note', TITLE),
    "insert into Note values (1, 'old')",
    entity('Book'),
    entity('Book') + entity('Note', '<integer name="stars"/>'),
    ['select count(*) from Note', '0'],
    ['select title from Note_unused', 'old'],
  ],
  'roles that swap names, before and after there are accounts': [
    `${entity('Book')}</entities>|<security><role name="b" renamed-from="x"/>`,
    'create table ivif_role (name varchar(100) primary key)',
    'create table ivif_account_role (account_name varchar(100), role_name varchar(100), primary key (account_name, role_name))',
    "insert into ivif_account_role values ('ann', 'a'), ('bob', 'b'), ('both', 'a'), ('both', 'b')",
    `${entity('Book')}</entities>|<security><role name="b" renamed-from="a"/><role name="a" renamed-from="b"/>`,
    ['select * from ivif_account_role order by 1, 2', 'ann b', 'bob a', 'both a', 'both b'],
  ],
};

function modelFrom(text) {
  const [entities, security] = text.split('</entities>|');
  return modelOf(`<entities>${entities}</entities>`, ...(security ? [`${security}</security>`] : []));
}

describe('rows through a restructuring', () => {
  let jdbc;

  before(() => (jdbc = openJdbc()));
  after(() => jdbc.close());

  for (const kind of DATABASE_KINDS)
    describe(`on ${kind}`, () => {
      let database;

      before(function () {
        database = new MigratedDatabase(this, jdbc, kind);
      });

      for (const [title, events] of Object.entries(HISTORIES))
        it(`keeps them with ${title}`, async () => {
          await database.reset();
          const history = [];
          for (const [index, event] of events.entries()) {
            if (event === LOSSY) continue;
            if (Array.isArray(event)) {
              const [query, ...expected] = event;
              const rows = await database.run(query);
              assert.deepEqual(
                rows.map((row) => row.join(' ')),
                expected,
                query,
              );
            } else if (!event.startsWith('<')) await database.run(event);
            else {
              const { schema: wanted, roleRenames } = modelFrom(event);
              const { migrations, losses, refusals } = planMigrations({ history, wanted, roleRenames });
              assert.deepEqual([refusals, losses.length > 0], [[], events[index - 1] === LOSSY], losses.join());
              history.push(...JSON.parse(JSON.stringify(migrations)));
              for (const { path, content } of migrationsCartridge.generate({ migrations }))
                if (path.includes(`/${kind}/`)) await database.runScript(path, content);
              assert.deepEqual(
                planMigrations({ history, wanted, roleRenames }).migrations,
                [],
                'nothing is left to do',
              );
            }
          }
        });
    });
});
