import { COUNTERS_TABLE } from '../../check/domain/fields.js';
import { COUNTER_NAME_COLUMN } from '../../model/schema.js';
import { UserError } from '../../support/errors.js';
import { humanize } from '../../support/names.js';
import type { Import, ImportContext } from '../importer.js';
import { type Address, labelOf, parseAddress } from './address.js';
import { baselineWrites, FLYWAY_TABLE } from './baseline.js';
import type { Server } from './catalogue.js';
import { chooseSchema, chooseTables } from './choose.js';
import { connect, PASSWORD_VARIABLE, reasonOf } from './connect.js';
import { Description } from './describe.js';
import { Notes } from './notes.js';
import type { Source } from './source.js';

const SERVERS: Record<Address['kind'], () => Promise<{ server: Server }>> = {
  postgresql: () => import('./postgresql/server.js'),
  mariadb: () => import('./mariadb/server.js'),
};

export async function importDatabase(context: ImportContext): Promise<Import> {
  const address = parseAddress(context.source);
  const { server } = await SERVERS[address.kind]();
  if (address.password !== undefined)
    context.err(`The password in the address is not stored, but your shell may keep it. Prefer ${PASSWORD_VARIABLE}.`);
  const { source, schema, applied } = await readDatabase(context, address, server);
  const { entities, selections } = new Description(source, await chooseTables(context, source));
  return {
    label: labelOf(address),
    entities,
    selections,
    // The migration adds to them.
    get notes() {
      return source.notes.list();
    },
    suggested: { name: humanize(address.database) },
    settings: { database: address.kind, connection: { url: server.jdbcUrl(address, schema), user: address.user } },
    files: (result) => baselineWrites(result, source, applied),
  };
}

async function readDatabase(
  context: ImportContext,
  address: Address,
  server: Server,
): Promise<{ source: Source; schema: string; applied?: string[] }> {
  const connection = await connect(server, address, context.questions);
  const reading = <T>(work: Promise<T>): Promise<T> =>
    work.catch((failure: unknown) => {
      throw new UserError(`Cannot read ${labelOf(address)}: ${reasonOf(failure)}`);
    });
  try {
    const schemas = await reading(server.schemas(connection, address));
    const schema = await chooseSchema(context, address, schemas);
    const notes = new Notes();
    for (const other of schemas.filter((name) => name !== schema))
      notes.add('A project works in one schema, so these are left out', other);
    const catalogue = await reading(server.read(connection, schema));
    if (catalogue.tables.length === 0) throw new UserError(`The database ${address.database} has no tables.`);
    const valuesOf = async (table: string, column: string, condition = 'true'): Promise<string[] | undefined> => {
      if (!catalogue.tables.some(({ name, columns }) => name === table && columns.some((each) => each.name === column)))
        return undefined;
      const rows = await connection.rows<{ found: string }>(
        `select ${column} as found from ${table} where ${condition}`,
      );
      return rows.map(({ found }) => found);
    };
    const counters = (await reading(valuesOf(COUNTERS_TABLE, COUNTER_NAME_COLUMN))) ?? [];
    // A history that this user may not read is not the project's.
    const applied = await valuesOf(FLYWAY_TABLE, 'script', "type <> 'BASELINE'").catch(() => ['?']);
    return { source: { ...catalogue, kind: address.kind, server, counters, notes }, schema, applied };
  } finally {
    await connection.close();
  }
}
