import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Span } from '../../diagnostics/source.js';
import type { Entity, Index, JoinColumn, SqlName } from '../../model/domain.js';
import { keyColumns, rootOf, strategyOf } from '../../model/entities.js';
import type { Table, TableColumn } from '../../model/schema.js';
import { joinedName, nameKey } from '../../model/sql-names.js';
import { freeName } from '../../support/names.js';

/** Where a column comes from, for telling a second mapping of it from a clash. */
export interface Mapping {
  span: Span;
  writes: boolean;
  /** Subclasses that are never the same row may write one column. */
  excludes?: (other: Mapping) => boolean;
  owner?: Entity;
}

/** Gathers the columns, indexes and foreign keys of one table. */
export class TableBuilder {
  readonly table: Table;
  private readonly mappings = new Map<string, Mapping[]>();

  constructor(
    head: Pick<Table, 'name' | 'origin' | 'formerOrigins' | 'inheritance'>,
    readonly span: Span,
    private readonly constraintNames: Set<string>,
    private readonly diagnostics: Diagnostics,
  ) {
    this.table = { ...head, columns: [], primaryKey: [], indexes: [], foreignKeys: [] };
  }

  addColumn(column: TableColumn, mapping: Mapping): void {
    const key = nameKey(column.name);
    const earlier = this.mappings.get(key) ?? [];
    this.mappings.set(key, [...earlier, mapping]);
    const index = earlier.length > 0 ? this.table.columns.findIndex(({ name }) => nameKey(name) === key) : -1;
    const existing = this.table.columns[index];
    if (!existing) this.table.columns.push(column);
    else if (mapping.writes && earlier.some((other) => other.writes && !mapping.excludes?.(other))) {
      const hint = 'give one of them another column, or insertable="false" updatable="false"';
      this.diagnostics.report(
        'duplicate-name',
        mapping.span,
        `two fields write the column ${column.name} of ${this.table.name}`,
        hint,
      );
    } else if (existing.name !== column.name && mapping.writes === earlier[0]?.writes) {
      this.diagnostics.report(
        'duplicate-name',
        mapping.span,
        `the column ${column.name} is spelt ${existing.name} elsewhere in ${this.table.name}`,
      );
    } else if (mapping.writes && earlier.some(({ writes }) => writes) && existing.type !== column.type) {
      this.diagnostics.report(
        'duplicate-name',
        mapping.span,
        `two subclasses store different types in the column ${column.name} of ${this.table.name}`,
      );
    } else if (mapping.writes) this.table.columns[index] = column;
  }

  /** Where the model declares a column, or else the table. */
  spanOf(column?: SqlName): Span {
    return this.mappings.get(nameKey(column ?? ''))?.[0]?.span ?? this.span;
  }

  /** Adds nothing if an index on the same columns serves already. */
  addIndex({ name, unique, columns }: Index): void {
    const signature = (index: Pick<Index, 'columns'>): string => JSON.stringify(index.columns);
    if (
      !name &&
      this.table.indexes.some((other) => signature(other) === signature({ columns }) && (other.unique || !unique))
    )
      return;
    const generated = joinedName(unique ? 'uk' : 'ix', this.table.name, ...columns.map((column) => column.name));
    this.table.indexes.push({ name: this.constraintName(name ?? generated), unique, columns });
  }

  /** Adds nothing where the database could not check it: a view, a target spread over tables, or columns that are not its key. */
  addForeignKey(joins: JoinColumn[], target: Entity, name?: SqlName, actions?: string): void {
    const key = keyColumns(target);
    const ordered = key.flatMap((column) => joins.filter(({ referenced }) => referenced.name === column.name));
    const isSpread = strategyOf(target) === 'table-per-class' && target.children.length > 0;
    if (isSpread || target.view || ordered.length === 0 || ordered.length !== joins.length) return;
    const columns = ordered.map(
      (join) => this.table.columns.find((column) => nameKey(column.name) === nameKey(join.name))?.name ?? join.name,
    );
    if (this.table.foreignKeys.some((other) => other.table === target.table && other.columns.join() === columns.join()))
      return;
    const constraint = this.constraintName(name ?? joinedName('fk', this.table.name, ...columns));
    this.table.foreignKeys.push({
      name: constraint,
      columns,
      table: target.table,
      referenced: key.map((column) => column.name),
      ...(actions && { actions }),
    });
  }

  /** PostgreSQL does not index a foreign key unasked, and deleting a row would then scan every table that refers to it. */
  finish(): Table {
    for (const { columns } of this.table.foreignKeys) {
      const leads = (names: SqlName[]): boolean => columns.every((column, index) => names[index] === column);
      if (
        leads(this.table.primaryKey) ||
        this.table.indexes.some((index) => leads(index.columns.map(({ name }) => name)))
      )
        continue;
      this.addIndex({ unique: false, columns: columns.map((name) => ({ name, descending: false })) });
    }
    return this.table;
  }

  private constraintName(wanted: SqlName): SqlName {
    const name = joinedName(
      freeName(wanted.replaceAll('"', ''), (candidate) => this.constraintNames.has(nameKey(joinedName(candidate)))),
    );
    this.constraintNames.add(nameKey(name));
    return name;
  }
}

export function originOf(entity: Entity): string {
  return rootOf(entity).uniqueName;
}
