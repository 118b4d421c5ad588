import { type LinkEnd, ORIGINS, type StoredLink, type Table, type TableColumn } from '../model/schema.js';
import { isDefined, unique } from '../support/collections.js';
import type { KnownClass } from './known-classes.js';
import { labelOf } from './match.js';
import type { Moves } from './moves.js';
import { keyOf, type Pairing } from './pairing.js';
import type { KnownColumn, KnownTable, Learned } from './known.js';
import { columnOf } from './state.js';
import { isJoinTable } from './stored.js';

type Ends<T> = [T[], T[]];

/** Where the pairs of a relation are now, with the ends in the order of the place that they go to. */
export interface LinkSource {
  table: KnownTable;
  columns: Ends<KnownColumn>;
  /** The columns that hold nothing but the relation; none in a join table. */
  own: KnownColumn[];
  /** The model names it by `renamed-from` alone. */
  formerName?: string;
}

export interface LinkMove {
  from: LinkSource;
  table: Table;
  columns: Ends<TableColumn>;
  /** The new place holds one partner for each row, and the old one may hold several. */
  narrows: boolean;
}

/** Finds the relations that are to be stored another way: in a join table for a column, or at their other end. */
export function linkMoves(pairing: Pairing, moves: Moves): LinkMove[] {
  const joinTables = pairing.state.tables.filter(
    (table) => isJoinTable(table) && !table.moved && !pairing.byKnownTable.has(table),
  );
  const hasLeftColumns = pairing.state.tables.some(({ columns }) =>
    columns.some((column) => column.refersTo !== undefined && moves.isLeft(column)),
  );
  if (joinTables.length === 0 && !hasLeftColumns) return [];

  const byName = new Map(pairing.classes.map((each) => [each.name, each]));
  const knownOf = ({ classes }: LinkEnd): KnownClass[] =>
    classes
      .map((name) => byName.get(name))
      .flatMap((each) => each && [pairing.predecessors.get(each), pairing.latecomers.get(each)])
      .filter(isDefined);

  /** The places in which the field of `near` may have kept the relation. */
  const sourcesOf = (near: LinkEnd, far: LinkEnd): LinkSource[] =>
    fieldNamesOf(near, far).flatMap((field) => {
      const formerName = field === near.field?.name ? undefined : field;
      const columnsIn = (end: LinkEnd, origin: string): { table: KnownTable; own: KnownColumn[] }[] =>
        unique(knownOf(end).flatMap(({ tables }) => tables))
          .map((table) => ({ table, own: parts(table, origin).filter((column) => moves.isLeft(column)) }))
          .filter(({ own }) => own[0]?.refersTo !== undefined);
      const owners = knownOf(near);
      return [
        ...joinTables.flatMap((table): LinkSource[] => {
          const owner = owners.find((each) =>
            [each.origin, labelOf(each), ...each.tables[0].past].some((name) => labelOf(table) === `${name}.${field}`),
          );
          const isLate = [...pairing.latecomers.values()].some(({ origin }) =>
            table.columns.some(({ refersTo }) => refersTo === origin),
          );
          return owner ? [{ ...joinTableSource(table), formerName: isLate ? labelOf(table) : formerName }] : [];
        }),
        ...columnsIn(near, field).map((found): LinkSource => ({
          ...found,
          formerName,
          columns: [keyOf(found.table), found.own],
        })),
        ...columnsIn(far, `(${field})`).map((found): LinkSource => ({
          ...found,
          formerName,
          columns: [found.own, keyOf(found.table)],
        })),
      ];
    });

  /** The places in which another branch's migrations have left the relation that the field of `near` holds. */
  const learnedSourcesOf = (near: LinkEnd, far: LinkEnd): LinkSource[] =>
    [false, true].flatMap((isReversed) => {
      const isIt = ({ relationEnds = [] }: Learned): boolean =>
        relationEnds.some((end) => end.field === near.field?.name && end.isReversed === isReversed);
      const inTables = joinTables.filter(isIt).map(joinTableSource);
      const inColumns = unique(knownOf(isReversed ? far : near).flatMap(({ tables }) => tables)).flatMap((table) => {
        const own = table.columns.filter((column) => column.refersTo && moves.isLeft(column) && isIt(column));
        return own.length > 0 ? [{ table, own, columns: [keyOf(table), own] } satisfies LinkSource] : [];
      });
      return [...inTables, ...inColumns].map((source) => (isReversed ? turned(source) : source));
    });

  const found = pairing.wanted.links.flatMap((link) => {
    const [first, second] = link.ends;
    const movesBy = (find: typeof sourcesOf): LinkMove[] =>
      [...find(first, second), ...find(second, first).map(turned)].flatMap(
        (source) => moveOf(pairing, link, source) ?? [],
      );
    const stated = movesBy(sourcesOf);
    const isNew = ({ from }: LinkMove, index: number, all: LinkMove[]): boolean =>
      ![...stated, ...all.slice(0, index)].some(
        (other) => other.from.table === from.table && other.from.own[0] === from.own[0],
      );
    return [...stated, ...movesBy(learnedSourcesOf).filter(isNew)];
  });
  for (const { from } of found) for (const column of from.own) moves.take(column);
  return found;
}

function joinTableSource(table: KnownTable): LinkSource {
  return { table, columns: [parts(table, ORIGINS.owner), parts(table, ORIGINS.item)], own: [] };
}

function turned(source: LinkSource): LinkSource {
  return { ...source, columns: [source.columns[1], source.columns[0]] };
}

/** The far end may say that it replaces a field of the near one, as in `renamed-from="Line.order"`. */
function fieldNamesOf(near: LinkEnd, far: LinkEnd): string[] {
  const [owner = '', replaced] = far.field?.formerName?.split('.') ?? [];
  return [near.field?.name, near.field?.formerName, near.classes.includes(owner) && replaced].filter(isDefined);
}

function moveOf(pairing: Pairing, link: StoredLink, from: LinkSource): LinkMove | undefined {
  const table = pairing.wanted.tables.find(({ name }) => name === link.table);
  if (!table) return undefined;
  const columns = link.columns.map((names) =>
    names.map((name) => columnOf(table, name)).filter(isDefined),
  ) as Ends<TableColumn>;
  const rootOf = ({ classes }: LinkEnd): string | undefined =>
    pairing.classes.find(({ name }) => name === classes[0])?.root;
  const fits = link.ends.every((end, index) => {
    const [old, next] = [from.columns[index] ?? [], columns[index] ?? []];
    const isKey = from.own.length > 0 && old !== from.own;
    const [column] = old;
    return (
      column &&
      old.length === next.length &&
      (isKey || pairing.sameTarget(column, { ...column, refersTo: rootOf(end) }))
    );
  });
  const pair = pairing.tables.get(table);
  const [held] = columns[1];
  const present = isJoinTable(table) ? pair?.from : held && pair?.columns.get(held);
  const old = from.own[0] ?? from.table;
  const isNamed = from.formerName !== undefined && !present?.past.includes(labelOf(old));
  if (!fits || (old.retired && !isNamed) || (old.retired && present && old.born > present.born)) return undefined;

  const isOneEach =
    from.columns[0].every(({ name }) => from.table.primaryKey.includes(name)) && from.own.length > 0
      ? true
      : from.table.indexes.some(
          ({ unique: isUnique, columns: indexed }) =>
            isUnique && indexed.every(({ name }) => from.columns[0].some((column) => column.name === name)),
        );
  return { from, table, columns, narrows: !isJoinTable(table) && !isOneEach };
}

/** The columns of one reference, which has several where the key has. */
function parts(table: KnownTable, origin: string): KnownColumn[] {
  return table.columns.filter((column) => labelOf(column).replace(/#\d+$/, '') === origin);
}
