import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { DIALECTS } from '../../dist/lib/cartridges/migrations/dialects.js';
import { migrationSql } from '../../dist/lib/cartridges/migrations/step-sql.js';
import { parseAddress } from '../../dist/lib/importers/database/address.js';
import { memberName, typeName } from '../../dist/lib/importers/database/names.js';
import { planMigrations } from '../../dist/lib/schema/plan.js';
import { createDatabase } from '../support/databases.js';
import {
  addressOf,
  databaseWith,
  fixtureOf,
  importedProject,
  load,
  migrate,
  modelOf,
  rowsOf,
  schemaOf,
} from '../support/imported.js';
import { Project } from '../support/project.js';

const entityFile = (name) => `src/main/ivif/entities/${name}.xml`;

/** Each of the patterns is in the entity's file. */
function says(project, entity, ...patterns) {
  for (const pattern of patterns) assert.match(project.read(entityFile(entity)), pattern);
}

/** The answer to the question with which an import's migration begins. */
function hasItAll(project, database, index = 0) {
  const sql = project.read(project.migrations(database.kind)[index]);
  return database.query(/^select case[^;]*/m.exec(sql)[0]);
}

const OWN_MODEL = `
  <selection name="Grade"><option name="FINE"/><option name="COARSE"/></selection>
  <entity name="Mill" table="mills">
    <long name="id" id="true" generator="auto"/>
    <string name="name" length="40" required="true" unique="true"/>
    <text name="story"/><character name="size"/><boolean name="isOpen"/><decimal name="price" precision="8" scale="3"/>
    <float name="yield"/><double name="depth"/><date name="built"/><time name="opens"/><datetime name="seen"/>
    <uuid name="token"/><binary name="plan"/><enum name="grade" ref="Grade"/><integer name="order"/>
    <many-to-one name="upstream" ref="Mill" on-delete="set-null"/>
    <many-to-many name="millers" ref="Miller"/>
    <one-to-many name="stones" ref="Stone"/>
    <index fields="built desc, name"/>
  </entity>
  <entity name="Miller"><integer name="id" id="true" generator="identity"/><one-to-one name="home" ref="Mill"/></entity>
  <entity name="Stone"><long name="id" id="true" generator="table"/></entity>
  <entity name="Sack">
    <many-to-one name="mill" ref="Mill" id="true"/><string name="code" length="9" id="true"/>
    <unique-constraint fields="code, mill" name="one_code"/>
  </entity>
  <entity name="Delivery">
    <long name="id" id="true"><sequence name="DELIVERY_ID_SEQ" initial-value="7" allocation-size="20"/></long>
    <many-to-one name="sack" ref="Sack" required="true"/>
  </entity>
  <entity name="Visit" readonly="true"><date name="day"/></entity>`;

describe('importing a database', () => {
  it('names things as a person would', () => {
    const tables = [
      'order_details',
      'CATEGORIES',
      'InvoiceLine',
      'order_status',
      'addresses',
      'people',
      'tblMenus',
      '2020_sales',
    ];
    assert.equal(
      tables.map(typeName).join(),
      'OrderDetail,Category,InvoiceLine,OrderStatus,Address,Person,Menu,Table2020Sale',
    );
    assert.equal(
      ['FIRST_NAME', 'CustomerID', 'Zip Code', '3d'].map(memberName).join(),
      'firstName,customerId,zipCode,field3d',
    );
  });

  it("reads an address in JDBC's spelling, and keeps its secrets apart", () => {
    const { parameters, ...address } = parseAddress(
      'jdbc:postgresql://db:6543/a%20b?user=ada&password=p%40ss&sslmode=require',
    );
    assert.deepEqual(address, {
      kind: 'postgresql',
      host: 'db',
      port: 6543,
      database: 'a b',
      user: 'ada',
      password: 'p@ss',
    });
    assert.equal(parameters.toString(), 'sslmode=require');
  });

  it('explains an address that leads nowhere, and never repeats its password', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address();
    await new Promise((resolve) => server.close(resolve));
    const project = Project.create();
    const before = project.snapshot();
    for (const [address, reason] of [
      [
        `postgresql://ada:hunter2@127.0.0.1:${port}/shop`,
        /Cannot connect to postgresql:\/\/ada@127.0.0.1:\d+\/shop: .*REFUSED/,
      ],
      [`mariadb://ada:hunter2/x@127.0.0.1:${port}/shop`, /address cannot be read/],
    ]) {
      const { status, output } = project.run('import', address);
      assert.notEqual(status, 0);
      assert.match(output, reason);
      assert.doesNotMatch(output, /hunter2|\bat .*\.js/);
    }
    assert.deepEqual(project.snapshot(), before);
  });

  for (const kind of ['postgresql', 'mariadb'])
    describe(`from ${kind}`, () => {
      const table = { postgresql: 'vessels', mariadb: 'trees' }[kind];
      const entity = typeName(table);
      let database, project, original;

      before(function () {
        database = databaseWith(this, kind, fixtureOf(kind));
        original = [schemaOf(database), rowsOf(database)];
        project = importedProject(database);
      });

      it('only reads, and configures the project', () => {
        assert.deepEqual([schemaOf(database), rowsOf(database)], original);
        const properties = project.read('src/main/resources/application.properties');
        for (const line of [`db-kind=${kind}`, `url=${database.url}`, `username=${database.user}`])
          assert.ok(properties.includes(`${line}\n`), line);
        assert.equal(project.migrations(kind).length, 1);
        assert.doesNotMatch(project.report, /warning/);
      });

      it('models each kind of thing', () => (kind === 'postgresql' ? modelsBoatyard(project) : modelsOrchard(project)));

      it('gives an empty database the same schema', function () {
        const empty = createDatabase(this, kind);
        assert.deepEqual([hasItAll(project, database), hasItAll(project, empty)], ['yes', 'no']);
        assert.equal(schemaOf(migrate(project, empty)), original[0]);
      });

      it('adds what is new, and keeps the edits', function () {
        project.replace(entityFile(entity), 'name="name"', 'name="name" title="Called"');
        const enumChange = {
          postgresql: "alter type hull add value 'steel'",
          mariadb:
            "alter table trees modify state enum('young', 'bearing', 'it''s over', '', 'steel') not null default 'young'",
        };
        load(
          database,
          `${enumChange[kind]}; alter table ${table} add nickname varchar(9); create table sheds (id integer primary key);`,
        );
        assert.match(project.ok('import', addressOf(database)), /1 entity: Shed\n.*STEEL, \w+\.nickname/);
        says(project, entity, /title="Called"/, /<string name="nickname" length="9"/);
        const other = databaseWith(this, kind, fixtureOf(kind));
        assert.deepEqual([hasItAll(project, database, 1), hasItAll(project, other, 1)], ['yes', 'no']);
        assert.equal(hasItAll(project, migrate(project, other, 1), 1), 'yes');
        assert.match(project.ok('import', addressOf(database)), /has nothing new/);
        assert.equal(project.migrations(kind).length, 2);
      });

      it('migrates from there', () => {
        const [selection, option] = { postgresql: ['Hull', 'wood'], mariadb: ['TreeState', 'bearing'] }[kind];
        project.replace(entityFile(selection), `value="${option}"`, 'value="renamed"');
        project.replace(entityFile(selection), '</selection>', '<option name="ADDED"/></selection>');
        project.replace(entityFile(entity), 'length="9"', 'length="12"');
        project.replace(entityFile(entity), '</entity>', '<integer name="age"/></entity>');
        const [named, name] = {
          postgresql: ['BoatYard', / unique="true" unique-name="one_name"/],
          mariadb: ['Variety', / unique="true" unique-name="\w+"/],
        }[kind];
        project.replace(entityFile(named), name, '');
        load(database, `alter table ${table} alter nickname set default 'Nick'`);
        project.ok('generate');
        migrate(project, database, 2);
        const column = { postgresql: 'hull', mariadb: 'state' }[kind];
        database.query(`insert into ${table} (name, ${column}, age) values ('a', 'renamed', 1), ('b', 'ADDED', 2)`);
        assert.equal(
          database.query(`select concat(${column}, nickname) from ${table} where age > 0 order by age`),
          'renamedNick\nADDEDNick',
        );
        database.query(
          {
            postgresql: `insert into "Boat Yards" ("Name") values ('Slipway')`,
            mariadb: "insert into VARIETIES values ('C2', 'Cox')",
          }[kind],
        );
      });

      it('gives a model of the same schema from the one that migrations create', function () {
        const own = Project.create('--database', kind);
        own.setEntities(OWN_MODEL);
        own.ok('generate');
        const built = migrate(own, createDatabase(this, kind));
        const [migration] = planMigrations({ history: [], wanted: modelOf(importedProject(built)).schema }).migrations;
        const rebuilt = databaseWith(this, kind, `${migrationSql(migration, DIALECTS[kind]).join(';\n')};`);
        // Only the order of the columns may differ.
        const lines = (each) => schemaOf(each).replace(/,$/gm, '').split('\n').sort();
        assert.deepEqual(lines(rebuilt), lines(built));
      });
    });

  it('says where the password goes when the database refuses it', function () {
    const address = addressOf(createDatabase(this, 'mariadb'));
    const { status, output } = Project.create().runWith({ IVIF_DATABASE_PASSWORD: 'hunter2' }, 'import', address);
    assert.notEqual(status, 0);
    assert.match(output, /does not let \w+ in with that password. Give it in the variable IVIF_DATABASE_PASSWORD/);
    assert.doesNotMatch(output, /hunter2/);
  });

  it('takes the chosen tables of the chosen schema', function () {
    const database = databaseWith(
      this,
      'postgresql',
      `create table outside (id integer primary key); create schema "Sales"; set search_path = "Sales", public;
       create table flyway_schema_history (script text, type text); insert into flyway_schema_history values ('V1__theirs.sql', 'SQL');
       create table shops (id integer primary key, outside_id integer references outside);
       create table shelves (id integer primary key); create table stock (id integer primary key);
       create table shop_shelves (shop_id integer references shops, shelf_id integer references shelves, primary key (shop_id, shelf_id));
       create view stocked as select * from stock`,
    );
    const project = importedProject(
      database,
      '--schema',
      'Sales',
      '--tables',
      'shops,she*,stock*',
      '--exclude',
      'stock',
    );
    assert.deepEqual(
      modelOf(project).entities.map(({ name }) => name),
      ['Shelf', 'Shop', 'Stocked'],
    );
    says(project, 'Shop', /<integer name="outsideId"/, /<many-to-many name="shelves" ref="Shelf"/);
    assert.match(
      project.report,
      /not imported, and are plain fields: shops.outside_id[^]*empty tables for them: stocked/,
    );
    assert.match(project.read('.yo-rc.json'), /\?currentSchema=%22Sales%22,public"/);
    assert.match(
      project.read('src/main/resources/db/migration/imported.properties'),
      /history-table=ivif_schema_history/,
    );
    assert.equal(
      migrate(project, createDatabase(this, 'postgresql')).query('select count(*) from stocked, shop_shelves'),
      '0',
    );
    assert.match(
      project.run('import', addressOf(database), '--tables', 'shopz').output,
      /no table "shopz"; did you mean "shops"/,
    );
    assert.match(project.run('import', addressOf(database), '--schema', 'public').output, /works in the schema Sales/);
  });
});

function modelsBoatyard(project) {
  says(
    project,
    'BoatYard',
    /table="&quot;Boat Yards&quot;"/,
    /name="yardId" id="true" generator="identity"/,
    /name="name".* length="40" required="true" unique="true"/,
  );
  says(
    project,
    'Vessel',
    /A boat that we &lt;look&gt; after/,
    /<many-to-one name="yard" ref="BoatYard" column="yard_id".* on-delete="set-null"/,
    /<enum name="hull" ref="Hull" required="true" default="WOOD"/,
    /<decimal name="speed" precision="4" scale="1" required="true" default="5" help="At most/,
    /<integer name="berths" default="-1" postgresql-type="smallint"/,
    /name="tags" insertable="false" updatable="false"/,
    /name="loudName".* insertable="false" updatable="false"/,
    /name="surveyed" required="true" default="now"/,
    /<many-to-many name="sailors" ref="Sailor"/,
    /<index fields="speed desc, name" name="vessels_by_speed"/,
  );
  says(project, 'VesselPaper', /<one-to-one name="vessel" ref="Vessel" id="true"/);
  says(project, 'Sailor', /name="firstName".* display-name="true"/, /name="password" password="true"/);
  says(project, 'Tool', /<sequence name="tool_seq" allocation-size="50"/);
  says(project, 'Reading', /<many-to-one name="vessel" ref="Vessel" id="true"/);
  says(project, 'Log', /readonly="true"/);
  says(project, 'Fleet', /view="true"/);
  assert.deepEqual(
    ['Crew', 'ReadingsOld', 'LightBuoy'].filter((name) => project.has(entityFile(name))),
    [],
  );
  assert.match(project.report, /left out: vessels.size \(m\)[^]*stay as they are: vessels_by_lower_name/);
}

function modelsOrchard(project) {
  says(project, 'Variety', /name="code" id="true".* mariadb-type="char\(4\) collate latin1_swedish_ci"/);
  says(
    project,
    'Tree',
    /<long name="id" id="true" generator="identity"/,
    /<enum name="state" ref="TreeState" required="true" default="YOUNG" mariadb-type="enum"/,
    /<boolean name="isNetted".* default="true"/,
    /<decimal name="leaves" precision="20" scale="0"/,
    /<text name="soil" mariadb-type="json"/,
    /name="doubleFruit".* insertable="false" updatable="false"/,
    /help="As on its label"/,
    /<one-to-many name="harvests" ref="Harvest" mapped-by="tree"/,
    /<many-to-many name="pickers" ref="Picker"/,
  );
  says(project, 'Crate', /<sequence name="crate_numbers" initial-value="10"/);
  says(project, 'TreeSize', /table="Tree Sizes" view="true"/);
  assert.match(project.report, /left out: trees.place/);
}
