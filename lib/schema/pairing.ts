import type { SqlName } from '../model/domain.js';
import {
  ORIGINS,
  type StoredClass,
  type StoredValue,
  type Table,
  type TableColumn,
  type WantedSchema,
} from '../model/schema.js';
import { nameKey } from '../model/sql-names.js';
import { getOrAdd, guaranteed, isDefined } from '../support/collections.js';
import { lossOf } from './conversions.js';
import { isTablePerClass, type KnownClass, knownClasses } from './known-classes.js';
import { hasBeen, inCircles, labelOf, Matcher, type Named } from './match.js';
import type { KnownColumn, KnownTable } from './known.js';
import { columnOf, type SchemaState } from './state.js';
import { isJoinTable } from './stored.js';

export type WantedClass = StoredClass & Named;

export interface TablePair {
  from: KnownTable;
  to: Table;
  columns: Map<TableColumn, KnownColumn>;
}

/** An option that has the value of one that went, and of which the user says that it is another. */
export type IsNewOption = (selection: string, name: string) => boolean;

/** Which entity, table, column and option of the database each one of the model continues. */
export class Pairing {
  readonly known: KnownClass[];
  readonly classes: WantedClass[];
  readonly classNamed: Map<string, WantedClass>;
  readonly swappedClasses: Set<WantedClass>;
  readonly predecessors: Map<WantedClass, KnownClass>;
  /** Entities whose rows were left behind, because `renamed-from` came only after their successor's table. */
  readonly latecomers = new Map<WantedClass, KnownClass>();
  readonly successors = new Map<KnownClass, WantedClass>();
  readonly tables = new Map<Table, TablePair>();
  readonly byKnownTable = new Map<KnownTable, TablePair>();
  private readonly wantedTables: Map<SqlName, Table>;
  /** For each name that columns refer to, the hierarchies that its records are in now. */
  private readonly targets = new Map<string, Set<string>>();

  constructor(
    readonly state: SchemaState,
    readonly wanted: WantedSchema,
    private readonly isNewOption: IsNewOption,
  ) {
    this.wantedTables = new Map(wanted.tables.map((table) => [table.name, table]));
    this.known = knownClasses(state);
    this.classes = wanted.classes.map((each) => ({
      ...each,
      origin: each.name,
      formerOrigins: each.formerName ? [each.formerName] : undefined,
    }));
    this.classNamed = new Map(this.classes.map((each) => [each.name, each]));
    this.swappedClasses = inCircles(this.classes);
    const classes = new Matcher(
      this.known,
      this.classes.filter(({ tables }) => tables.length > 0),
      (from, to) =>
        to.formerName === labelOf(from) || this.canReturn(from.tables[0], this.wantedTable(to.tables[0] ?? '')),
    ).byOrigin();
    this.predecessors = classes.pairs;
    const entityTables = this.pairEntityTables(classes);
    this.findLatecomers(classes.left);
    for (const [to, from] of [...this.predecessors, ...this.latecomers]) this.successors.set(from, to);
    this.findTargets();

    const sameEnds = (from: KnownTable, to: Table): boolean =>
      to.columns.every((end) => from.columns.some((old) => old.origin === end.origin && this.sameTarget(old, end)));
    const joinTables = new Matcher(state.tables.filter(isJoinTable), wanted.tables.filter(isJoinTable), sameEnds);
    for (const [to, from] of [...entityTables, ...joinTables.byOrigin().byName().pairs]) {
      const pair = { from, to, columns: this.pairColumns(from, to) };
      this.tables.set(to, pair);
      this.byKnownTable.set(from, pair);
    }
  }

  wantedTable(name: SqlName): Table {
    return guaranteed(this.wantedTables.get(name), `the table ${name}`);
  }

  /** Whether two columns point at the same records, or both at none. */
  sameTarget({ refersTo: from }: TableColumn, { refersTo: to }: TableColumn): boolean {
    return from === undefined || to === undefined ? from === to : (this.targets.get(from)?.has(to) ?? from === to);
  }

  /** Keys of another table, files and other values do not turn into each other; such a column starts afresh. */
  readonly fits = (from: TableColumn, to: TableColumn): boolean => {
    const loses = (): boolean => lossOf(from, this.continuing(from, to)) !== undefined;
    if ((from.type === 'binary') !== (to.type === 'binary') || (from.retired && loses())) return false;
    if (this.sameTarget(from, to)) return true;
    return !(from.refersTo && to.refersTo) && nameKey(from.name) === nameKey(to.name) && !loses();
  };

  /** The wanted column, with a former name on exactly those options that take over another's rows in this change. */
  continuing(from: TableColumn | undefined, to: TableColumn): TableColumn {
    if (!to.values) return to;
    if (to.origin === ORIGINS.type) return { ...to, values: to.values.map((value) => this.classValue(from, value)) };
    const wanted = to.values.map((option) => ({
      ...option,
      origin: option.name,
      formerOrigins: option.formerName ? [option.formerName] : undefined,
    }));
    const options = new Matcher(
      (from?.values ?? []).map((option) => ({
        ...option,
        origin: option.name,
        aliases: option.formerName ? [option.formerName] : [],
      })),
      wanted,
    ).byOrigin();
    for (const option of options.open) {
      const old = options.left.find(({ value }) => value === option.value);
      if (old && !this.isNewOption(to.selection ?? '', option.name)) options.pair(option, old);
    }
    const circles = inCircles(wanted);
    const values = wanted.map((option) => {
      const former = options.pairs.get(option)?.name;
      const { name, value } = option;
      return {
        name,
        value,
        formerName: former === name ? undefined : former,
        swapped: circles.has(option) || undefined,
      };
    });
    return { ...to, values };
  }

  /** A table that was kept comes back for an entity with half its fields. Any other is a new one with an old name. */
  private readonly canReturn = (from: KnownTable, to: Table): boolean => {
    if (!from.retired) return true;
    const [before, after] = [fieldNamesOf(from), fieldNamesOf(to)];
    return before.filter((field) => after.includes(field)).length * 2 >= before.length;
  };

  private classValue(from: TableColumn | undefined, { name, value }: StoredValue): StoredValue {
    const wanted = guaranteed(this.classNamed.get(name), `the entity ${name}`);
    const old = this.predecessors.get(wanted)?.discriminator;
    const isHere = old !== undefined && from !== undefined && 'marks' in from && old.column.marks === from.marks;
    const formerName = isHere && old.value !== name ? old.value : undefined;
    return { name, value, formerName, swapped: this.swappedClasses.has(wanted) || undefined };
  }

  /** An entity's table follows the entity. The others keep their rows if they keep their names. */
  private pairEntityTables(classes: Matcher<KnownClass, WantedClass>): Map<Table, KnownTable> {
    const isEntityTable = (table: Table): boolean => !isJoinTable(table);
    const tables = new Matcher(
      this.state.tables.filter(isEntityTable),
      this.wanted.tables.filter(isEntityTable),
      this.canReturn,
    );
    const ownTable = ({ name, tables: [own] }: WantedClass): Table | undefined =>
      own !== undefined && this.wantedTable(own).origin === name ? this.wantedTable(own) : undefined;
    for (const [to, from] of classes.pairs) {
      const table = ownTable(to);
      if (table && from.ownsTable) tables.pair(table, from.tables[0]);
    }
    tables.byName();
    for (const to of classes.open) {
      const table = ownTable(to);
      const from = table && classes.left.find((old) => old.ownsTable && old.tables[0] === tables.pairs.get(table));
      if (from) classes.pair(to, from);
    }
    return tables.pairs;
  }

  private findLatecomers(left: KnownClass[]): void {
    for (const [to, from] of this.predecessors) {
      if (!to.formerName || hasBeen(from, to.formerName)) continue;
      const late = left.find((old) => labelOf(old) === to.formerName && old.tables[0].born <= from.tables[0].born);
      if (late?.ownsTable) this.latecomers.set(to, late);
    }
  }

  private findTargets(): void {
    const add = (name: string, { root }: WantedClass): void =>
      void getOrAdd(this.targets, name, () => new Set()).add(root);
    const present = new Set(this.known.map(({ origin }) => origin));
    for (const [from, to] of this.successors) {
      const own = [from.origin, from.tables.at(-1)?.origin];
      for (const name of from.targetNames) if (own.includes(name) || !present.has(name)) add(name, to);
    }
    for (const { origin, retired } of this.known) if (retired) getOrAdd(this.targets, origin, () => new Set());
    // The abstract root of a table-per-class hierarchy has no table to be known by.
    for (const to of this.classes.filter((each) => !this.predecessors.has(each)))
      for (const name of [to.name, to.formerName].filter(isDefined)) if (!present.has(name)) add(name, to);
    for (const { columns, foreignKeys } of this.state.tables)
      for (const key of foreignKeys.filter(({ table }) => this.state.table(table)?.inheritance === 'table-per-class')) {
        const from = this.known.find((old) => isTablePerClass(old) && old.tables[0].name === key.table);
        const [to, name] = [from && this.successors.get(from), columnOf({ columns }, key.columns[0] ?? '')?.refersTo];
        if (to && name) add(name, to);
      }
  }

  private pairColumns(from: KnownTable, to: Table): Map<TableColumn, KnownColumn> {
    const columns = new Matcher(from.columns, to.columns, this.fits);
    // An entity that gains or loses a parent keeps its key, whatever that is called there.
    const [before, after] = [keyOf(from), keyOf(to)];
    if (before.length === after.length && [before[0], after[0]].some((column) => column?.origin === ORIGINS.parent))
      after.forEach((column, index) => columns.pair(column, guaranteed(before[index], 'a key column')));
    return columns.byOrigin().byPartName().byName().pairs;
  }
}

export function keyOf<T extends TableColumn>(table: { columns: T[]; primaryKey: SqlName[] }): T[] {
  return table.primaryKey.map((name) => columnOf(table, name)).filter(isDefined);
}

/** The fields that tell one entity's table from another's. */
export function fieldNamesOf({ columns, primaryKey }: Table): string[] {
  const isTelling = ({ name, origin, retired }: TableColumn): boolean =>
    !retired && !primaryKey.includes(name) && origin !== 'version' && !origin.startsWith('(');
  return columns.filter(isTelling).map(({ origin }) => origin);
}
