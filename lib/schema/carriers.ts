import type { SqlName } from '../model/domain.js';
import { ORIGINS, type TableColumn } from '../model/schema.js';
import { nameKey, sqlName } from '../model/sql-names.js';
import { groupBy, guaranteed } from '../support/collections.js';
import { freeName } from '../support/names.js';
import type { SchemaChange } from './change.js';
import { isRecoded, lossOf, sameType } from './conversions.js';
import type { KnownClass } from './known-classes.js';
import type { LinkMove } from './link-moves.js';
import { type ClassMove, fieldsOf, type Source } from './moves.js';
import { keyOf, type Pairing } from './pairing.js';
import type { KnownTable } from './known.js';
import { type Assignment, CARRIER, type StepOf } from './steps.js';
import { asideName, isJoinTable, stored } from './stored.js';

type Key = StepOf<'insertRows'>['key'];

/** A column of a carrier, between the column that it is loaded from and the one that it is unloaded into. */
interface Load {
  name: SqlName;
  from: TableColumn;
  to: TableColumn;
}

/**
 * Moves rows through a table of their own, which is loaded before any table changes and unloaded after all have. So no
 * move depends on another, nor on the names that things have meanwhile.
 */
export class Carriers {
  private readonly unloading: (() => void)[] = [];
  private readonly leaving: (() => void)[] = [];

  constructor(
    private readonly change: SchemaChange,
    private readonly pairing: Pairing,
  ) {}

  loadClass({ from, to, enters, leaves, copies, marks }: ClassMove): void {
    const [own] = from.tables;
    const nextKey = keyOf(this.pairing.wantedTable(guaranteed(to.tables[0], 'the table of an entity')));
    const keys = keyOf(own).map((column, index) => ({ from: column, to: nextKey[index] ?? column }));
    const { table, loads } = this.create(keys, copies);
    const valueLoads = loads.slice(keys.length);
    const { primaryKey } = this.tableNamed(table);
    const carried = copies.map((copy, index) => ({ ...copy, load: guaranteed(valueLoads[index], 'a carried column') }));
    this.takeRows(
      from,
      table,
      carried.map((copy) => ({ name: copy.load.name, from: copy.from })),
      leaves,
    );
    this.unloading.push(() => {
      this.convert(table, loads, to.name);
      const byTable = groupBy(carried, (copy) => copy.table);
      for (const target of to.tables.map((name) => this.pairing.wantedTable(name)).reverse()) {
        const assigned = (onlyEmpty?: boolean): Assignment[] =>
          (byTable.get(target) ?? [])
            .filter((copy) => copy.onlyEmpty === onlyEmpty)
            .map(({ load }) => ({ name: load.to.name, from: load.name }));
        const type = marks?.table === target ? [{ name: marks.column.name, value: to.name }] : [];
        const rows = {
          table: target.name,
          source: table,
          key: keyBetween(target.primaryKey, primaryKey),
          columns: [...type, ...assigned()],
        };
        if (enters.includes(target)) this.change.step({ kind: 'insertRows', ...rows });
        else if (rows.columns.length > 0) this.change.step({ kind: 'updateRows', ...rows });
        for (const column of assigned(true))
          this.change.step({ kind: 'updateRows', ...rows, columns: [column], onlyEmpty: true });
      }
      this.change.step({ kind: 'dropTable', table });
    });
  }

  /** Takes the records of an entity out of its hierarchy's tables, and keeps them in an unused table. Tells its name. */
  setAside(entity: KnownClass): SqlName {
    const { change, pairing } = this;
    const { origin, tables } = entity;
    const table = asideName(sqlName(origin), (name) => change.state.table(name) !== undefined);
    const key = keyOf(tables.at(-1) ?? tables[0]);
    const fields = tables
      .flatMap(fieldsOf)
      .filter(({ name }, index, all) => all.findIndex((other) => nameKey(other.name) === nameKey(name)) === index);
    const columns = [...key, ...fields].map((column, index) => ({
      ...carried(column, column.name, index < key.length),
      origin: column.origin,
      refersTo: column.refersTo,
    }));
    change.step({ kind: 'createTable', table, origin, columns, primaryKey: key.map(({ name }) => name) });
    change.step({ kind: 'describeTable', table, origin, retired: true });
    const inUse = tables.filter((each) => pairing.byKnownTable.has(each));
    this.takeRows(
      entity,
      table,
      fields.map((from) => ({ name: from.name, from })),
      inUse,
    );
    return table;
  }

  loadLinks({ from, table: target, columns }: LinkMove): void {
    const wanted = columns.flat();
    const { table, loads } = this.create(
      from.columns.flat().map((column, index) => ({ from: column, to: wanted[index] ?? column })),
      [],
    );
    const key = loads.map((load) => ({ name: load.name, from: load.from.name }));
    this.change.step({ kind: 'insertRows', table, source: from.table.name, key, columns: [] });
    this.unloading.push(() => {
      this.convert(table, loads, target.name);
      const into = loads.map((load) => ({ name: load.to.name, from: load.name }));
      const rows = { table: target.name, source: table };
      const [holder, partner] = [into.slice(0, columns[0].length), into.slice(columns[0].length)];
      if (isJoinTable(target)) this.change.step({ kind: 'insertRows', ...rows, key: into, columns: [] });
      else {
        const onlyEmpty = from.formerName !== undefined || undefined;
        this.change.step({ kind: 'updateRows', ...rows, key: holder, columns: partner, first: true, onlyEmpty });
      }
      this.change.step({ kind: 'dropTable', table });
    });
  }

  /** Once all are loaded, deletes the rows that no longer belong where they were. */
  depart(): void {
    for (const leave of this.leaving) leave();
  }

  unload(): void {
    for (const unload of this.unloading) unload();
  }

  /** Copies the records of an entity into `table`. At the departure, their rows are deleted from `leaves`. */
  private takeRows(
    entity: KnownClass,
    table: SqlName,
    values: { name: SqlName; from: Source }[],
    leaves: KnownTable[],
  ): void {
    const { change } = this;
    const { tables, childTables, discriminator, origin } = entity;
    const [own] = tables;
    const { primaryKey } = this.tableNamed(table);
    const where = discriminator && { column: discriminator.column.name, value: discriminator.value };
    for (const source of tables) {
      const columns = values
        .filter(({ from }) => from.table === source)
        .map(({ name, from }) => ({ name, from: from.name }));
      const rows = { table, source: source.name, key: keyBetween(primaryKey, source.primaryKey), columns };
      if (source === own) change.step({ kind: 'insertRows', ...rows, where });
      else if (columns.length > 0) change.step({ kind: 'updateRows', ...rows });
    }
    for (const child of childTables)
      change.step({ kind: 'deleteRows', table, source: child.name, key: keyBetween(primaryKey, child.primaryKey) });
    this.leaving.push(() => {
      for (const left of leaves)
        change.step({
          kind: 'deleteRows',
          table: left.name,
          source: table,
          key: keyBetween(left.primaryKey, primaryKey),
        });
      if (discriminator && leaves.length > 0 && origin !== own.origin)
        change.step({ kind: 'forgetValues', table: own.name, column: discriminator.column.name, names: [origin] });
    });
  }

  private tableNamed(name: SqlName): KnownTable {
    return guaranteed(this.change.state.table(name), `the table ${name}`);
  }

  private create(keys: Omit<Load, 'name'>[], values: Omit<Load, 'name'>[]): { table: SqlName; loads: Load[] } {
    const table = `ivif_moving_${this.unloading.length + 1}`;
    const names = new Set<string>();
    const loads = [...keys, ...values].map(({ from, to }) => {
      const plain = `moved_${nameKey(from.name)
        .replace(/[^a-z0-9_]/g, '')
        .slice(0, 40)}`;
      const name = freeName(plain, (candidate) => names.has(candidate));
      names.add(name);
      return { name, from, to };
    });
    const columns = loads.map(({ name, from }, index) => carried(from, name, index < keys.length));
    const primaryKey = loads.slice(0, keys.length).map(({ name }) => name);
    this.change.step({ kind: 'createTable', table, origin: CARRIER, columns, primaryKey });
    return { table, loads };
  }

  private convert(table: SqlName, loads: Load[], owner: string): void {
    const key = this.tableNamed(table).primaryKey;
    for (const { name, from, to } of loads) {
      const [before, after] = [from, this.pairing.continuing(from, to)].map((column) =>
        carried(column, name, key.includes(name)),
      );
      if (!before || !after || (sameType(before, after) && !isRecoded(before, after))) continue;
      const loss = lossOf(before, after);
      if (loss && to.origin !== ORIGINS.type) this.change.losses.push(`${owner}.${to.origin}: ${loss}`);
      this.change.step({ kind: 'alterColumn', table, from: before, to: after });
    }
  }
}

function keyBetween(into: SqlName[], from: SqlName[]): Key {
  return into.map((name, index) => ({ name, from: from[index] ?? name }));
}

function carried(
  { type, length, precision, scale, definition, postgresqlType, mariadbType, values }: TableColumn,
  name: SqlName,
  required: boolean,
): TableColumn {
  return stored({
    name,
    origin: name,
    type,
    length,
    precision,
    scale,
    definition,
    postgresqlType,
    mariadbType,
    values,
    required,
  });
}
