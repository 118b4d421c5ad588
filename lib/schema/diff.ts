import type { SqlName } from '../model/domain.js';
import { ORIGINS, type Table, type TableColumn, type WantedSchema } from '../model/schema.js';
import { nameKey } from '../model/sql-names.js';
import { guaranteed, isDefined } from '../support/collections.js';
import { Carriers } from './carriers.js';
import { SchemaChange } from './change.js';
import { changesKey, Constraints } from './constraints.js';
import { lossOf } from './conversions.js';
import { type Guess, guessRenames } from './guesses.js';
import { claimIdentities, releaseIdentities } from './identities.js';
import { renumberings } from './key-spaces.js';
import { parentKeyOf } from './known-classes.js';
import { type LinkMove, linkMoves } from './link-moves.js';
import { inCircles } from './match.js';
import { keyFault, Moves } from './moves.js';
import { type IsNewOption, keyOf, Pairing, type TablePair } from './pairing.js';
import type { KnownColumn, KnownTable, Tracked } from './known.js';
import { columnOf, type SchemaState } from './state.js';
import type { StepOf } from './steps.js';
import { asideName, isEnforced, isJoinTable, sameColumn, stored } from './stored.js';

export interface DiffOptions {
  /** Which of the tables and columns that the model no longer has are to be dropped. */
  drops?: (unused: Tracked) => boolean;
  isNewOption?: IsNewOption;
}

/** The steps from a database to what the model needs. They are applied to `state` on the way. */
export function diffSchema(
  state: SchemaState,
  wanted: WantedSchema,
  options: DiffOptions = {},
): { change: SchemaChange; guesses: Guess[]; renamedEntities: Map<string, string> } {
  const differ = new Differ(state, wanted, options);
  differ.run();
  return differ;
}

class Differ {
  readonly change: SchemaChange;
  readonly guesses: Guess[];
  private readonly pairing: Pairing;
  private readonly moves: Moves;
  private readonly links: LinkMove[];
  private readonly renumberings: StepOf<'renumber'>[];
  private readonly constraints: Constraints;
  private readonly stirred: Set<KnownTable | Table>;
  private readonly swapped: Set<Table | TableColumn>;
  /** Required columns that take null until the moved rows and values are in. */
  private readonly loose = new Set<TableColumn>();

  constructor(
    private readonly state: SchemaState,
    private readonly wanted: WantedSchema,
    private readonly options: DiffOptions,
  ) {
    this.change = new SchemaChange(state);
    this.pairing = new Pairing(state, wanted, options.isNewOption ?? (() => false));
    this.moves = new Moves(this.pairing);
    this.links = linkMoves(this.pairing, this.moves);
    this.guesses = guessRenames(this.pairing, this.moves, this.links);
    this.renumberings = renumberings(this.pairing, this.change);
    this.stirred = this.stirredTables();
    this.constraints = new Constraints(this.change, this.pairing, this.stirred);
    const swappedClasses = [...inCircles(this.pairing.classes)].map(({ name }) => name);
    this.swapped = new Set([
      ...wanted.tables.filter(({ origin }) => swappedClasses.includes(origin)),
      ...inCircles(wanted.tables.filter(isJoinTable)),
      ...wanted.tables.flatMap(({ columns }) => [...inCircles(columns)]),
    ]);
  }

  /** From old name to new. */
  get renamedEntities(): Map<string, string> {
    const renamed = [...this.pairing.predecessors].filter(
      ([to, from]) => from.name !== to.name && to.formerName === from.name,
    );
    return new Map(renamed.map(([to, from]) => [from.name, to.name]));
  }

  run(): void {
    const { change, pairing, moves, constraints } = this;
    const pairs = [...pairing.tables.values()];
    const unused = this.state.tables.filter((table) => !pairing.byKnownTable.has(table));
    const newKeys = new Set(pairs.filter(changesKey));
    for (const pair of pairs) constraints.checkKey(pair);
    this.reviewMoves();

    constraints.drop();
    releaseIdentities(change, pairing, this.stirred);
    for (const step of this.renumberings) change.step(step);
    const carriers = new Carriers(change, pairing);
    for (const move of moves.classes) carriers.loadClass(move);
    for (const move of this.links) carriers.loadLinks(move);
    for (const entity of moves.withdrawn)
      change.losses.push(
        `${entity.origin} is removed by one branch, and put in a hierarchy by the other: its records are set aside in ${carriers.setAside(entity)}, and references to them are emptied`,
      );
    carriers.depart();

    for (const table of unused) this.retireTable(table);
    for (const { from, to } of pairs) this.nameTable(to.name, from);
    for (const pair of pairs) this.changeTable(pair, newKeys.has(pair));
    for (const table of this.wanted.tables) if (!pairing.tables.has(table)) this.createTable(table);

    carriers.unload();
    for (const table of this.loose.size > 0 ? this.wanted.tables : [])
      for (const column of table.columns.filter((each) => this.loose.has(each))) this.tighten(table, column);
    claimIdentities(change, this.wanted.tables);
    constraints.add();
  }

  private stirredTables(): Set<KnownTable | Table> {
    const renumbered = this.renumberings.flatMap(({ keys, followers }) => [...keys, ...followers]);
    const known = [
      ...renumbered.map(({ table }) => this.state.table(table)).filter(isDefined),
      ...this.moves.withdrawn.flatMap(({ tables }) => tables),
    ];
    return new Set([
      ...known.flatMap((table) => [table, this.pairing.byKnownTable.get(table)?.to ?? table]),
      ...this.moves.classes.flatMap(({ enters, leaves, copies }) => [
        ...enters,
        ...leaves,
        ...copies.filter(({ to }) => to.refersTo).map(({ table }) => table),
      ]),
      ...this.links.map(({ table }) => table),
    ]);
  }

  private reviewMoves(): void {
    const { change, moves, pairing } = this;
    const loosen = (table: Table, column: TableColumn, isSupplied: boolean): void => {
      const old = pairing.tables.get(table)?.columns.get(column);
      const isReady = isSupplied && (pairing.tables.has(table) ? old !== undefined && isEnforced(old) : true);
      const isStructural = table.primaryKey.includes(column.name) || column.origin === ORIGINS.type;
      if (column.required && !isStructural && !isReady) this.loose.add(column);
    };
    for (const move of moves.classes) {
      const fault = keyFault(move);
      if (fault) change.refusals.push(fault);
      for (const table of move.enters)
        for (const column of table.columns) loosen(table, column, moves.isSupplied(column));
      for (const { table, to, onlyEmpty } of move.copies) if (!onlyEmpty) loosen(table, to, moves.isSupplied(to));
      const lost = moves.lostColumns(move).map(({ table, name }) => `${table.name}.${name}`);
      if (lost.length > 0)
        change.losses.push(
          `${move.to.name}: its rows leave their values of ${lost.join(', ')} behind, which will be deleted`,
        );
    }
    for (const { from, table, columns, narrows } of this.links) {
      for (const column of columns[1])
        if (!pairing.tables.get(table)?.columns.has(column)) loosen(table, column, false);
      if (narrows)
        change.losses.push(
          `${table.name}.${columns[1][0]?.name ?? ''} holds one of the records that ${from.table.name} lists for a row; the others are left there`,
        );
    }
  }

  private retireTable(table: KnownTable): void {
    const { name, origin } = table;
    const moved =
      this.links.some(({ from }) => from.table === table && from.own.length === 0) ||
      this.moves.classes.some(({ from }) => from.tables.includes(table)) ||
      this.moves.withdrawn.some(({ tables }) => tables[0] === table);
    if (this.options.drops?.(table)) {
      this.change.step({ kind: 'dropTable', table: name });
      this.change.drops.push(`the table ${name}`);
    } else if (!table.retired || (moved && !table.moved)) {
      this.change.step({ kind: 'describeTable', table: name, origin, retired: true, moved: moved || undefined });
      if (!moved && parentKeyOf(table))
        this.change.notes.push(
          `The records of ${origin} remain in the table of its parent, and now count as the parent's.`,
        );
      // Under its old name, a query of the user's would go on reading the copy.
      if (moved) this.nameTable(name);
      this.change.notes.push(
        moved
          ? `The rows of ${name} are moved. A copy stays as ${table.name}; --drop-unused removes it.`
          : `The model no longer has the table ${name}. It stays, with its rows; --drop-unused removes it.`,
      );
    }
  }

  /** Frees a name, moving aside the table that has it, and gives it to `table` if there is one. */
  private nameTable(name: SqlName, table?: Table): void {
    if (table?.name === name) return;
    const holder = this.state.table(name);
    if (holder) {
      const to = asideName(name, (candidate) => this.state.table(candidate) !== undefined);
      this.change.step({ kind: 'renameTable', table: holder.name, to });
    }
    if (table) this.change.step({ kind: 'renameTable', table: table.name, to: name });
  }

  private createTable(table: Table): void {
    const { name, origin, inheritance, primaryKey } = table;
    const kept = this.state.table(name);
    this.nameTable(name);
    if (kept?.retired && !kept.moved && !isJoinTable(kept))
      this.change.notes.push(
        `${origin} starts empty. The rows of the earlier ${kept.origin} stay in the table ${kept.name}; renamed-from="${kept.origin}" brings them over.`,
      );
    const columns = table.columns.map((column) =>
      stored({ ...this.target(undefined, column), identity: column.identity && !this.stirred.has(table) }),
    );
    const swapped = this.swapped.has(table) || undefined;
    this.change.step({ kind: 'createTable', table: name, origin, inheritance, swapped, columns, primaryKey });
  }

  private changeTable({ from, to, columns }: TablePair, hasNewKey: boolean): void {
    const { change } = this;
    const { name: table, origin, inheritance } = to;
    const swapped = this.swapped.has(to) || undefined;
    if (from.retired)
      change.notes.push(
        `The table ${table} had been kept, and ${origin} starts with its rows. To start empty, first remove it with --drop-unused.`,
      );
    if (from.origin !== origin || from.inheritance !== inheritance || from.retired || from.swapped !== swapped)
      change.step({ kind: 'describeTable', table, origin, inheritance, swapped });
    if (hasNewKey && from.primaryKey.length > 0) change.step({ kind: 'dropPrimaryKey', table });

    const continued = new Set([...columns.values()].map(({ name }) => name));
    for (const column of from.columns.filter(({ name }) => !continued.has(name))) this.retireColumn(from, column);
    const names = new Map([...columns].map(([wanted, old]) => [wanted, old.name]));
    for (const column of to.columns) this.nameColumn(from, column, names);
    const optional = keyOf(to).filter((column) => hasNewKey && !isEnforced(columns.get(column) ?? column));
    if (optional.length > 0)
      change.step({ kind: 'deleteIncomplete', table, columns: optional.map(({ name }) => name) });
    for (const column of to.columns)
      this.changeColumn(to, column, columns.has(column) ? columnOf(from, column.name) : undefined);
    if (hasNewKey && to.primaryKey.length > 0) change.step({ kind: 'addPrimaryKey', table, columns: to.primaryKey });
  }

  private retireColumn(holder: KnownTable, column: KnownColumn): void {
    const place = `${holder.name}.${column.name}`;
    const isSplit =
      column.origin === ORIGINS.type && this.moves.classes.some(({ from }) => from.tables.includes(holder));
    const moved = this.moves.isSource(column) || isSplit || column.moved;
    if (this.options.drops?.(column)) {
      this.change.step({ kind: 'dropColumn', table: holder.name, column: column.name });
      this.change.drops.push(`the column ${place}`);
    } else if (!column.retired || isEnforced(column) || (moved && !column.moved)) {
      const to = stored({ ...column, required: false, unenforced: false, swapped: false, retired: true, moved });
      this.change.step({ kind: 'alterColumn', table: holder.name, from: stored(column), to });
      const copy = moved && !column.moved ? this.setAside(holder, column.name) : undefined;
      this.change.notes.push(
        copy
          ? `The values of ${place} are moved. A copy stays as ${copy}; --drop-unused removes it.`
          : `The model no longer has the column ${place}. It stays, with its data; --drop-unused removes it.`,
      );
    }
  }

  /** `names` has the present name of each column that continues, and is kept up to date. */
  private nameColumn(table: Table, column: TableColumn, names: Map<TableColumn, SqlName>): void {
    if (names.get(column) === column.name) return;
    const holder = table.columns.find((other) => nameKey(other.name) === nameKey(column.name));
    const aside = holder && this.setAside(table, holder.name);
    for (const [wanted, present] of aside ? names : [])
      if (present === holder?.name) names.set(wanted, aside ?? present);
    const present = names.get(column);
    if (present) this.change.step({ kind: 'renameColumn', table: table.name, column: present, to: column.name });
    names.set(column, column.name);
  }

  /** Frees the name of a column, and tells its new one. */
  private setAside(table: Table, column: SqlName): SqlName {
    const to = asideName(column, (name) => table.columns.some((other) => nameKey(other.name) === nameKey(name)));
    this.change.step({ kind: 'renameColumn', table: table.name, column, to });
    return to;
  }

  /** The wanted column, as it is to be until the moves are done. */
  private target(old: TableColumn | undefined, wanted: TableColumn): TableColumn {
    const column = { ...this.pairing.continuing(old, wanted), swapped: this.swapped.has(wanted) };
    return this.loose.has(wanted) ? { ...column, required: false, fill: undefined } : column;
  }

  private changeColumn(table: Table, wanted: TableColumn, old: KnownColumn | undefined): void {
    const column = this.target(old, wanted);
    const loss = old && lossOf(old, column);
    if (loss && !table.primaryKey.includes(wanted.name))
      this.change.losses.push(`${table.name}.${wanted.name}: ${loss}`);
    if (old?.retired && !this.pairing.tables.get(table)?.from.retired)
      this.change.notes.push(`The column ${table.name}.${wanted.name} had been kept, and comes back with its data.`);
    const isFull = old !== undefined && isEnforced(old) && !loss && !this.constraints.emptied.has(wanted);
    this.setColumn(table, column, old, isFull);
  }

  private tighten(table: Table, wanted: TableColumn): void {
    const present = guaranteed(columnOf(this.state.table(table.name), wanted.name), `the column ${wanted.name}`);
    const isLink = this.links.some(({ columns }) => columns[1].includes(wanted));
    const values = present.values?.map((option) => ({ ...option, formerName: undefined }));
    this.setColumn(
      table,
      { ...wanted, values, swapped: present.swapped },
      { ...present, values },
      !isLink && this.moves.isSupplied(wanted),
    );
  }

  /** No value is made up: without a default, rows from before stay empty, and the column stays nullable. */
  private setColumn(table: Table, wanted: TableColumn, old: TableColumn | undefined, isFull: boolean): void {
    const isUnique = table.indexes.some(
      (index) => index.unique && index.columns.some(({ name }) => name === wanted.name),
    );
    const fill = isUnique ? undefined : wanted.fill;
    const unenforced = wanted.required && !isFull && fill === undefined && !table.primaryKey.includes(wanted.name);
    if (unenforced && !old?.unenforced)
      this.change.notes.push(
        `${table.name}.${wanted.name} is required, but rows from before may have no value. The application insists on one at their next save; with a default, the migration would fill them in.`,
      );
    const column = stored({ ...wanted, fill, unenforced, identity: old?.identity });
    if (!old) this.change.step({ kind: 'addColumn', table: table.name, column });
    else if (!sameColumn(old, column) || column.values?.some(({ formerName }) => formerName))
      this.change.step({ kind: 'alterColumn', table: table.name, from: stored(old), to: column });
  }
}
