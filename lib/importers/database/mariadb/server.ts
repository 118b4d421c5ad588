import { readFileSync } from 'node:fs';
import { type ConnectionConfig, createConnection } from 'mariadb';
import { mariadb } from '../../../cartridges/migrations/mariadb.js';
import { unquoted } from '../../../model/sql-names.js';
import { UserError } from '../../../support/errors.js';
import { type Address, bareHost, jdbcUrlOf, labelOf } from '../address.js';
import type { Server } from '../catalogue.js';
import { readCatalogue } from './catalogue.js';
import { constantOf, mappingOf } from './types.js';

const TIMEOUT = 15_000;
const ACCESS_DENIED = [1045, 1698];

const text = (value: string): string => mariadb.text(value);
const columnNamed = (table: string, column: string): string =>
  `information_schema.columns where table_schema = database()\n        and table_name = ${text(table)} and column_name = ${text(column)}`;

export const server: Server = {
  title: 'MariaDB',
  passwordVariable: 'MYSQL_PWD',

  async connect(address, password) {
    const { port, database, user } = address;
    const connection = await createConnection({
      ...{ host: bareHost(address), port, database, user, password },
      ssl: sslOf(address),
      connectTimeout: TIMEOUT,
      permitLocalInfile: false,
      bigIntAsNumber: true,
    });
    // A connection that breaks fails its query too, and would otherwise end the process.
    connection.on('error', () => undefined);
    if (!/mariadb/i.test(connection.serverVersion())) {
      await connection.end();
      throw new UserError(`${labelOf(address)} is not MariaDB, and the application does not run on MySQL.`);
    }
    // The mode decides how the server spells its definitions.
    await connection.query("set session sql_mode = '', sql_quote_show_create = 1");
    await connection.query('start transaction read only');
    return { rows: (sql, values) => connection.query(sql, values), close: () => connection.end() };
  },

  wantsPassword: (failure) =>
    failure instanceof Error && 'errno' in failure && ACCESS_DENIED.includes(Number(failure.errno)),
  schemas: (_connection, { database }) => Promise.resolve([database]),
  read: readCatalogue,
  jdbcUrl: (address, schema) => jdbcUrlOf(address, schema, address.parameters),
  mappingOf,
  constantOf,
  storedName: unquoted,
  writtenName: (stored) => stored,

  hasTables: (names) =>
    `${names.length} <= (select count(*) from information_schema.tables where table_schema = database()\n        and table_name in (${names.map(text).join(', ')}))`,
  hasColumn: (table, column) => `exists (select 1 from ${columnNamed(table, column)})`,
  hasOption: (table, column, label) =>
    `exists (select 1 from ${columnNamed(table, column)} and locate(${text(text(label))}, column_type) > 0)`,
};

/** The modes are those of the JDBC driver, to which the application passes them. */
function sslOf({ parameters }: Address): ConnectionConfig['ssl'] {
  const mode = parameters.get('sslMode') ?? (parameters.get('useSsl') === 'true' ? 'verify-full' : '');
  if (mode === 'trust') return { rejectUnauthorized: false };
  if (!mode.startsWith('verify')) return false;
  const authority = parameters.get('serverSslCert');
  return authority ? { ca: readFileSync(authority) } : true;
}
