import assert from 'node:assert/strict';
import { DIALECTS } from '../../dist/lib/cartridges/migrations/dialects.js';
import { migrationSql } from '../../dist/lib/cartridges/migrations/step-sql.js';
import { planMigrations } from '../../dist/lib/schema/plan.js';
import { createDatabase } from '../support/databases.js';
import { ID, modelOf } from '../support/model.js';

const MODEL = `<entities>
  <entity name="Street"><long name="id" id="true"/><many-to-one name="city" ref="City"/></entity>
  <entity name="City"><many-to-one name="country" ref="Country" id="true"/><string name="name" id="true"/>
    <string name="own" column-definition="varchar(9) collate utf8mb4_general_ci"/></entity>
  <entity name="Country"><string name="code" id="true"/><float name="area" required="true"/></entity>
</entities>`;

/** The references differ from their keys in ways that this collation ignores. */
const UNCORRECTED = `
  create table Country (code varchar(255) primary key, area float not null) collate utf8mb4_general_ci;
  create table City (country_code varchar(255), name varchar(255), own varchar(9) collate utf8mb4_general_ci,
    primary key (country_code, name),
    constraint fk_City_country_code foreign key (country_code) references Country (code)) collate utf8mb4_general_ci;
  create table Street (id bigint primary key, city_country_code varchar(255), city_name varchar(255),
    constraint fk_Street_city_country_code_city_name foreign key (city_country_code, city_name)
    references City (country_code, name)) collate utf8mb4_general_ci;
  insert into Country values ('FR', 1234567);
  insert into City values ('fr', 'Sète', 'x');
  insert into Street values (1, 'Fr ', 'SETE')`;

describe('the corrections of an existing database', () => {
  it('keep the rows and the keys of MariaDB, make its texts exact, and can run twice', function () {
    const { query } = createDatabase(this, 'mariadb');
    const corrections = DIALECTS.mariadb.corrections(modelOf(MODEL).schema).join(';');
    for (const sql of [UNCORRECTED, corrections, corrections]) query(sql);

    assert.equal(query('select * from Street, Country'), '1\tFR\tSète\tFR\t1234567');
    query("insert into Country values ('fr', 1), ('FR ', 1); insert into City values ('FR', 'Sete', null)");
    assert.equal(query("select name from City where own = 'X'"), 'Sète');
    assert.throws(() => query("insert into Street values (2, 'FR', 'SETE')"), /foreign key constraint fails/);
    assert.throws(() => query("insert into Country values ('DE', null)"), /cannot be null/);
  });

  it('make room in a row of MariaDB as it fills up, and for an index on what has left it', function () {
    const { query } = createDatabase(this, 'mariadb');
    const history = [];
    const evolve = (count, more = '') => {
      const strings = Array.from(
        { length: count },
        (_, at) => `<string name="s${at}" length="60" required="${at === 0}"/>`,
      );
      const { schema } = modelOf(`<entities><entity name="Wide">${ID}${strings.join('')}${more}</entity></entities>`);
      const [migration] = planMigrations({ history, wanted: schema }).migrations;
      query(migrationSql(migration, DIALECTS.mariadb).join(';'));
      history.push(JSON.parse(JSON.stringify(migration)));
    };
    evolve(33);
    query("insert into Wide (id, s0) values (1, 'kept')");
    evolve(60);
    evolve(60, '<index fields="s1, s2"/>');
    assert.equal(query('select s0 from Wide'), 'kept');
    assert.throws(() => query('insert into Wide (id) values (2)'), /'s0' doesn't have a default value/);
  });

  it('pass over an index that PostgreSQL skipped because a table had its name', function () {
    const { query } = createDatabase(this, 'postgresql');
    query(`create table email (id bigint); ${DIALECTS.postgresql.dropIndex('Person', 'email')}`);
    assert.equal(query('select count(*) from email'), '0');
  });
});
