import { COUNTERS_TABLE } from '../../check/domain/fields.js';
import { RESERVED_TABLES } from '../../check/schema/reserved-names.js';
import { choicesOf } from '../../commands/questions.js';
import { didYouMean } from '../../diagnostics/diagnostics.js';
import { nameKey } from '../../model/sql-names.js';
import { UserError } from '../../support/errors.js';
import { compareText } from '../../support/names.js';
import { ImportRecord } from '../../workspace/state/import-record.js';
import type { ImportContext } from '../importer.js';
import { type Address, parseAddress } from './address.js';
import type { SourceTable } from './catalogue.js';
import type { Choice } from './describe.js';
import { endsOfJoinTable } from './layout.js';
import { isWritable } from './names.js';
import type { Source } from './source.js';

/** Where other tools keep their own history of migrations. */
const TOOL_TABLES =
  /^(databasechangelog(lock)?|schema_(migrations|version)|ar_internal_metadata|django_migrations|_prisma_migrations|__efmigrationshistory|alembic_version|knex_migrations(_lock)?|sequelizemeta)$/;

export async function chooseSchema(
  { flags, questions, existing }: ImportContext,
  address: Address,
  schemas: string[],
): Promise<string> {
  if (schemas.length === 0) throw new UserError(`The database ${address.database} has no tables.`);
  if (address.kind === 'mariadb' && flags.schema !== undefined && flags.schema !== address.database)
    throw new UserError('--schema: on MariaDB a schema is a database, so name it in the address.');
  const present = existing?.project.settings.connection;
  const earlier =
    address.kind === 'postgresql' && present?.url.startsWith('jdbc:postgresql:')
      ? parseAddress(present.url)
      : undefined;
  const own = earlier?.database === address.database ? (schemaIn(earlier) ?? 'public') : undefined;
  const schema = await questions.choose({
    name: 'schema',
    message: 'Schema',
    given: flags.schema ?? schemaIn(address) ?? own ?? (schemas.length === 1 ? schemas[0] : undefined),
    default: schemas[0],
    choices: choicesOf(schemas),
  });
  // The next start would create all of the project's tables in the other schema.
  if (own !== undefined && own !== schema)
    throw new UserError(`This project works in the schema ${own}. Import ${schema} into a project of its own.`);
  return schema;
}

function schemaIn({ parameters }: Address): string | undefined {
  return (parameters.get('currentSchema') ?? parameters.get('schema'))?.split(',')[0]?.replaceAll('"', '');
}

/** The chosen tables, with those that the model has already and the join tables between them all. */
export async function chooseTables({ flags, questions, existing }: ImportContext, source: Source): Promise<Choice> {
  const offered = offeredTables(source);
  const excluded = matching('--exclude', flags.exclude, offered) ?? [];
  const candidates = offered.filter(({ name }) => !excluded.includes(name));
  const usual = candidates.map(({ name }) => name).filter((name) => !TOOL_TABLES.test(nameKey(name)));
  const picked = await questions.many({
    name: 'tables',
    message: 'Tables',
    given: matching('--tables', flags.tables, offered),
    default: usual,
    required: true,
    choices: candidates.map(({ name, isView }) => ({
      name: isView ? `${name} (view)` : name,
      value: name,
      checked: usual.includes(name),
    })),
  });
  const names = matching('tables', picked.join(), offered) ?? [];
  if (!candidates.some(({ name }) => names.includes(name))) throw new UserError('There is no table to import.');

  const { entities = [], selections = [], embeddables = [] } = existing?.model ?? {};
  const modelled = new Set(entities.map(({ table }) => nameKey(table)));
  const entityTables = new Set(offered.map(({ name }) => name).filter((name) => modelled.has(nameKey(name))));
  const chosen = new Map(
    offered
      .filter(({ name }) => entityTables.has(name) || (names.includes(name) && !excluded.includes(name)))
      .map((table) => [table.name, table]),
  );
  for (const { name } of candidates)
    if (!chosen.has(name) && !usual.includes(name))
      source.notes.add("These hold another tool's migrations, and are left out", name);
  const isOther = ({ name }: { name: string }): boolean =>
    !new ImportRecord(existing?.project.root ?? '', name, source.kind).exists;
  const elsewhere = entities.filter(({ table }) => !offered.some(({ name }) => nameKey(name) === nameKey(table)));
  return {
    tables: offered.filter(
      (table) => chosen.has(table.name) || (candidates.includes(table) && endsOfJoinTable(table, chosen)),
    ),
    entityTables,
    takenNames: [...elsewhere, ...selections, ...embeddables].filter(isOther).map(({ name }) => name),
  };
}

/** Tables come before views, which so get the second pick of names. */
function offeredTables({ tables, notes, counters }: Source): SourceTable[] {
  const seen = new Set<string>();
  return tables
    .toSorted((a, b) => Number(a.isView) - Number(b.isView) || compareText(a.name, b.name))
    .filter(({ name, columns }) => {
      const key = nameKey(name);
      if (RESERVED_TABLES.test(key) || (key === COUNTERS_TABLE && counters.length > 0) || columns.length === 0)
        return false;
      const isUsable = isWritable(name) && !seen.has(key);
      if (!isUsable) notes.add('A model cannot write these names, so the tables are left out', name);
      seen.add(key);
      return isUsable;
    });
}

/** The names that a list such as `orders, order_*` stands for. */
function matching(flag: string, list: string | undefined, tables: SourceTable[]): string[] | undefined {
  const names = tables.map(({ name }) => name);
  return list
    ?.split(',')
    .map((item) => item.trim())
    .filter(Boolean)
    .flatMap((item) => {
      const pattern = new RegExp(`^${item.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll('*', '.*')}$`, 'i');
      const found = names.filter((name) => pattern.test(name));
      if (found.length > 0) return found;
      const hint = didYouMean(item, names);
      throw new UserError(`${flag}: the schema has no table "${item}"${hint ? `; ${hint}` : '.'}`);
    });
}
