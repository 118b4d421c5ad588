import { isWholeNumber } from '../model/types.js';
import { groupBy, unique } from '../support/collections.js';
import type { SchemaChange } from './change.js';
import type { KnownClass } from './known-classes.js';
import { keyOf, type Pairing } from './pairing.js';
import type { KnownTable } from './known.js';
import type { Place, StepOf } from './steps.js';

/** Entities that become one hierarchy must not share a key. Where they may, the rows of all but the first get new ones. */
export function renumberings(pairing: Pairing, change: SchemaChange): StepOf<'renumber'>[] {
  const late = new Set(pairing.latecomers.values());
  const steps: StepOf<'renumber'>[] = [];
  for (const [root, members] of groupBy(pairing.successors, ([, to]) => to.root)) {
    const names = unique(members.map(([from]) => from.keySpace));
    if (names.length < 2) continue;
    const spaces = names.map((name) => pairing.known.filter(({ keySpace }) => keySpace === name));
    // The oldest rows, and those of the root itself, keep their keys.
    const rank = (space: KnownClass[]): number =>
      space.some((each) => late.has(each))
        ? 0
        : space.some((each) => pairing.successors.get(each)?.name === root)
          ? 1
          : 2;
    spaces.sort((a, b) => rank(a) - rank(b));
    const holders = spaces.map(holdersOf);
    const keys = holders.flat().map((table) => keyOf(table));
    if (keys.every(([key]) => key?.type === 'uuid') || shareSequence(holders.flat(), change)) continue;

    const isLate = rank(spaces[0] ?? []) === 0;
    const titles = members.map(([from]) => from.origin).join(' and ');
    const followers = spaces.map((space) => followersOf(space, change));
    const isNumbered = keys.every((key) => key.length === 1 && isWholeNumber(key[0]?.type ?? '') && !key[0]?.refersTo);
    if (!isNumbered || followers.flat().some((place) => isReferredToByOthers(place, change))) {
      if (!isLate) change.refusals.push(`${titles} become one hierarchy, but their rows may have the same keys`);
      continue;
    }
    (isLate ? change.notes : change.losses).push(
      `${root}: where rows of ${titles} have the same key, that of ${spaces[0]?.[0]?.origin ?? ''} keeps it. The other gets a new key, and the references in the database follow.`,
    );
    const places = holders.map((tables) =>
      tables.map(({ name, primaryKey: [column = ''] }) => ({ table: name, column })),
    );
    places.slice(1).forEach((own, index) =>
      steps.push({
        kind: 'renumber',
        keys: own,
        taken: places.filter((other) => other !== own).flat(),
        followers: followers[index + 1] ?? [],
      }),
    );
  }
  return steps;
}

function holdersOf(space: KnownClass[]): KnownTable[] {
  return unique(space.map(({ tables }) => tables.at(-1) ?? tables[0]));
}

function shareSequence(tables: KnownTable[], { state }: SchemaChange): boolean {
  return state.schema.sequences.some(({ feeds }) =>
    tables.every(({ name }) => feeds.some(({ table }) => table === name)),
  );
}

function followersOf(space: KnownClass[], { state }: SchemaChange): Place[] {
  const names = new Set(space.flatMap(({ origin, keySpace }) => [origin, keySpace]));
  const tables = new Set(space.map(({ tables: [own] }) => own.name));
  return state.tables.flatMap(({ name: table, columns, foreignKeys }) =>
    columns
      .filter(
        ({ name, refersTo }) =>
          names.has(refersTo ?? '') || foreignKeys.some((key) => tables.has(key.table) && key.columns.includes(name)),
      )
      .map(({ name: column }) => ({ table, column })),
  );
}

/** A reference that is part of its entity's key is repeated in the references to that entity. */
function isReferredToByOthers({ table, column }: Place, { state }: SchemaChange): boolean {
  const holder = state.table(table);
  const isInherited =
    holder?.inheritance === 'joined' &&
    holder.columns.some(({ name, origin }) => name === column && origin.startsWith('('));
  return (
    !isInherited &&
    state.tables.some(({ foreignKeys }) =>
      foreignKeys.some((key) => key.table === table && key.referenced.includes(column)),
    )
  );
}
