import type { StoredValue, TableColumn } from '../../model/schema.js';
import { nameKey } from '../../model/sql-names.js';
import { isDefined } from '../../support/collections.js';
import { describeColumnType, isRecoded, lossOf, sameType, widens } from '../conversions.js';
import type { KnownColumn, KnownTable, Tracked } from '../known.js';
import { columnOf, type SchemaState } from '../state.js';
import { CARRIER, type Step, type StepOf } from '../steps.js';
import { isEnforced, same } from '../stored.js';
import { type Footprint, guardOf, usesOf } from './footprint.js';

/** Why a step would fail, or harm the rows, on a database that has run another branch's migrations. */
export function misfitOf(step: Step, database: SchemaState, footprint?: Footprint): string | undefined {
  const isDrop = step.kind === 'dropTable' || step.kind === 'dropColumn';
  for (const { table: name, columns } of usesOf(step, database)) {
    const table = database.table(name);
    const missing = table && columns.find((column) => !columnOf(table, column));
    if (!table && step.kind !== 'dropTable') return `it needs the table ${name}, which the other branch drops`;
    if (missing && !isDrop) return `it needs the column ${name}.${missing}, which the other branch drops`;
  }
  if (step.kind === 'setSequence' && step.catchUp && !step.isNew && !database.sequence(step.sequence))
    return `it needs the sequence ${step.sequence.name}, which the other branch drops`;
  const table = 'table' in step ? database.table(step.table) : undefined;
  return table && misfitIn(table, step, database, (item) => item.marks.some((mark) => footprint?.known.has(mark)));
}

/** A migration puts back the rules that it had to take away. `lifted` are those that another branch has let the rows break. */
export function revivedRule(step: Step, database: SchemaState, lifted: string[]): string | undefined {
  const isReference = step.kind === 'addForeignKey' && !step.clear;
  if (!isReference && !(step.kind === 'addIndex' && step.index.unique)) return undefined;
  const columns = 'index' in step ? step.index.columns.map(({ name }) => name) : step.foreignKey.columns;
  return lifted.includes(guardOf(isReference ? 'reference' : 'unique', database.table(step.table), columns))
    ? `it keeps the ${isReference ? 'foreign key' : 'unique index'} on ${step.table}.${columns.join(', ')}, which the other branch takes away`
    : undefined;
}

function misfitIn(
  table: KnownTable,
  step: Step,
  database: SchemaState,
  isOlder: (item: Tracked) => boolean,
): string | undefined {
  const taken = (name: string): string => `it needs the name ${name}, which the other branch gives to something else`;
  const holderOf = (name: string): KnownColumn | undefined =>
    table.columns.find((other) => nameKey(other.name) === nameKey(name));
  const twinFault = (added: TableColumn): string | undefined => {
    const twin = holderOf(added.name);
    if (!twin) return undefined;
    if (isOlder(twin) || twin.name !== added.name) return taken(`${table.name}.${added.name}`);
    const isKey = twin.refersTo !== undefined || table.primaryKey.includes(twin.name);
    const isAlike =
      sameType(twin, added) || (!isKey && !twin.values && (isStretch(twin, added) || isStretch(added, twin)));
    return isAlike &&
      twin.refersTo === added.refersTo &&
      !twin.values === !added.values &&
      !(added.fill && !sameType(twin, added))
      ? undefined
      : `both add ${table.name}.${added.name}, one as ${typeOf(twin)} and the other as ${typeOf(added)}`;
  };
  const guards = (column: string): boolean =>
    database.tables.some((other) =>
      other.foreignKeys.some(
        (key) =>
          (other === table && key.columns.includes(column)) ||
          (key.table === table.name && key.referenced.includes(column)),
      ),
    );
  const guarded = (what: string): string => `it changes ${what}, on which the other branch puts a foreign key`;

  switch (step.kind) {
    case 'createTable':
      if (isOlder(table) || table.name !== step.table) return taken(step.table);
      return same(table.primaryKey, step.primaryKey)
        ? step.columns.map(twinFault).find(isDefined)
        : `both create ${table.name}, with different keys`;
    case 'renameTable':
      return database.table(step.to) ? taken(step.to) : undefined;
    case 'dropTable':
      return database.tables.some(
        (other) => other !== table && other.foreignKeys.some((key) => key.table === table.name),
      )
        ? guarded(table.name)
        : undefined;
    case 'addColumn':
      return step.ifPresent ? undefined : twinFault(step.column);
    case 'renameColumn':
      return columnOf(table, step.column) && holderOf(step.to) ? taken(`${table.name}.${step.to}`) : undefined;
    case 'dropColumn':
      if (table.indexes.some(({ columns }) => columns.some(({ name }) => name === step.column)))
        return `it drops ${table.name}.${step.column}, on which the other branch puts an index`;
      return guards(step.column) ? guarded(`${table.name}.${step.column}`) : undefined;
    case 'alterColumn':
      if (isRewrite(step) && guards(step.to.name)) return guarded(`${table.name}.${step.to.name}`);
      return alterFault(table, step);
    case 'dropPrimaryKey':
      return table.primaryKey.some(guards) ? guarded(`the key of ${table.name}`) : undefined;
    case 'dropIndex': {
      const first = table.indexes.find(({ name }) => name === step.index.name)?.columns[0]?.name;
      return table.foreignKeys.some(({ columns }) => columns[0] === first) && first
        ? guarded(`${table.name}.${first}`)
        : undefined;
    }
    case 'addIndex':
    case 'addForeignKey':
      return constraintFault(table, step, database);
    case 'insertRows':
    case 'updateRows':
      if (step.kind === 'insertRows' && table.marks.length > 1 && !isOlder(table))
        return `it moves rows into ${table.name}, which the other branch creates too`;
      return rowFault(table, step, database);
    default:
      return undefined;
  }
}

/** A longer text or a larger number, which one statement gives a column whether it has it already or not. */
export function isStretch(from: TableColumn, to: TableColumn): boolean {
  const family = ({ type }: TableColumn): string =>
    ({ text: 'string', long: 'integer', double: 'float' })[type as string] ?? type;
  return family(from) === family(to) && widens(from, to);
}

export function isRewrite({ from, to }: StepOf<'alterColumn'>): boolean {
  return !sameType(from, to) || isRecoded(from, to);
}

function alterFault(table: KnownTable, step: StepOf<'alterColumn'>): string | undefined {
  const { from, to } = step;
  const actual = columnOf(table, to.name);
  const place = `${table.name}.${to.name}`;
  if (!actual) return undefined;
  const fills = isEnforced(to) && !isEnforced(from) && to.fill !== undefined;
  const hasOtherOptions = (among?: StoredValue[], all?: StoredValue[]): boolean =>
    !among !== !all ||
    (among ?? []).some(({ name, value }) => !all?.some((other) => other.name === name && other.value === value));
  if (fills && (hasOtherOptions(from.values, actual.values) || !(sameType(actual, from) || isStretch(from, actual))))
    return `it fills ${place}, whose values the other branch changes`;
  if (isEnforced(to) && !isEnforced(from) && !fills && !same(actual.required, from.required))
    return `both change whether ${place} is required`;
  if (!isRewrite(step)) return undefined;
  const hasArrived = isStretch(from, to) && !isRecoded(from, to) && (sameType(actual, to) || isStretch(actual, to));
  if (!sameType(actual, from) && !hasArrived)
    return `it makes ${place} ${typeOf(to)}, and the other branch makes it ${typeOf(actual)}`;
  if (
    hasOtherOptions(from.values, actual.values) ||
    (!sameType(from, to) && hasOtherOptions(actual.values, from.values))
  )
    return `both change the options that ${place} stores`;
  const isSafe = isEnforced(actual) === isEnforced(from) || (isEnforced(actual) && !lossOf(from, to));
  return isSafe ? undefined : `it changes the type of ${place}, and the other branch whether it is required`;
}

function constraintFault(
  table: KnownTable,
  step: Extract<Step, { index: unknown } | { foreignKey: unknown }>,
  database: SchemaState,
): string | undefined {
  const added = 'index' in step ? step.index : step.foreignKey;
  const twin = database.tables
    .flatMap((other) => [...other.indexes, ...other.foreignKeys].map((constraint) => ({ other, constraint })))
    .find(({ constraint }) => nameKey(constraint.name) === nameKey(added.name));
  if (twin && !(twin.other === table && same(twin.constraint, added)))
    return `both add a constraint named ${added.name}, with different meanings`;
  if (!('foreignKey' in step)) return undefined;
  const { columns, table: target, referenced } = step.foreignKey;
  const fits = columns.every((name, index) => {
    const [own, key] = [columnOf(table, name), columnOf(database.table(target), referenced[index] ?? '')];
    return own && key && sameType(own, key) && database.table(target)?.primaryKey.length === columns.length;
  });
  return fits ? undefined : `it refers to ${target}, whose key the other branch changes`;
}

function rowFault(
  table: KnownTable,
  step: StepOf<'insertRows' | 'updateRows'>,
  database: SchemaState,
): string | undefined {
  const columns = [...step.key, ...step.columns];
  const unlike = columns.find((each) => {
    const [into, from] = [
      columnOf(table, each.name),
      'from' in each ? columnOf(database.table(step.source), each.from) : undefined,
    ];
    return into && from && !sameType(into, from);
  });
  const [name, column] =
    table.origin === CARRIER && unlike && 'from' in unlike ? [step.source, unlike.from] : [table.name, unlike?.name];
  if (column) return `it moves the values of ${name}.${column}, whose type the other branch changes`;
  const lacking = table.columns.find(
    (each) => step.kind === 'insertRows' && isEnforced(each) && !columns.some((given) => given.name === each.name),
  );
  return lacking && `it adds rows to ${table.name}, in which the other branch requires ${lacking.name}`;
}

function typeOf(column: TableColumn): string {
  return column.refersTo
    ? `a reference to ${column.refersTo}`
    : column.values
      ? 'a selection'
      : describeColumnType(column);
}
