import { readFileSync } from 'node:fs';
import pg from 'pg';
import { quoteText } from '../../../cartridges/migrations/dialect.js';
import { isQuoted, sqlName, unquoted } from '../../../model/sql-names.js';
import { type Address, bareHost, jdbcUrlOf } from '../address.js';
import type { Server } from '../catalogue.js';
import { readCatalogue } from './catalogue.js';
import { constantOf, mappingOf } from './types.js';

const TIMEOUT = 15_000;
const IN_SCHEMA = 'relnamespace = (select oid from pg_namespace where nspname = current_schema())';

const columnNamed = (table: string, column: string): string =>
  `pg_attribute join pg_class on pg_class.oid = attrelid and ${IN_SCHEMA}\n` +
  `        and relname = ${quoteText(table)} and attname = ${quoteText(column)}`;

export const server: Server = {
  title: 'PostgreSQL',
  passwordVariable: 'PGPASSWORD',

  async connect(address, password) {
    const { port, database, user } = address;
    const client = new pg.Client({
      ...{ host: bareHost(address), port, database, user, password },
      ssl: sslOf(address),
      connectionTimeoutMillis: TIMEOUT,
    });
    // A connection that breaks fails its query too, and would otherwise end the process.
    client.on('error', () => undefined);
    try {
      await client.connect();
      await client.query('begin isolation level repeatable read read only');
    } catch (failure) {
      await client.end();
      throw failure;
    }
    return {
      rows: async <Row>(sql: string, values?: unknown[]) => (await client.query(sql, values)).rows as Row[],
      close: () => client.end(),
    };
  },

  wantsPassword: (failure) => failure instanceof Error && /password|28P01/.test(failure.message + codeOf(failure)),

  async schemas(connection) {
    const found = await connection.rows<{ name: string }>(
      `select nspname as name from pg_namespace n
       where nspname !~ '^pg_' and nspname <> 'information_schema' and exists (
         select from pg_class c where relnamespace = n.oid and relkind in ('r', 'p', 'v', 'm', 'f')
           and not exists (select from pg_depend where objid = c.oid and deptype = 'e'))
       order by nspname is distinct from current_schema(), nspname`,
    );
    return found.map(({ name }) => name);
  },

  read: readCatalogue,

  jdbcUrl(address, schema) {
    const parameters = new URLSearchParams(address.parameters);
    parameters.delete('schema');
    // Extensions keep their types and operators in public.
    if (schema === 'public') parameters.delete('currentSchema');
    else parameters.set('currentSchema', `${sqlName(server.writtenName(schema))},public`);
    return jdbcUrlOf(address, encodeURIComponent(address.database), parameters);
  },

  mappingOf,
  constantOf,
  storedName: (written) => (isQuoted(written) ? unquoted(written) : written.toLowerCase()),
  writtenName: (stored) => (/[A-Z]/.test(stored) ? `"${stored}"` : stored),

  hasTables: (names) =>
    `${names.length} = (select count(*) from pg_class where ${IN_SCHEMA}\n        and relname in (${names.map(quoteText).join(', ')}))`,
  hasColumn: (table, column) => `exists (select from ${columnNamed(table, column)})`,
  hasOption: (table, column, label) =>
    `exists (select from ${columnNamed(table, column)}\n        join pg_type on pg_type.oid = atttypid` +
    ` join pg_enum on enumtypid in (atttypid, typbasetype) and enumlabel = ${quoteText(label)})`,
};

function codeOf(failure: Error): string {
  return 'code' in failure ? String(failure.code) : '';
}

/** As in libpq and JDBC, `require` encrypts without asking who the server is. */
function sslOf({ parameters }: Address): pg.ClientConfig['ssl'] {
  const mode =
    parameters.get('sslmode') ?? process.env.PGSSLMODE ?? (parameters.get('ssl') === 'true' ? 'verify-full' : '');
  if (mode === 'require') return { rejectUnauthorized: false };
  if (!mode.startsWith('verify')) return false;
  const authority = parameters.get('sslrootcert');
  return authority ? { ca: readFileSync(authority) } : true;
}
