import { type LinkEnd, ORIGINS, type StoredLink, type TableColumn } from '../model/schema.js';
import { getOrAdd } from '../support/collections.js';
import { lossOf } from './conversions.js';
import type { LinkMove } from './link-moves.js';
import { labelOf } from './match.js';
import type { Moves } from './moves.js';
import { fieldNamesOf, type Pairing } from './pairing.js';
import { isJoinTable } from './stored.js';

/** One thing has gone and a like one has come. `to` would say `renamed-from="from"`, if it is the same. */
export interface Guess {
  kind: 'entity' | 'field' | 'option';
  /** Empty for an entity. */
  owner: string;
  from: string;
  to: string;
  /** The new option has the stored value of the old, so it takes over its rows unless the user says no. */
  sharesValue?: boolean;
}

export function guessRenames(pairing: Pairing, moves: Moves, links: LinkMove[]): Guess[] {
  const guesses = new Map<string, Guess>();
  const fields = columns(pairing, moves, links);
  const all = [...entities(pairing), ...fields, ...relations(pairing, moves, links, fields), ...options(pairing)];
  for (const guess of all) getOrAdd(guesses, `${guess.kind} ${guess.owner} ${guess.to}`, () => guess);
  return [...guesses.values()];
}

/** Pairs each new thing with the first that went and is like it. */
function alike<From, To>(gone: From[], come: To[], isLike: (from: From, to: To) => boolean): [From, To][] {
  const left = new Set(gone);
  return (gone.length > 0 ? come : []).flatMap((to) => {
    const from = [...left].find((each) => isLike(each, to));
    return from && left.delete(from) ? [[from, to] as [From, To]] : [];
  });
}

function entities(pairing: Pairing): Guess[] {
  const gone = pairing.known.filter((each) => !each.retired && !pairing.successors.has(each));
  const come = pairing.classes.filter((each) => each.tables.length > 0 && !pairing.predecessors.has(each));
  return alike(gone, come, ({ tables: [table] }, { tables: [name = ''] }) => {
    const [before, after] = [fieldNamesOf(table), fieldNamesOf(pairing.wantedTable(name))];
    return before.filter((field) => after.includes(field)).length * 2 >= Math.max(before.length, after.length);
  }).map(([from, to]) => ({ kind: 'entity', owner: '', from: labelOf(from), to: to.name }));
}

function columns(pairing: Pairing, moves: Moves, links: LinkMove[]): Guess[] {
  const filled = new Set([
    ...moves.classes.flatMap(({ copies }) => copies.map(({ to }) => to)),
    ...links.flatMap((link) => link.columns[1]),
  ]);
  return [...pairing.predecessors].flatMap(([next, old]) => {
    const gone = old.tables.flatMap((table) =>
      table.columns.filter((column) => !column.retired && moves.isLeft(column)),
    );
    const come = (gone.length > 0 ? next.tables : [])
      .map((name) => pairing.wantedTable(name))
      .flatMap((table) => table.columns.filter((column) => !pairing.tables.get(table)?.columns.has(column)))
      .filter((column) => column.declaredAs && !filled.has(column) && (next.columns?.includes(column.name) ?? true));
    const isLike = (from: TableColumn, to: TableColumn): boolean =>
      !/^\(|#/.test(from.origin) &&
      from.type === to.type &&
      !from.values === !to.values &&
      pairing.sameTarget(from, to) &&
      !(from.values && lossOf(from, pairing.continuing(from, to)));
    return alike(gone, come, isLike).flatMap(([from, to]) => fieldGuess(labelOf(from), to));
  });
}

/** Of `home.city` and `work.city` it is the embedded field that was renamed, and otherwise the part. */
function fieldGuess(former: string, { declaredAs: [field, part] = [] }: TableColumn): Guess[] {
  const [outer = '', inner] = former.split('.');
  if (!field) return [];
  if (!part) return [{ kind: 'field', owner: field.owner, from: former, to: field.name }];
  if (inner === part.name) return [{ kind: 'field', owner: field.owner, from: outer, to: field.name }];
  if (inner !== undefined && outer !== field.name) return [];
  return [{ kind: 'field', owner: part.owner, from: inner ?? outer, to: part.name }];
}

/** A relation that has gone, and a new one between the same entities that is stored another way or at the other end. */
function relations(pairing: Pairing, moves: Moves, links: LinkMove[], taken: Guess[]): Guess[] {
  const inTables = pairing.state.tables
    .filter((table) => isJoinTable(table) && !table.retired && !pairing.byKnownTable.has(table))
    .filter((table) => !links.some(({ from }) => from.table === table))
    .map((table) => {
      const [owner = '', field = ''] = labelOf(table).split('.');
      return { owner, field, target: table.columns.find(({ origin }) => origin === ORIGINS.item) };
    });
  const inColumns = [...pairing.predecessors].flatMap(([{ name: owner }, { tables, ownsTable }]) =>
    tables[0].columns
      .filter(
        (column) =>
          ownsTable && column.refersTo && !column.retired && moves.isLeft(column) && !/^\(|#/.test(column.origin),
      )
      .map((target) => ({ owner, field: labelOf(target), target })),
  );
  const gone = [...inTables, ...inColumns].filter(({ field }) => !taken.some(({ from }) => from === field));
  const isNew = ({ table: name, columns: [, [held]] }: StoredLink): boolean => {
    const table = pairing.wantedTable(name);
    const pair = pairing.tables.get(table);
    const isFilled = links.some((link) => link.table === table && link.columns[1][0]?.name === held);
    return !isFilled && !(pair && [...pair.columns.keys()].some((column) => column.name === held));
  };
  const come = (gone.length > 0 ? pairing.wanted.links : [])
    .filter(isNew)
    .map(({ ends }): StoredLink['ends'] => (ends[0].field ? ends : [ends[1], ends[0]]))
    .filter(([near]) => !taken.some(({ to }) => to === near.field?.name));
  const leads = ({ owner, target }: (typeof gone)[number], from: LinkEnd, to: LinkEnd): boolean =>
    from.classes.includes(owner) &&
    target !== undefined &&
    pairing.sameTarget(target, { ...target, refersTo: pairing.classNamed.get(to.classes[0] ?? '')?.root });
  return alike(gone, come, (old, [near, far]) => leads(old, near, far) || leads(old, far, near)).map(
    ([old, [near, far]]) => ({
      kind: 'field',
      owner: near.classes[0] ?? '',
      from: leads(old, near, far) ? old.field : `${old.owner}.${old.field}`,
      to: near.field?.name ?? '',
    }),
  );
}

function options(pairing: Pairing): Guess[] {
  return [...pairing.tables.values()].flatMap((pair) =>
    [...pair.columns].flatMap(([wanted, old]): Guess[] => {
      const { selection: owner, values: stated = [] } = wanted;
      if (!owner || !old.values) return [];
      const values = pairing.continuing(old, wanted).values ?? [];
      const byValue = values.filter(({ formerName }, index) => formerName && formerName !== stated[index]?.formerName);
      const gone = old.values.filter(({ name }) => !values.some((next) => (next.formerName ?? next.name) === name));
      const come = values.filter(
        ({ name, formerName }) => !formerName && !old.values?.some((each) => each.name === name),
      );
      return [
        ...byValue.map(({ name, formerName = '' }): Guess => ({
          kind: 'option',
          owner,
          from: formerName,
          to: name,
          sharesValue: true,
        })),
        ...alike(gone, come, () => true).map(([from, to]): Guess => ({
          kind: 'option',
          owner,
          from: from.name,
          to: to.name,
        })),
      ];
    }),
  );
}
