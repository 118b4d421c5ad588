import type { SqlName } from '../model/domain.js';
import { type ForeignKey, ORIGINS, type Table, type TableColumn } from '../model/schema.js';
import { guaranteed, isDefined } from '../support/collections.js';
import type { SchemaChange } from './change.js';
import { isRecoded, lossOf, sameType } from './conversions.js';
import { keyOf, type Pairing, type TablePair } from './pairing.js';
import type { KnownTable } from './known.js';
import { columnOf, sequenceKey } from './state.js';
import { isEnforced, same } from './stored.js';

/** The keys, indexes and sequences of a change: taken away before the tables change, and put back afterwards. */
export class Constraints {
  /** References that no foreign key has guarded, so that they may lead nowhere. */
  private readonly unguarded = new Set<ForeignKey>();
  /** Of those, the columns whose values were in use. */
  readonly emptied = new Set<TableColumn>();

  constructor(
    private readonly change: SchemaChange,
    private readonly pairing: Pairing,
    /** The tables that rows are moved out of or into, or renumbered in. */
    private readonly stirred: Set<KnownTable | Table>,
  ) {
    for (const table of pairing.wanted.tables) for (const key of table.foreignKeys) this.inspect(table, key);
  }

  /** Constraints that go, and those that some database would not let a change happen under. */
  drop(): void {
    const { pairing, change } = this;
    const pairs = [...pairing.tables.values()];
    const reshaped = new Set([
      ...pairs
        .filter((pair) => changesKey(pair) || this.altered(pair).some((name) => pair.from.primaryKey.includes(name)))
        .map(({ from }) => from.name),
      ...change.state.tables
        .filter((table) => this.stirred.has(table) || this.stirred.has(pairing.byKnownTable.get(table)?.to ?? table))
        .map(({ name }) => name),
    ]);
    const stale = change.state.tables.map((from) => {
      const pair = pairing.byKnownTable.get(from);
      const altered = pair ? [...this.altered(pair), ...replaced(pair)] : [];
      const indexes = from.indexes.filter(
        (index) =>
          !pair?.to.indexes.some((other) => same(other, index)) ||
          index.columns.some(({ name }) => altered.includes(name)),
      );
      const foreignKeys = from.foreignKeys.filter((key) => {
        const target = change.state.table(key.table);
        return (
          !pair?.to.foreignKeys.some((other) => same(other, key)) ||
          (target && pairing.byKnownTable.get(target)?.to.name) !== key.table ||
          indexes.some(({ columns }) => columns[0]?.name === key.columns[0]) ||
          key.columns.some((name) => altered.includes(name)) ||
          reshaped.has(key.table) ||
          reshaped.has(from.name)
        );
      });
      return { table: from.name, indexes, foreignKeys };
    });
    for (const { table, foreignKeys } of stale)
      for (const foreignKey of foreignKeys) change.step({ kind: 'dropForeignKey', table, foreignKey });
    for (const { table, indexes } of stale)
      for (const index of indexes) change.step({ kind: 'dropIndex', table, index });
    const sequences = new Set(pairing.wanted.sequences.map(sequenceKey));
    for (const sequence of change.state.schema.sequences)
      if (!sequences.has(sequenceKey(sequence))) change.step({ kind: 'dropSequence', sequence });
  }

  /** A table gets another key only where its rows are sure to have one, and nothing refers to them by the old. */
  checkKey(pair: TablePair): void {
    const { from, to, columns } = pair;
    const { refusals } = this.change;
    const before = keyOf(to).map((column) => columns.get(column));
    for (const [index, column] of keyOf(to).entries()) {
      const old = before[index];
      const next = this.pairing.continuing(old, column);
      const loss = old && lossOf(old, next);
      if (loss) refusals.push(`${to.name}.${column.name} is a key, and ${loss}`);
      else if (old && isRecoded(old, next))
        refusals.push(`${to.name}.${column.name} is a key, and the stored values of its options change`);
    }
    if (!changesKey(pair) || to.primaryKey.length === 0) return;
    const names = before.filter(isDefined).map(({ name }) => name);
    const isUnique = [
      from.primaryKey,
      ...from.indexes.filter(({ unique }) => unique).map((index) => index.columns.map(({ name }) => name)),
    ].some((known) => known.length > 0 && known.every((name) => names.includes(name)));
    const title = `${to.name}: the key changes to (${to.primaryKey.join(', ')})`;
    const isReferredTo = this.pairing.wanted.tables.some(({ foreignKeys }) =>
      foreignKeys.some(({ table }) => table === to.name),
    );
    const hasReferences =
      isReferredTo &&
      this.change.state.tables.some(({ foreignKeys }) => foreignKeys.some(({ table }) => table === from.name));
    if (hasReferences) refusals.push(`${title}, and other rows refer to it by the old one`);
    else if (names.length < before.length || !isUnique) refusals.push(`${title}, which its rows may lack or share`);
    else if (!before.filter(isDefined).every(isEnforced))
      this.change.losses.push(`${title}, so rows that have no such key will be deleted`);
  }

  add(): void {
    const { change, pairing } = this;
    const present = (name: SqlName): Table => guaranteed(change.state.table(name), `the table ${name}`);
    const missing = pairing.wanted.tables.flatMap((table) =>
      table.foreignKeys
        .filter((key) => !present(table.name).foreignKeys.some((other) => same(other, key)))
        .map((key) => ({ table, key })),
    );
    for (const { name: table, indexes } of pairing.wanted.tables)
      for (const index of indexes)
        if (!present(table).indexes.some((other) => same(other, index)))
          change.step({ kind: 'addIndex', table, index });
    // Rows that are deleted for want of a parent must be gone before the references to them are looked at.
    const isKey = ({ table, key }: (typeof missing)[number]): boolean =>
      key.columns.some((name) => table.primaryKey.includes(name));
    const rank = (each: (typeof missing)[number]): number => {
      const depth = pairing.classes.find(({ name }) => name === each.table.origin)?.tables.length;
      return this.unguarded.has(each.key) && isKey(each) && depth ? depth : Infinity;
    };
    const ordered = this.unguarded.size > 0 ? missing.toSorted((a, b) => Math.sign(rank(a) - rank(b)) || 0) : missing;
    for (const each of ordered) {
      const clear = this.unguarded.has(each.key) ? (isKey(each) ? 'rows' : 'values') : undefined;
      change.step({ kind: 'addForeignKey', table: each.table.name, foreignKey: each.key, clear });
    }
    this.setSequences();
  }

  private inspect(table: Table, key: ForeignKey): void {
    const { pairing } = this;
    const pair = pairing.tables.get(table);
    const columns = key.columns.map((name) => columnOf(table, name)).filter(isDefined);
    const old = columns[0] && pair?.columns.get(columns[0]);
    const target = pairing.wantedTable(key.table);
    if (this.stirred.has(table) || this.stirred.has(target)) this.unguarded.add(key);
    if (!pair || !old) return;
    const guard = pair.from.foreignKeys.find(({ columns: names }) => names.includes(old.name));
    const guarded = guard && pairing.state.table(guard.table);
    const isStirred = guarded !== undefined && this.stirred.has(guarded);
    if (guarded && pairing.tables.get(target)?.from === guarded && !isStirred) return;
    this.unguarded.add(key);
    if (old.retired || pair.from.retired || columns[0]?.origin === ORIGINS.parent) return;

    // Which records the column could name, and whether each is still in the table that it now refers to.
    const named = pairing.known.filter(
      (each) =>
        !each.retired &&
        (guarded
          ? each.tables.includes(guarded)
          : each.tables.some(({ inheritance }) => inheritance === 'table-per-class')),
    );
    const isExact = guarded !== undefined && named.every(({ discriminator }) => !discriminator);
    const staysIn = (each: (typeof named)[number]): boolean => {
      const next = pairing.successors.get(each);
      if (isExact) return next ? next.tables.includes(target.name) : pairing.tables.get(target)?.from === guarded;
      return !guarded || next === undefined || next.root === columns[0]?.refersTo;
    };
    if (old.refersTo !== undefined && named.every(staysIn)) return;
    this.change.losses.push(
      `${table.name}.${key.columns.join(', ')}: values that name no row of ${key.table} will be emptied`,
    );
    for (const column of columns) this.emptied.add(column);
  }

  private altered({ columns }: TablePair): SqlName[] {
    return [...columns]
      .filter(
        ([wanted, old]) =>
          !sameType(old, wanted) ||
          old.identity !== wanted.identity ||
          isRecoded(old, this.pairing.continuing(old, wanted)),
      )
      .map(([, old]) => old.name);
  }

  private setSequences(): void {
    const { change, pairing } = this;
    const populated = new Set([...pairing.tables.keys()].map(({ name }) => name));
    const renamed = new Set(change.steps.flatMap((step) => (step.kind === 'renameTable' ? [step.to] : [])));
    for (const sequence of pairing.wanted.sequences) {
      const old = change.state.sequence(sequence);
      const isStirred = sequence.feeds.some(({ table }) => this.stirred.has(pairing.wantedTable(table)));
      // Another table, with keys of its own, may have taken the name.
      const isRenamed = sequence.feeds.some(({ table }) => renamed.has(table));
      if (same(old, sequence) && !isStirred && !isRenamed) continue;
      const isNewlyFed = sequence.feeds.some(
        (feed) => populated.has(feed.table) && !old?.feeds.some((other) => same(other, feed)),
      );
      const isRetuned =
        old !== undefined &&
        (old.allocationSize !== sequence.allocationSize || old.initialValue !== sequence.initialValue);
      const catchUp = isNewlyFed || isRetuned || isStirred || isRenamed;
      change.step({ kind: 'setSequence', sequence, isNew: !old, catchUp });
    }
  }
}

export function changesKey({ from, to, columns }: TablePair): boolean {
  const continued = keyOf(to).map((column) => columns.get(column)?.name);
  return continued.length !== from.primaryKey.length || from.primaryKey.some((name) => !continued.includes(name));
}

/** Columns whose names will mean another column, or none. */
function replaced({ from, columns }: TablePair): SqlName[] {
  const kept = new Set([...columns].filter(([wanted, old]) => wanted.name === old.name).map(([, old]) => old));
  return from.columns.filter((column) => !kept.has(column)).map(({ name }) => name);
}
