// After a merge, a squash or an undo, the model may know things by names that a database has never heard.
import { groupBy } from '../support/collections.js';
import { addsClassTable } from './branches/footprint.js';
import type { History } from './history.js';
import { isItemColumn, isSameThing, reversed } from './heritage.js';
import { isStandalone, knownClasses } from './known-classes.js';
import type { KnownTable, Learned } from './known.js';
import type { SchemaState } from './state.js';
import { isJoinTable } from './stored.js';

/** A name that nothing in a model has. */
const NAMELESS = '(gone)';

/** An entity, a field or a relation, wherever a database keeps it. */
interface Thing {
  kind: 'entity' | 'field';
  heritage: string[];
  name: string;
  /** The entity of a relation that has a join table, which is named after both. */
  owner?: string;
  isLive: boolean;
  holder: Learned;
}

class Things {
  readonly all: Thing[];
  private readonly byMark: Map<string, { thing: Thing }[]>;

  constructor(state: SchemaState) {
    const entities = knownClasses(state).map(({ holder, origin: name, retired }): Thing => ({
      kind: 'entity',
      heritage: holder.heritage,
      name,
      isLive: !retired,
      holder,
    }));
    this.all = [...entities, ...state.tables.filter(({ moved }) => !moved).flatMap(fieldsIn)];
    const marked = this.all.flatMap((thing) => thing.heritage.map((mark) => ({ mark, thing })));
    this.byMark = groupBy(marked, ({ mark }) => mark);
  }

  /** Those that have one of these marks. A field has several in a table-per-class hierarchy. */
  having(heritage: string[]): Thing[] {
    return heritage.flatMap((mark) => this.byMark.get(mark) ?? []).map(({ thing }) => thing);
  }

  live(heritage: string[]): Thing | undefined {
    return this.having(heritage).find(({ isLive }) => isLive);
  }
}

function fieldsIn(table: KnownTable): Thing[] {
  const isLive = !table.retired;
  if (!isJoinTable(table))
    return table.columns
      .filter(({ moved }) => !moved)
      .map((holder) => ({
        kind: 'field',
        heritage: holder.heritage,
        name: holder.origin,
        isLive: isLive && !holder.retired,
        holder,
      }));
  const [owner, name = ''] = table.origin.split(/\.(.*)/);
  const heritage = table.columns.filter(isItemColumn).flatMap((column) => column.heritage);
  return [{ kind: 'field', heritage, name, owner, isLive, holder: table }];
}

function originOf({ owner, name }: Pick<Thing, 'owner' | 'name'>): string {
  return owner === undefined ? name : `${owner}.${name}`;
}

/** Tells a database what was renamed between two others. `isSure` puts the new names before its own. */
export function learnRenames(state: SchemaState, before: SchemaState, after: SchemaState, isSure: boolean): void {
  const [old, renamed] = [new Things(before), new Things(after)];
  for (const thing of new Things(state).all) {
    learnRelation(thing, [old, renamed]);
    const [from, to] = [old.having(thing.heritage)[0], renamed.live(thing.heritage)];
    if (!from || !to) continue;
    const name = to.name === from.name ? thing.name : to.name;
    const owner = thing.owner && (to.owner === undefined || to.owner === from.owner ? thing.owner : to.owner);
    if (name === thing.name && owner === thing.owner && to.name === from.name) continue;
    const { holder } = thing;
    holder.aliases = [...(holder.aliases ?? []), originOf(thing), originOf({ owner, name })];
    if (isSure) holder.knownAs = originOf({ owner, name });
  }
}

/** Gives everything in a database the name that it has in `result`, which it is to catch up with. */
export function adoptNames(state: SchemaState, result: SchemaState, base: SchemaState): void {
  const [own, final, shared] = [new Things(state), new Things(result), new Things(base)];
  const claimed = new Set<string>();
  const left: Thing[] = [];
  for (const thing of own.all) {
    learnRelation(thing, [final]);
    const to = final.live(thing.heritage);
    if (!to) left.push(thing);
    else {
      thing.holder.knownAs = originOf({ owner: thing.owner && (to.owner ?? thing.owner), name: to.name });
      if (thing.isLive) claimed.add(`${thing.kind} ${thing.holder.knownAs}`);
    }
  }
  // What has gone must not be taken for another thing that has since been given its name.
  for (const thing of left.filter(({ heritage }) => shared.having(heritage).length > 0))
    if (claimed.has(`${thing.kind} ${thing.holder.knownAs ?? originOf(thing)}`)) thing.holder.knownAs = NAMELESS;
}

/** A relation may be stored at its other end elsewhere, where it has another name. */
function learnRelation({ kind, heritage, name, holder }: Thing, others: Things[]): void {
  if (kind === 'entity') return;
  // The column of another entity's one-to-many is named after that field, in parentheses.
  const end = (origin: string, isReversed: boolean): { field: string; isReversed: boolean } =>
    /^\(.*\)$/.test(origin) ? { field: origin.slice(1, -1), isReversed: !isReversed } : { field: origin, isReversed };
  const ends = others.flatMap((things) =>
    [false, true].flatMap((isReversed) => {
      const other = things.live(isReversed ? reversed(heritage) : heritage);
      return other ? [end(other.name, isReversed)] : [];
    }),
  );
  if (ends.length > 0) holder.relationEnds = [...(holder.relationEnds ?? [end(name, false)]), ...ends];
}

/**
 * Finds the entities that were on their own in `base`, that `other` no longer has, and whose rows the database has since
 * put in a hierarchy. Whoever removed one did not mean its records to live on as those of a parent.
 */
export function learnRemovals(state: SchemaState, base: SchemaState, other: SchemaState): void {
  const remaining = new Things(other);
  const removed = knownClasses(base).filter((each) => isStandalone(each) && !remaining.live(each.holder.heritage));
  for (const each of removed.length > 0 ? knownClasses(state) : [])
    if (!each.retired && !isStandalone(each) && removed.some(({ holder }) => isSameThing(holder, each.holder)))
      each.holder.isWithdrawn = true;
}

/**
 * A table-per-class table repeats the columns of its parent's. Where one branch adds such a table, and the other renames
 * a field of the parent, the new table's column follows.
 */
export function followParents(state: SchemaState, merged: History): void {
  const adding = merged.unmerged.filter(({ steps }) => steps.some(addsClassTable));
  const things = adding.length > 0 ? new Things(state) : undefined;
  for (const entry of adding) {
    const tables = merged
      .upTo([entry])
      .replay()
      .tables.filter(({ inheritance, retired }) => inheritance === 'table-per-class' && !retired);
    const isAdded = ({ name }: KnownTable): boolean =>
      entry.steps.some((step) => step.kind === 'createTable' && step.table === name);
    for (const table of tables.filter(isAdded))
      for (const [own, inherited] of tables
        .filter((other) => !isAdded(other))
        .flatMap((other) => repeatedIn(table, other))) {
        const parent = things?.live(inherited.heritage);
        const name = parent && (parent.holder.knownAs ?? parent.name);
        for (const { holder, name: present } of things?.having(own.heritage) ?? [])
          if (name !== undefined && name !== own.name && present === own.name) holder.knownAs = name;
      }
  }
}

/** Each field of a table with the field of `parent` that it repeats. None, unless it repeats them all. */
function repeatedIn(table: KnownTable, parent: KnownTable): [Thing, Thing][] {
  const own = fieldsIn(table);
  const pairs = fieldsIn(parent)
    .filter(({ isLive }) => isLive)
    .map((inherited) => [own.find(({ name }) => name === inherited.name), inherited]);
  return pairs.every((pair): pair is [Thing, Thing] => pair[0] !== undefined) ? pairs : [];
}
