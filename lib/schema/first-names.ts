import type { SqlName } from '../model/domain.js';
import type { StoredValue } from '../model/schema.js';
import { getOrAdd, isDefined, unique } from '../support/collections.js';
import { isItemColumn } from './heritage.js';
import { inOrder } from './history.js';
import { knownClasses } from './known-classes.js';
import type { KnownColumn } from './known.js';
import { SchemaState } from './state.js';
import type { HistoryEntry } from './steps.js';
import { isJoinTable } from './stored.js';

/**
 * An entity, a field or an option under the name that it was first given, with its own fields or options. The history of
 * records is stored under these names, so a rename changes none of its rows, in whichever order branches arrive.
 */
export class FirstName {
  private readonly byMark = new Map<string, FirstName>();
  private readonly byPlace = new Map<string, FirstName[]>();
  /** How many members have begun with each name. */
  private readonly uses = new Map<string, number>();

  constructor(readonly name = '') {}

  /** The member that is there today, and after it any whose values a late `renamed-from` has given it. */
  at(place: string): FirstName[] {
    return this.byPlace.get(place) ?? [];
  }

  /** Takes note of a member as a migration has left it. */
  meet(place: string, name: string, heritage: string[]): FirstName {
    const [first = this.begin(name), ...others] = unique(
      heritage.map((mark) => this.byMark.get(mark)).filter(isDefined),
    );
    for (const mark of heritage) getOrAdd(this.byMark, mark, () => first);
    this.byPlace.set(place, [first, ...others]);
    return first;
  }

  /** Options have no heritage. `renamed` are those whose former name is one of this migration's. */
  meetOptions(options: StoredValue[], renamed: Set<StoredValue>): void {
    const moves = options.flatMap((option) => {
      const { formerName = '', name } = option;
      return renamed.has(option) && this.byPlace.has(formerName)
        ? [{ formerName, name, was: this.at(formerName) }]
        : [];
    });
    for (const { formerName } of moves) this.byPlace.delete(formerName);
    for (const { name, was } of moves) this.byPlace.set(name, was);
    for (const { name } of options) getOrAdd(this.byPlace, name, () => [this.begin(name)]);
  }

  /** The second to begin with a name gets a number after it. */
  private begin(name: string): FirstName {
    const count = (this.uses.get(name) ?? 0) + 1;
    this.uses.set(name, count);
    return new FirstName(count > 1 ? `${name}~${count}` : name);
  }
}

/** Where a field is among those of its entity: by its column or its join table, as subclasses may share a name. */
export function placeOf(origin: string, storage: SqlName): string {
  return `${origin} ${storage}`;
}

/** The entities that these migrations know, each at its name. */
export function firstNamesIn(entries: readonly HistoryEntry[]): FirstName {
  const entities = new FirstName();
  const state = new SchemaState();
  for (const entry of inOrder(entries)) {
    state.run(entry);
    const altered = entry.steps.flatMap((step) => (step.kind === 'alterColumn' ? (step.to.values ?? []) : []));
    // A bridge lends names for a while.
    if (entry.purpose !== 'bridge') meetAll(entities, state, new Set(entry.purpose === 'join' ? [] : altered));
  }
  return entities;
}

function meetAll(entities: FirstName, state: SchemaState, renamedOptions: Set<StoredValue>): void {
  const isInUse = ({ retired }: { retired?: boolean }): boolean => !retired;
  for (const { origin, holder, tables } of knownClasses(state).filter(isInUse)) {
    const entity = entities.meet(origin, origin, holder.heritage);
    for (const column of tables.flatMap(({ columns }): KnownColumn[] => columns).filter(isInUse))
      entity
        .meet(placeOf(column.origin, column.name), column.origin, column.heritage)
        .meetOptions(column.values ?? [], renamedOptions);
  }
  for (const { origin, name, columns } of state.tables.filter(isJoinTable).filter(isInUse)) {
    const [owner = '', field = ''] = origin.split('.');
    entities.at(owner)[0]?.meet(placeOf(field, name), field, columns.find(isItemColumn)?.heritage ?? []);
  }
}
