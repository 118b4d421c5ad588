import type { RoleRename } from '../model/access.js';
import type { SqlName } from '../model/domain.js';
import { type Schema, type Sequence, type StoredValue, type TableColumn } from '../model/schema.js';
import { nameKey } from '../model/sql-names.js';
import { meaningsOf, Transit } from './heritage.js';
import type { KnownColumn, KnownTable, Tracked } from './known.js';
import type { HistoryEntry, Step, StepOf } from './steps.js';
import { isEnforced, same } from './stored.js';

/** A step that names a table which does not exist at its turn. */
export class MissingTable extends Error {}

export function sequenceKey({ name, counter }: Sequence): string {
  return `${name} ${counter ?? ''}`;
}

export function columnOf<T extends TableColumn>(table: { columns: T[] } | undefined, name: SqlName): T | undefined {
  return table?.columns.find((column) => column.name === name);
}

export function findMarked<T extends Tracked>(items: readonly T[], { marks }: Tracked): T | undefined {
  return items.find((item) => item.marks.some((mark) => marks.includes(mark)));
}

/**
 * A database, known from the steps that made it. Two git branches may have made the same change, so a step that has
 * been done already does nothing, here as in SQL. Tables are changed in place, and columns are replaced.
 */
export class SchemaState {
  /** By migration. */
  readonly roleRenames: RoleRename[][] = [];
  private readonly transit = new Transit();
  private readonly byName = new Map<string, KnownTable>();
  private readonly sequences = new Map<string, Sequence>();
  private entry: Omit<HistoryEntry, 'steps'> = { version: '', after: [] };
  private position = 0;
  private stepCount = 0;

  get tables(): KnownTable[] {
    return [...this.byName.values()];
  }

  /** Every table and every column. */
  get items(): Tracked[] {
    return this.tables.flatMap((table) => [table, ...table.columns]);
  }

  /** As it is now: later steps do not change it. */
  get schema(): Schema {
    return { tables: this.tables.map((table) => ({ ...table })), sequences: [...this.sequences.values()] };
  }

  table(name: SqlName): KnownTable | undefined {
    return this.byName.get(nameKey(name));
  }

  sequence(sequence: Sequence): Sequence | undefined {
    return this.sequences.get(sequenceKey(sequence));
  }

  /** `beforeStep` sees the database as each step finds it. */
  run(entry: HistoryEntry, beforeStep?: (step: Step) => void): void {
    this.begin(entry);
    for (const step of entry.steps) {
      beforeStep?.(step);
      this.apply(step);
    }
  }

  /** Says whose steps follow. */
  begin(entry: Omit<HistoryEntry, 'steps'>): void {
    this.entry = entry;
    this.position++;
    this.stepCount = 0;
  }

  apply(step: Step): void {
    this.stepCount++;
    if (step.kind === 'setSequence') this.sequences.set(sequenceKey(step.sequence), step.sequence);
    else if (step.kind === 'dropSequence') this.sequences.delete(sequenceKey(step.sequence));
    else if (step.kind === 'renameRoles') this.roleRenames.push(step.renames);
    else if (step.kind === 'correctTables') for (const name of step.tables) delete this.table(name)?.uncorrected;
    else if (step.kind === 'createTable') this.create(step);
    else if ('table' in step) {
      const table = this.table(step.table);
      const isDone = step.kind === 'dropTable' || (step.kind === 'renameTable' && this.table(step.to) !== undefined);
      if (table) this.change(table, step);
      else if (!isDone && !('ifPresent' in step)) throw new MissingTable(step.table);
    }
  }

  private get isFirstFormat(): boolean {
    return this.entry.after === undefined;
  }

  private tracked(name: SqlName, mark = name): Tracked {
    // A bridge only adds ahead of time what another migration creates.
    const marks = this.entry.purpose === 'bridge' ? [] : [`${this.entry.version} ${this.stepCount} ${mark}`];
    return { marks, heritage: marks, born: this.position, past: [], ownName: name };
  }

  private newColumn(column: TableColumn): KnownColumn {
    return this.withMeanings({ ...column, ...this.tracked(column.name) });
  }

  private withMeanings(column: KnownColumn, renamed?: StoredValue[]): KnownColumn {
    if (!column.values) return column;
    return { ...column, meanings: meaningsOf(column, `${this.entry.version} ${this.stepCount}`, renamed) };
  }

  private create({ table: name, columns, primaryKey, origin, inheritance, swapped }: StepOf<'createTable'>): void {
    const known = this.table(name);
    const tracked = this.tracked(name, '');
    // Which branch's table a database has depends on which it met first. Without a bridge, only their common columns are sure.
    if (known && this.isFirstFormat) known.columns = known.columns.filter((old) => columnOf({ columns }, old.name));
    else if (known) {
      known.marks = [...known.marks, ...tracked.marks];
      known.heritage = [...known.heritage, ...tracked.marks];
      for (const column of columns) if (columnOf(known, column.name)) this.addColumn(known, column, false);
    } else
      this.byName.set(nameKey(name), {
        name,
        origin,
        inheritance,
        swapped,
        columns: columns.map((column) => this.newColumn(column)),
        primaryKey,
        indexes: [],
        foreignKeys: [],
        uncorrected: this.isFirstFormat,
        ...tracked,
      });
  }

  private change(table: KnownTable, step: Step): void {
    const without = <T extends { name: string }>(items: T[], name: string): T[] =>
      items.filter((item) => item.name !== name);
    if (this.isFirstFormat) table.uncorrected = true;
    switch (step.kind) {
      case 'renameTable':
        return this.renameTable(table, step);
      case 'describeTable': {
        const { origin, inheritance, retired, moved, swapped } = step;
        Object.assign(table, { past: pastOf(table, origin), origin, inheritance, retired, moved, swapped });
        break;
      }
      case 'dropTable':
        this.byName.delete(nameKey(table.name));
        break;
      case 'addColumn':
        return this.addColumn(table, step.column, true);
      case 'renameColumn':
        return this.renameColumn(table, step);
      case 'alterColumn':
        return this.alterColumn(table, step);
      case 'forgetValues':
        return replace(table, step.column, (column) =>
          this.withMeanings({ ...column, values: column.values?.filter(({ name }) => !step.names.includes(name)) }),
        );
      case 'insertRows':
      case 'updateRows':
      case 'deleteRows':
        return this.transit.follow(step, table, this.table(step.source));
      case 'dropColumn':
        table.columns = without(table.columns, step.column);
        break;
      case 'dropPrimaryKey':
      case 'addPrimaryKey':
        table.primaryKey = step.kind === 'addPrimaryKey' ? step.columns : [];
        break;
      case 'addIndex':
      case 'dropIndex':
        table.indexes = [...without(table.indexes, step.index.name), ...(step.kind === 'addIndex' ? [step.index] : [])];
        break;
      case 'addForeignKey':
      case 'dropForeignKey':
        table.foreignKeys = [
          ...without(table.foreignKeys, step.foreignKey.name),
          ...(step.kind === 'addForeignKey' ? [step.foreignKey] : []),
        ];
        break;
    }
  }

  /** `requires` says whether the SQL makes a column that exists required too. */
  private addColumn(table: KnownTable, added: TableColumn, requires: boolean): void {
    const { marks } = this.tracked(added.name);
    if (!columnOf(table, added.name)) table.columns = [...table.columns, this.newColumn(added)];
    else
      replace(table, added.name, (column) =>
        this.withMeanings({
          ...column,
          ...(requires && isEnforced(added) && { required: true, unenforced: undefined }),
          marks: [...column.marks, ...marks],
          heritage: [...column.heritage, ...marks],
          values: column.values && mergedValues(column.values, [], added.values ?? []),
        }),
      );
  }

  private alterColumn(table: KnownTable, { from, to }: StepOf<'alterColumn'>): void {
    // Values keep their former names until they next change, so a step that leaves them alone renames none.
    const renamed = same(from.values, to.values) ? [] : to.values;
    replace(table, to.name, (column) => {
      const values = mergedValues(column.values, from.values, to.values);
      const past = pastOf(column, from.origin === to.origin ? column.origin : to.origin);
      return this.withMeanings({ ...column, ...differences(from, to), values, past }, renamed);
    });
  }

  private renameTable(table: KnownTable, { to, ifPresent }: StepOf<'renameTable'>): void {
    const from = table.name;
    this.byName.delete(nameKey(from));
    this.byName.set(nameKey(to), Object.assign(table, { name: to }, !ifPresent && { ownName: to }));
    for (const other of this.byName.values())
      if (other.foreignKeys.some((key) => key.table === from))
        other.foreignKeys = other.foreignKeys.map((key) => (key.table === from ? { ...key, table: to } : key));
  }

  private renameColumn(table: KnownTable, { column: from, to, ifPresent }: StepOf<'renameColumn'>): void {
    const renamed = (name: SqlName): SqlName => (name === from ? to : name);
    if (table.primaryKey.includes(from))
      for (const other of this.byName.values())
        other.foreignKeys = other.foreignKeys.map((key) =>
          key.table === table.name ? { ...key, referenced: key.referenced.map(renamed) } : key,
        );
    replace(table, from, (column) => ({ ...column, name: to, ownName: ifPresent ? column.ownName : to }));
    table.primaryKey = table.primaryKey.map(renamed);
    table.foreignKeys = table.foreignKeys.map((key) => ({ ...key, columns: key.columns.map(renamed) }));
    table.indexes = table.indexes.map((index) => ({
      ...index,
      columns: index.columns.map((column) => ({ ...column, name: renamed(column.name) })),
    }));
  }
}

function replace(table: KnownTable, name: SqlName, change: (column: KnownColumn) => KnownColumn): void {
  table.columns = table.columns.map((column) => (column.name === name ? change(column) : column));
}

function pastOf({ origin, past }: Tracked & { origin: string }, next: string): string[] {
  return origin === next ? past : [...past, origin];
}

/** These describe one thing together, so a change of one sets them all. */
const GROUPS: (keyof TableColumn)[][] = [
  ['type', 'length', 'precision', 'scale', 'definition', 'postgresqlType', 'mariadbType'],
  ['identity'],
  ['required', 'unenforced'],
  ['origin'],
  ['fill'],
  ['refersTo'],
  ['retired'],
  ['moved'],
  ['swapped'],
];

/** Only what a step changes is applied, so that another branch's change of the same column stays. */
function differences(from: TableColumn, to: TableColumn): Partial<TableColumn> {
  const changed = GROUPS.filter((keys) => keys.some((key) => from[key] !== to[key]));
  return Object.fromEntries(changed.flat().map((key) => [key, to[key]]));
}

function mergedValues(
  present: StoredValue[] | undefined,
  from: StoredValue[] | undefined,
  to: StoredValue[] | undefined,
): StoredValue[] | undefined {
  if (!present || !from || !to) return same(from, to) ? present : to;
  const kept = (value: StoredValue, among: StoredValue[]): boolean =>
    among.some((other) => other.name === value.name && other.value === value.value && other.swapped === value.swapped);
  const brought = to.filter((value) => !kept(value, from) || kept(value, present));
  const others = present.filter((value) => !kept(value, from) && !brought.some(({ name }) => name === value.name));
  return [...brought, ...others];
}
