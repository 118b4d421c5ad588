import type { Schema, Sequence, Table } from '../model/schema.js';
import { nameKey } from '../model/sql-names.js';
import type { Step } from './steps.js';

/** A step that names a table which does not exist at its turn. */
export class MissingTable extends Error {}

export function sequenceKey({ name, counter }: Sequence): string {
  return `${name} ${counter ?? ''}`;
}

/**
 * A database, known from the steps that made it. Two git branches may have made the same change, so a step that has
 * been done already does nothing, here as in SQL.
 */
export class SchemaState {
  private readonly tables = new Map<string, Table>();
  private readonly sequences = new Map<string, Sequence>();

  get schema(): Schema {
    return { tables: [...this.tables.values()], sequences: [...this.sequences.values()] };
  }

  table(name: string): Table | undefined {
    return this.tables.get(nameKey(name));
  }

  apply(step: Step): void {
    if (step.kind === 'setSequence') this.sequences.set(sequenceKey(step.sequence), step.sequence);
    else if (step.kind === 'dropSequence') this.sequences.delete(sequenceKey(step.sequence));
    else if (step.kind === 'createTable') this.create(step);
    else {
      const table = this.table(step.table);
      if (table) this.change(table, step);
      else if (step.kind !== 'dropTable' && !(step.kind === 'renameTable' && this.table(step.to)))
        throw new MissingTable(step.table);
    }
  }

  private create({ table: name, columns, primaryKey, origin, inheritance }: Step & { kind: 'createTable' }): void {
    const existing = this.table(name);
    // Which branch's table a database has depends on which it met first; only their common columns are sure.
    if (existing)
      existing.columns = existing.columns.filter((column) => columns.some((other) => other.name === column.name));
    else
      this.tables.set(nameKey(name), {
        name,
        origin,
        inheritance,
        columns: [...columns],
        primaryKey,
        indexes: [],
        foreignKeys: [],
      });
  }

  private change(table: Table, step: Step): void {
    const without = <T extends { name: string }>(items: T[], name: string): T[] =>
      items.filter((item) => item.name !== name);
    switch (step.kind) {
      case 'renameTable':
        this.tables.delete(nameKey(table.name));
        this.tables.set(nameKey(step.to), Object.assign(table, { name: step.to }));
        break;
      case 'describeTable':
        Object.assign(table, { origin: step.origin, inheritance: step.inheritance, retired: step.retired });
        break;
      case 'dropTable':
        this.tables.delete(nameKey(table.name));
        break;
      case 'addColumn':
        if (!table.columns.some(({ name }) => name === step.column.name)) table.columns.push(step.column);
        break;
      case 'renameColumn':
        table.columns = table.columns.map((column) =>
          column.name === step.column ? { ...column, name: step.to } : column,
        );
        table.primaryKey = table.primaryKey.map((name) => (name === step.column ? step.to : name));
        break;
      case 'alterColumn':
        table.columns = table.columns.map((column) => (column.name === step.to.name ? step.to : column));
        break;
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
}
