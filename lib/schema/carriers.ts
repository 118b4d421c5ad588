import type { SqlName } from '../model/domain.js';
import { ORIGINS, type Table, type TableColumn } from '../model/schema.js';
import { nameKey } from '../model/sql-names.js';
import { groupBy, guaranteed } from '../support/collections.js';
import { freeName } from '../support/names.js';
import type { SchemaChange } from './change.js';
import { isRecoded, lossOf, sameType } from './conversions.js';
import type { LinkMove } from './link-moves.js';
import type { ClassMove } from './moves.js';
import { keyOf, type Pairing } from './pairing.js';
import { type Assignment, CARRIER, type StepOf } from './steps.js';
import { isJoinTable, stored } from './stored.js';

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
    const [keyLoads, valueLoads] = [loads.slice(0, keys.length), loads.slice(keys.length)];
    const carried = copies.map((copy, index) => ({ ...copy, load: guaranteed(valueLoads[index], 'a carried column') }));
    const keyFrom = ({ primaryKey }: Pick<Table, 'primaryKey'>): Key =>
      keyLoads.map(({ name }, index) => ({ name, from: primaryKey[index] ?? name }));
    const keyInto = (target: Pick<Table, 'primaryKey'>): Key =>
      keyFrom(target).map(({ name, from: other }) => ({ name: other, from: name }));

    for (const source of from.tables) {
      const columns = carried
        .filter((copy) => copy.from.table === source)
        .map(({ load }) => ({ name: load.name, from: load.from.name }));
      const rows = { table, source: source.name, key: keyFrom(source), columns };
      const { discriminator } = from;
      const where = discriminator && { column: discriminator.column.name, value: discriminator.value };
      if (source === own) this.change.step({ kind: 'insertRows', ...rows, where });
      else if (columns.length > 0) this.change.step({ kind: 'updateRows', ...rows });
    }
    for (const child of from.childTables)
      this.change.step({ kind: 'deleteRows', table, source: child.name, key: keyFrom(child) });

    this.leaving.push(() => {
      for (const left of leaves)
        this.change.step({ kind: 'deleteRows', table: left.name, source: table, key: keyInto(left) });
      if (from.discriminator && leaves.length > 0 && from.origin !== own.origin)
        this.change.step({
          kind: 'forgetValues',
          table: own.name,
          column: from.discriminator.column.name,
          names: [from.origin],
        });
    });
    this.unloading.push(() => {
      this.convert(table, loads, to.name);
      const byTable = groupBy(carried, (copy) => copy.table);
      for (const target of to.tables.map((name) => this.pairing.wantedTable(name)).reverse()) {
        const assigned = (onlyEmpty?: boolean): Assignment[] =>
          (byTable.get(target) ?? [])
            .filter((copy) => copy.onlyEmpty === onlyEmpty)
            .map(({ load }) => ({ name: load.to.name, from: load.name }));
        const type = marks?.table === target ? [{ name: marks.column.name, value: to.name }] : [];
        const rows = { table: target.name, source: table, key: keyInto(target), columns: [...type, ...assigned()] };
        if (enters.includes(target)) this.change.step({ kind: 'insertRows', ...rows });
        else if (rows.columns.length > 0) this.change.step({ kind: 'updateRows', ...rows });
        for (const column of assigned(true))
          this.change.step({ kind: 'updateRows', ...rows, columns: [column], onlyEmpty: true });
      }
      this.change.step({ kind: 'dropTable', table });
    });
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
    const key = this.change.state.table(table)?.primaryKey ?? [];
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
