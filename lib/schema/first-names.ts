import { ORIGINS, type TableColumn } from '../model/schema.js';
import { getOrAdd } from '../support/collections.js';
import { inOrder } from './history.js';
import { type KnownClass, knownClasses } from './known-classes.js';
import { columnOf, type KnownTable, SchemaState } from './state.js';
import type { HistoryEntry, Step, StepOf } from './steps.js';
import { isJoinTable } from './stored.js';

/**
 * An entity, a field or an option under the name that it was first given, with its own fields or options. The history of
 * records is stored under these names, so a rename changes none of its rows, in whichever order branches arrive.
 */
export class FirstName {
  private readonly members = new Map<string, FirstName>();
  /** How many members have given up each name. */
  private readonly uses = new Map<string, number>();

  constructor(readonly name = '') {}

  /** The one that is so called today. The second to begin with a name gets a number after it. */
  member(name: string): FirstName {
    const earlier = this.uses.get(name);
    return getOrAdd(this.members, name, () => new FirstName(earlier ? `${name}~${earlier + 1}` : name));
  }

  hasGivenUp(name: string): boolean {
    return this.uses.has(name);
  }

  /** All at once, so that two can swap. */
  rename(renames: Rename[]): void {
    const moved = renames.map(({ from, to }) => [to, this.member(from)] as const);
    for (const from of new Set(renames.filter(({ isShared }) => !isShared).map((each) => each.from))) this.giveUp(from);
    for (const [to, member] of moved) this.members.set(to, member);
  }

  giveUp(name: string): void {
    this.members.delete(name);
    this.uses.set(name, (this.uses.get(name) ?? 0) + 1);
  }
}

interface Rename {
  from: string;
  to: string;
  /** Another subclass in the same table still has a field of the old name. */
  isShared?: boolean;
}

/** The entities that these migrations know. */
export function firstNamesIn(entries: readonly HistoryEntry[]): FirstName {
  const entities = new FirstName();
  const state = new SchemaState();
  const removed = new Set<string>();
  for (const entry of inOrder(entries)) {
    const renaming = new Renaming(entities, state, entry);
    state.run(entry, (step) => {
      renaming.see(step);
      if (step.kind === 'describeTable' && step.retired && !step.moved) removed.add(step.origin);
      else if (step.kind === 'describeTable') removed.delete(step.origin);
      else if (step.kind === 'dropTable') removed.add(state.table(step.table)?.origin ?? '');
      // A new entity under the name of one that went has other records under the same keys.
      else if (step.kind === 'createTable' && removed.delete(step.origin)) entities.giveUp(step.origin);
    });
    renaming.finish();
  }
  return entities;
}

/** The renames of one migration. Each thing is found under the names that it had before the migration. */
class Renaming {
  private readonly classes: KnownClass[];
  private readonly renames = new Map<FirstName, Rename[]>();
  private readonly renamedTables = new Map<KnownTable, Rename>();

  constructor(
    private readonly entities: FirstName,
    private readonly state: SchemaState,
    { steps }: HistoryEntry,
  ) {
    const mayRename = steps.some(({ kind }) => kind === 'alterColumn' || kind === 'describeTable');
    this.classes = mayRename ? knownClasses(state) : [];
  }

  see(step: Step): void {
    const table = 'table' in step ? this.state.table(step.table) : undefined;
    if (table && step.kind === 'alterColumn' && !step.to.retired) this.seeColumn(table, step);
    if (!table || step.kind !== 'describeTable' || step.origin === table.origin) return;
    if (!isJoinTable(table)) return void this.renamedTables.set(table, { from: table.origin, to: step.origin });
    const [[owner = '', from = ''], [, to = '']] = [table.origin.split('.'), step.origin.split('.')];
    if (from !== to) this.add(this.entities.member(owner), { from, to });
  }

  finish(): void {
    const after = this.renamedTables.size > 0 ? knownClasses(this.state) : [];
    // A superclass that is extracted may take over the table of an entity that lives on in it.
    for (const [table, rename] of this.renamedTables)
      if (!after.some(({ origin, tables }) => origin === rename.from && tables.includes(table)))
        this.add(this.entities, rename);
    for (const [holder, renames] of this.renames) holder.rename(renames);
  }

  private seeColumn(table: KnownTable, { from, to }: StepOf<'alterColumn'>): void {
    const present = columnOf(table, to.name);
    if (!present) return;
    const values = renamedValues(present, to);
    if (to.origin === ORIGINS.type) return values.forEach((rename) => this.add(this.entities, rename));
    const isShared = table.columns.some(
      (other) => other !== present && other.origin === present.origin && !other.retired,
    );
    for (const { origin } of this.classes.filter(({ tables }) => tables.includes(table))) {
      const entity = this.entities.member(origin);
      for (const rename of values) this.add(entity.member(present.origin), rename);
      if (from.origin !== to.origin && present.origin !== to.origin)
        this.add(entity, { from: present.origin, to: to.origin, isShared });
    }
  }

  private add(holder: FirstName, rename: Rename): void {
    getOrAdd(this.renames, holder, () => []).push(rename);
  }
}

/** Another branch may have made the same rename already. */
function renamedValues(present: TableColumn, { values = [] }: TableColumn): Rename[] {
  return values.flatMap(({ name, formerName }) =>
    formerName && present.values?.some((value) => value.name === formerName) ? [{ from: formerName, to: name }] : [],
  );
}
