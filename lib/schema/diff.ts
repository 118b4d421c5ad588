import type { SqlName } from '../model/domain.js';
import type { Schema, Table, TableColumn } from '../model/schema.js';
import { joinedName, nameKey, sqlName, unquoted } from '../model/sql-names.js';
import { guaranteed } from '../support/collections.js';
import { freeName } from '../support/names.js';
import { lossOf, sameType } from './conversions.js';
import { matchTables, type TablePair } from './match.js';
import { type SchemaState, sequenceKey } from './replay.js';
import type { Step } from './steps.js';

export interface SchemaChange {
  steps: Step[];
  /** What the steps could destroy. They are not written without consent. */
  losses: string[];
  /** What the user should know of steps that destroy nothing. */
  notes: string[];
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The steps from a database to what the model needs. They are applied to `state` on the way. */
export function diffSchema(state: SchemaState, wanted: Schema, dropUnused: boolean): SchemaChange {
  return new Differ(state, wanted, dropUnused).run();
}

class Differ {
  private readonly change: SchemaChange = { steps: [], losses: [], notes: [] };
  private readonly pairs: TablePair[];
  private readonly unused: Table[];
  private readonly created: Table[];

  constructor(
    private readonly state: SchemaState,
    private readonly wanted: Schema,
    private readonly dropUnused: boolean,
  ) {
    const { tables } = state.schema;
    this.pairs = matchTables(tables, wanted.tables);
    const paired = new Set(this.pairs.flatMap(({ from, to }) => [from, to]));
    this.unused = tables.filter((table) => !paired.has(table));
    this.created = wanted.tables.filter((table) => !paired.has(table));
  }

  run(): SchemaChange {
    this.dropConstraints();
    const sequences = new Set(this.wanted.sequences.map(sequenceKey));
    for (const sequence of this.state.schema.sequences)
      if (!sequences.has(sequenceKey(sequence))) this.step({ kind: 'dropSequence', sequence });
    for (const table of this.unused) this.retireTable(table);
    for (const { from, to } of this.pairs) this.nameTable(to.name, from);
    for (const pair of this.pairs) this.changeTable(pair);
    for (const table of this.created) this.createTable(table);
    this.addConstraints();
    this.setSequences();
    return this.change;
  }

  private step(step: Step): void {
    this.change.steps.push(step);
    this.state.apply(step);
  }

  /** Constraints that go, and those that some database would not let a change happen under. They come back afterwards. */
  private dropConstraints(): void {
    const reshaped = new Set(
      this.pairs
        .filter((pair) => changesKey(pair) || retyped(pair).some((name) => pair.from.primaryKey.includes(name)))
        .map(({ from }) => from.name),
    );
    const stale = [...this.pairs, ...this.unused.map((from) => ({ from, to: undefined }))].map((pair) => {
      const { from, to } = pair;
      const altered = pair.to ? [...retyped(pair), ...replaced(pair)] : [];
      const indexes = from.indexes.filter(
        (index) =>
          !to?.indexes.some((other) => same(other, index)) || index.columns.some(({ name }) => altered.includes(name)),
      );
      const foreignKeys = from.foreignKeys.filter(
        (key) =>
          !to?.foreignKeys.some((other) => same(other, key)) ||
          indexes.some(({ columns }) => columns[0]?.name === key.columns[0]) ||
          key.columns.some((name) => altered.includes(name)) ||
          reshaped.has(key.table) ||
          reshaped.has(from.name),
      );
      return { table: from.name, indexes, foreignKeys };
    });
    for (const { table, foreignKeys } of stale)
      for (const foreignKey of foreignKeys) this.step({ kind: 'dropForeignKey', table, foreignKey });
    for (const { table, indexes } of stale) for (const index of indexes) this.step({ kind: 'dropIndex', table, index });
  }

  private retireTable(table: Table): void {
    if (this.dropUnused) this.step({ kind: 'dropTable', table: table.name });
    else if (!table.retired) {
      this.step({ kind: 'describeTable', table: table.name, origin: table.origin, retired: true });
      this.change.notes.push(
        `The model no longer has the table ${table.name}. It stays, with its rows; --drop-unused removes it.`,
      );
    }
  }

  /** Frees a name, moving aside the table that has it, and gives it to `table` if there is one. */
  private nameTable(name: SqlName, table?: Table): void {
    if (table?.name === name) return;
    const holder = this.state.table(name);
    if (holder)
      this.step({
        kind: 'renameTable',
        table: holder.name,
        to: asideName(name, (candidate) => this.state.table(candidate) !== undefined),
      });
    if (table) this.step({ kind: 'renameTable', table: table.name, to: name });
  }

  private createTable({ name, columns, primaryKey, origin, inheritance }: Table): void {
    this.nameTable(name);
    this.step({ kind: 'createTable', table: name, origin, inheritance, columns: columns.map(stored), primaryKey });
  }

  private changeTable(pair: TablePair): void {
    const { from, to, columns } = pair;
    const table = to.name;
    if (from.inheritance && to.inheritance && from.inheritance !== to.inheritance) {
      this.change.losses.push(
        `${table}: the hierarchy changes from ${from.inheritance} to ${to.inheritance}, and the rows of its subclasses are not moved`,
      );
    }
    if (from.origin !== to.origin || from.inheritance !== to.inheritance || from.retired)
      this.step({ kind: 'describeTable', table, origin: to.origin, inheritance: to.inheritance });
    const hasNewKey = changesKey(pair);
    if (hasNewKey) {
      this.change.losses.push(
        `${table}: the key changes to (${to.primaryKey.join(', ')}); rows that refer to it are not updated, and the migration fails if a row has no such key`,
      );
      this.step({ kind: 'dropPrimaryKey', table });
    }

    const continued = new Set(columns.values());
    for (const column of from.columns.filter((old) => !continued.has(old))) this.retireColumn(table, column);
    const names = new Map([...columns].map(([wanted, old]) => [wanted, old.name]));
    for (const column of to.columns) {
      this.nameColumn(from, column, names);
      this.changeColumn(
        to,
        column,
        columns.has(column) ? from.columns.find(({ name }) => name === column.name) : undefined,
      );
    }
    if (hasNewKey) this.step({ kind: 'addPrimaryKey', table, columns: to.primaryKey });
  }

  private retireColumn(table: SqlName, column: TableColumn): void {
    if (this.dropUnused) this.step({ kind: 'dropColumn', table, column: column.name });
    else if (!column.retired) {
      this.step({
        kind: 'alterColumn',
        table,
        from: column,
        to: stored({ ...column, required: false, unenforced: false, retired: true }),
      });
      this.change.notes.push(
        `The model no longer has the column ${table}.${column.name}. It stays, with its data; --drop-unused removes it.`,
      );
    }
  }

  /** `names` has the present name of each column that continues, and is kept up to date. */
  private nameColumn(table: Table, column: TableColumn, names: Map<TableColumn, SqlName>): void {
    if (names.get(column) === column.name) return;
    const holderOf = (name: SqlName): TableColumn | undefined =>
      table.columns.find((other) => nameKey(other.name) === nameKey(name));
    const rename = (name: SqlName, to: SqlName): void => {
      this.step({ kind: 'renameColumn', table: table.name, column: name, to });
      for (const [wanted, present] of names) if (present === name) names.set(wanted, to);
    };
    const holder = holderOf(column.name);
    if (holder)
      rename(
        holder.name,
        asideName(column.name, (candidate) => holderOf(candidate) !== undefined),
      );
    const present = names.get(column);
    if (present) rename(present, column.name);
  }

  /** No value is made up: without a default, rows from before stay empty, and the column stays nullable. */
  private changeColumn(table: Table, wanted: TableColumn, old: TableColumn | undefined): void {
    const place = `${table.name}.${wanted.name}`;
    const loss = old && lossOf(old, wanted);
    if (loss) this.change.losses.push(`${place}: ${loss}`);
    const isUnique = table.indexes.some(
      (index) => index.unique && index.columns.some(({ name }) => name === wanted.name),
    );
    const fill = isUnique ? undefined : wanted.fill;
    const mayBeEmpty = !old?.required || old.unenforced === true || loss !== undefined;
    const unenforced = wanted.required && mayBeEmpty && fill === undefined && !table.primaryKey.includes(wanted.name);
    if (unenforced && !old?.unenforced) {
      this.change.notes.push(
        `${place} is required, but rows from before may have no value. The application insists on one at their next save; with a default, the migration would fill them in.`,
      );
    }
    const column = stored({ ...wanted, fill, unenforced });
    if (!old) this.step({ kind: 'addColumn', table: table.name, column });
    else if (!same(withoutHistory(old), withoutHistory(column)))
      this.step({ kind: 'alterColumn', table: table.name, from: old, to: column });
  }

  private addConstraints(): void {
    const present = (name: SqlName): Table => guaranteed(this.state.table(name), `the table ${name}`);
    for (const { name: table, indexes } of this.wanted.tables) {
      for (const index of indexes)
        if (!present(table).indexes.some((other) => same(other, index))) this.step({ kind: 'addIndex', table, index });
    }
    for (const { name: table, foreignKeys } of this.wanted.tables) {
      for (const foreignKey of foreignKeys)
        if (!present(table).foreignKeys.some((other) => same(other, foreignKey)))
          this.step({ kind: 'addForeignKey', table, foreignKey });
    }
  }

  private setSequences(): void {
    const existing = new Map(this.state.schema.sequences.map((sequence) => [sequenceKey(sequence), sequence]));
    const populated = new Set(this.pairs.map(({ to }) => to.name));
    for (const sequence of this.wanted.sequences) {
      const old = existing.get(sequenceKey(sequence));
      if (same(old, sequence)) continue;
      const isNewlyFed = sequence.feeds.some(
        (feed) => populated.has(feed.table) && !old?.feeds.some((other) => same(other, feed)),
      );
      const isRetuned =
        old !== undefined &&
        (old.allocationSize !== sequence.allocationSize || old.initialValue !== sequence.initialValue);
      this.step({ kind: 'setSequence', sequence, isNew: !old, catchUp: isNewlyFed || isRetuned });
    }
  }
}

function changesKey({ from, to, columns }: TablePair): boolean {
  const continued = to.primaryKey.map((name) => [...columns].find(([wanted]) => wanted.name === name)?.[1].name);
  return continued.length !== from.primaryKey.length || from.primaryKey.some((name) => !continued.includes(name));
}

function retyped({ columns }: TablePair): SqlName[] {
  return [...columns].filter(([wanted, old]) => !sameType(old, wanted)).map(([, old]) => old.name);
}

/** Columns whose names will mean another column, or none. */
function replaced({ from, columns }: TablePair): SqlName[] {
  const kept = new Set([...columns].filter(([wanted, old]) => wanted.name === old.name).map(([, old]) => old));
  return from.columns.filter((column) => !kept.has(column)).map(({ name }) => name);
}

function asideName(name: SqlName, isTaken: (name: SqlName) => boolean): SqlName {
  return sqlName(freeName(unquoted(joinedName(name, 'unused')), (candidate) => isTaken(sqlName(candidate))));
}

/** A column as the history keeps it: with its keys in one order, and without what is false or only serves matching. */
function stored({
  name,
  origin,
  type,
  length,
  precision,
  scale,
  definition,
  required,
  unenforced,
  fill,
  values,
  refersTo,
  retired,
}: TableColumn): TableColumn {
  const flags = { ...(required && { required }), ...(unenforced && { unenforced }), ...(retired && { retired }) };
  return { name, origin, type, length, precision, scale, definition, ...flags, fill, values, refersTo };
}

/** What a change of the model can differ in without anything having to be recorded. */
function withoutHistory(column: TableColumn): TableColumn {
  return stored({ ...column, fill: undefined, values: column.values?.map(({ name, value }) => ({ name, value })) });
}
