import { compareText } from '../../support/names.js';
import { describeColumnType, sameType } from '../conversions.js';
import type { KnownColumn, KnownTable } from '../known.js';
import { columnOf, findMarked, type SchemaState } from '../state.js';
import type { Step } from '../steps.js';
import { isEnforced, same, stored } from '../stored.js';
import { Collision } from './collision.js';
import { isStretch, misfitOf } from './misfits.js';

/**
 * Finds one list of steps that makes databases equal which ran the same migrations in different orders. The first is a
 * new database, and the others follow it.
 */
export class Join {
  readonly steps: Step[] = [];
  private readonly first: SchemaState;

  constructor(
    private readonly databases: [SchemaState, ...SchemaState[]],
    /** The marks of required columns that a change of type has made nullable on MariaDB. */
    private readonly unsure: Set<string>,
  ) {
    this.first = databases[0];
    for (const database of databases) database.begin({ version: 'join', after: [], purpose: 'join' });
    this.requireSameThings();
    this.restoreNames();
    this.dropUnshared();
    for (const table of this.first.tables) for (const column of table.columns) this.settle(table, column);
    const [shape, ...others] = databases.map(shapeOf);
    const differing = others.flatMap((other) => other.filter((line) => !shape?.includes(line)));
    if (differing.length > 0 || others.some((other) => other.length !== shape?.length))
      throw new Collision(`the result depends on which comes first (${differing[0] ?? 'a column is missing'})`);
  }

  private step(step: Step): void {
    const misfit = this.databases.map((database) => misfitOf(step, database)).find(Boolean);
    if (misfit) throw new Collision(`they cannot be joined: ${misfit}`);
    this.steps.push(step);
    for (const database of this.databases) database.apply(step);
  }

  private requireSameThings(): void {
    const marksOf = (database: SchemaState): Map<string, string> =>
      new Map(
        database.tables.flatMap((table) =>
          [table, ...table.columns]
            .filter(({ marks }) => marks.length > 0)
            .map((item) => [item.marks.toSorted().join(), item === table ? table.name : `${table.name}.${item.name}`]),
        ),
      );
    const all = this.databases.map(marksOf);
    const odd = all.flatMap((own) => [...own].filter(([marks]) => all.some((other) => !other.has(marks))));
    if (odd[0]) throw new Collision(`both create ${odd[0][1]}, and one goes on to rename or drop it`);
  }

  /** Each rename waits until it can meet nothing but what it means, on any database. */
  private restoreNames(): void {
    const meansOnly = <T extends KnownTable | KnownColumn>(
      item: T,
      found: (database: SchemaState) => T | undefined,
    ): boolean => this.databases.map(found).every((other) => !other || findMarked([other], item));
    for (let count = -1; count < this.steps.length;) {
      count = this.steps.length;
      for (const wanted of this.first.tables)
        for (const database of this.databases) {
          const table = findMarked(database.tables, wanted);
          if (!table) continue;
          const to = wanted.ownName;
          if (table.name !== to && [table.name, to].every((name) => meansOnly(wanted, (each) => each.table(name))))
            this.step({ kind: 'renameTable', table: table.name, to, ifPresent: true });
        }
      for (const wanted of this.first.tables.filter((table) =>
        this.databases.every((each) => findMarked([each.table(table.name) ?? []].flat(), table)),
      ))
        for (const database of this.databases)
          for (const { name, marks } of database.table(wanted.name)?.columns ?? []) {
            const column = wanted.columns.find((other) => other.marks.some((mark) => marks.includes(mark)));
            const isMeant = (candidate: string): boolean =>
              column !== undefined && meansOnly(column, (each) => columnOf(each.table(wanted.name), candidate));
            // A bridge added it to a database whose own migration had renamed it since.
            if (
              marks.length === 0 &&
              this.databases.every((each) => !columnOf(each.table(wanted.name), name)?.marks.length)
            )
              this.step({ kind: 'dropColumn', table: wanted.name, column: name });
            else if (column && name !== column.ownName && isMeant(name) && isMeant(column.ownName))
              this.step({
                kind: 'renameColumn',
                table: wanted.name,
                column: name,
                to: column.ownName,
                ifPresent: true,
              });
          }
    }
  }

  /** The next migration puts back those that the model wants. */
  private dropUnshared(): void {
    for (const { name: table } of this.first.tables) {
      const versions = (): KnownTable[] => this.databases.flatMap((database) => database.table(table) ?? []);
      const unshared = <T>(listOf: (each: KnownTable) => T[]): T[] =>
        versions()
          .flatMap(listOf)
          .filter((item, index, all) => all.findIndex((other) => same(other, item)) === index)
          .filter((item) => !versions().every((each) => listOf(each).some((other) => same(other, item))));
      const indexes = unshared((each) => each.indexes);
      const leaning = (versions()[0]?.foreignKeys ?? []).filter((key) =>
        indexes.some(({ columns }) => columns[0]?.name === key.columns[0]),
      );
      for (const foreignKey of new Set([...unshared((each) => each.foreignKeys), ...leaning]))
        this.step({ kind: 'dropForeignKey', table, foreignKey });
      for (const index of indexes) this.step({ kind: 'dropIndex', table, index });
    }
    for (const database of this.databases)
      for (const sequence of database.schema.sequences)
        if (!this.databases.every((other) => same(other.sequence(sequence), sequence)))
          this.step({ kind: 'dropSequence', sequence });
  }

  private settle({ name: table }: KnownTable, { name, marks }: KnownColumn): void {
    const versions = (): KnownColumn[] =>
      this.databases.flatMap((database) => columnOf(database.table(table), name) ?? []);
    const strict = versions().find(isEnforced);
    if (strict && !versions().every(isEnforced))
      this.step({ kind: 'alterColumn', table, from: stored(strict), to: stored({ ...strict, unenforced: true }) });
    const widest = versions().find((column) =>
      versions().every((other) => sameType(other, column) || isStretch(other, column)),
    );
    const narrower = widest && versions().find((column) => !sameType(column, widest));
    if (narrower) {
      const { type, length, precision, scale } = widest;
      this.step({
        kind: 'alterColumn',
        table,
        from: stored(narrower),
        to: stored({ ...narrower, type, length, precision, scale }),
      });
    }
    const [column] = versions();
    if (column && isEnforced(column) && marks.some((mark) => this.unsure.has(mark)))
      this.step({ kind: 'alterColumn', table, from: stored({ ...column, unenforced: true }), to: stored(column) });
    const values = column?.values ?? [];
    const twins = values.filter(({ value }) => values.filter((other) => other.value === value).length > 1);
    if (twins[0])
      throw new Collision(
        `${table}.${name} stores both ${twins.map((twin) => twin.name).join(' and ')} as ${twins[0].value}`,
      );
  }
}

/** All that must be the same on every database, as lines that can be shown. */
function shapeOf(database: SchemaState): string[] {
  const birthOf = (marks: string[]): string =>
    marks
      .map((mark) => `V${mark.trim()}`)
      .sort(compareText)
      .join(' and ');
  return database.tables.flatMap(({ name: table, marks, columns, primaryKey }) => [
    `${table} is the table from ${birthOf(marks)}, with the key ${primaryKey.join()}`,
    ...columns.map((column) => {
      const values = column.values?.map(({ name, value }) => `${name} as ${value}`).sort(compareText);
      const type = `${isEnforced(column) ? 'required ' : ''}${describeColumnType(column)}`;
      return `${table}.${column.name} is the ${type} from ${birthOf(column.marks)}${values ? `, with ${values.join(', ')}` : ''}`;
    }),
  ]);
}
