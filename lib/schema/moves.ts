import type { SqlName } from '../model/domain.js';
import { ORIGINS, type Table, type TableColumn } from '../model/schema.js';
import { lossOf } from './conversions.js';
import { type KnownClass, parentKeyOf } from './known-classes.js';
import { hasBeen, labelOf, Matcher } from './match.js';
import { keyOf, type Pairing, type WantedClass } from './pairing.js';
import type { KnownColumn, KnownTable } from './known.js';
import { isEnforced } from './stored.js';

/** A column with the table that it is in. */
export type Source = KnownColumn & { table: KnownTable };

export interface Copy {
  from: Source;
  table: Table;
  to: TableColumn;
  /** The column has values of its own, which stay. */
  onlyEmpty?: boolean;
}

/** What has to happen to the records of one entity, beyond renaming their tables and columns. */
export interface ClassMove {
  from: KnownClass;
  to: WantedClass;
  /** Tables that have no row for its records yet. */
  enters: Table[];
  /** Tables that stay in use, and are to have none. */
  leaves: KnownTable[];
  copies: Copy[];
  /** Its rows are to be marked as its own in a table that it now shares. */
  marks?: { table: Table; column: TableColumn };
}

/** Finds the rows and values that the model now keeps in another table or column. */
export class Moves {
  readonly classes: ClassMove[] = [];
  /** Entities whose records are to leave their hierarchy, and go nowhere. */
  readonly withdrawn: KnownClass[];
  /** The columns whose values go on under another table's or column's name, by their first mark. */
  private readonly sources = new Set<string | undefined>();
  private readonly continued: Set<KnownColumn>;
  /** Required columns in which some moved row has no value. */
  private readonly gaps = new Set<TableColumn>();

  constructor(private readonly pairing: Pairing) {
    this.continued = new Set([...pairing.tables.values()].flatMap(({ columns }) => [...columns.values()]));
    this.withdrawn = pairing.known.filter((each) => each.holder.isWithdrawn && !pairing.successors.has(each));
    const all = [...pairing.predecessors, ...pairing.latecomers].flatMap(([to, from]) => this.moveOf(from, to) ?? []);
    this.classes = all.filter((move) => move.enters.length + move.leaves.length + move.copies.length > 0 || move.marks);
  }

  isSource(column: KnownColumn): boolean {
    return this.sources.has(column.marks[0]);
  }

  /** Neither continued nor copied from. */
  isLeft(column: KnownColumn): boolean {
    return !column.moved && !this.continued.has(column) && !this.isSource(column);
  }

  /** Whether every row that the moves bring into its table has a value for the column. */
  isSupplied(column: TableColumn): boolean {
    return !this.gaps.has(column);
  }

  take(column: KnownColumn): void {
    this.sources.add(column.marks[0]);
  }

  /** The values that the records of a move lose with the rows that they leave. */
  lostColumns({ to, leaves, copies }: ClassMove): Source[] {
    return leaves.flatMap((table) => {
      const pair = this.pairing.byKnownTable.get(table);
      const owner = this.pairing.classes.find(({ name }) => name === pair?.to.origin);
      const inherited = [...(pair?.columns ?? [])]
        .filter(([wanted]) => owner?.columns?.includes(wanted.name) ?? owner?.name !== to.name)
        .map(([, old]) => old);
      return fieldsOf(table).filter((source) => {
        const column = table.columns.find(({ name }) => name === source.name);
        const isCopied = copies.some(({ from }) => from.table === table && from.name === source.name);
        return column && !isCopied && (this.isLeft(column) || inherited.includes(column));
      });
    });
  }

  private moveOf(from: KnownClass, to: WantedClass): ClassMove | undefined {
    const { pairing } = this;
    const isLate = pairing.latecomers.get(to) === from;
    // A retired subclass's records still have their rows in the tables of its ancestors.
    const names = isLate && parentKeyOf(from.tables[0]) ? to.tables.slice(0, 1) : to.tables;
    const tables = names.map((name) => pairing.wantedTable(name));
    const stays = (table: Table): boolean => from.tables.some((old) => pairing.tables.get(table)?.from === old);
    const enters = tables.filter((table) => !stays(table) && !(from.retired && !isLate && table !== tables[0]));
    const leaves = from.tables.filter((old) => {
      const next = pairing.byKnownTable.get(old)?.to;
      return next !== undefined && !tables.includes(next);
    });
    const marks = this.marksOf(from, to, tables[0]);
    const hasLeftovers = from.tables.some(({ columns }) => columns.some((column) => this.isLeft(column)));
    const isPlain = from.tables.length === 1 && tables.length === 1 && enters.length === 0;
    if (isPlain && !hasLeftovers && !marks) return undefined;

    const wanted = tables.flatMap((table) =>
      table.columns
        .filter((column) => isField(table, column) && belongsTo(to, column))
        .map((column) => ({ ...column, table, column })),
    );
    const fields = new Matcher(from.tables.flatMap(fieldsOf), wanted, pairing.fits);
    const inPlace = ({ table, column }: (typeof wanted)[number]): KnownColumn | undefined =>
      stays(table) ? pairing.tables.get(table)?.columns.get(column) : undefined;
    for (const each of wanted) {
      const old = inPlace(each);
      const source = old?.retired ? undefined : fields.left.find(({ marks: own }) => own === old?.marks);
      if (source) fields.pair(each, source);
    }
    fields.byOrigin().byPartName();
    if (!isPlain) fields.byName();

    const copies: Copy[] = [];
    for (const each of wanted) {
      const [source, old] = [fields.pairs.get(each), inPlace(each)];
      const isCopied = source !== undefined && source.marks !== old?.marks && !(isPlain && !this.isLeftSource(source));
      if (isCopied) copies.push({ from: source, table: each.table, to: each.column });
      const origin = isCopied ? source : old;
      if (!origin || !isEnforced(origin) || lossOf(origin, pairing.continuing(origin, each.column)))
        this.gaps.add(each.column);
      const late = old && !isCopied ? fields.left.find((other) => this.isLateFor(other, old, each.column)) : undefined;
      if (late) copies.push({ from: late, table: each.table, to: each.column, onlyEmpty: true });
    }
    for (const copy of copies) this.take(copy.from);
    return { from, to, enters, leaves, copies, marks };
  }

  private marksOf(from: KnownClass, to: WantedClass, table: Table | undefined): ClassMove['marks'] {
    const column = table?.columns.find(({ origin }) => origin === ORIGINS.type);
    if (!table || !column) return undefined;
    const pair = this.pairing.tables.get(table);
    const isMarked =
      pair !== undefined && pair.columns.get(column) === from.discriminator?.column && from.discriminator;
    const isFilled = pair?.from === from.tables.at(-1) && to.name === column.fill;
    return isMarked || isFilled ? undefined : { table, column };
  }

  private isLeftSource({ table, name }: Source): boolean {
    return table.columns.some((column) => column.name === name && !this.continued.has(column));
  }

  /** Whether a column that nothing continues has values that belong in `present`, which is in use already. */
  private isLateFor(source: Source, present: KnownColumn, wanted: TableColumn): boolean {
    if (!this.isLeftSource(source) || !this.pairing.fits(source, wanted)) return false;
    const label = labelOf(source);
    if (label === wanted.origin) {
      const late = [...this.pairing.latecomers.values()];
      return !source.retired || late.some(({ origin }) => origin === source.refersTo);
    }
    return wanted.formerOrigins?.includes(label) === true && source.born <= present.born && !hasBeen(present, label);
  }
}

function isField({ primaryKey }: { primaryKey: SqlName[] }, { name, origin }: TableColumn): boolean {
  return origin !== ORIGINS.type && !primaryKey.includes(name);
}

/** Another entity's one-to-many may keep a column in the table, whichever subclass it is for. */
function belongsTo({ columns }: WantedClass, { name, origin }: TableColumn): boolean {
  return columns === undefined || columns.includes(name) || origin.startsWith('(');
}

export function fieldsOf(table: KnownTable): Source[] {
  return table.columns
    .filter((column) => isField(table, column) && !column.moved)
    .map((column) => ({ ...column, table }));
}

/** Why the keys of a move's records cannot be carried over; undefined if they can. */
export function keyFault({ from, to, enters, copies }: ClassMove): string | undefined {
  const before = keyOf(from.tables[0]);
  const fits = (table: Table): boolean => {
    const after = keyOf(table);
    return after.length === before.length && before.every((old, index) => !lossOf(old, after[index] ?? old));
  };
  const unfit = [...enters, ...copies.map(({ table }) => table)].find((table) => !fits(table));
  return unfit && `the rows of ${to.name} move to the table ${unfit.name}, whose key cannot hold theirs`;
}
