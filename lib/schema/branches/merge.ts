import { getOrAdd, unique } from '../../support/collections.js';
import { isSameThing } from '../heritage.js';
import { fingerprintOf, type History, inOrder } from '../history.js';
import { knownClasses } from '../known-classes.js';
import { columnOf, findMarked, SchemaState } from '../state.js';
import type { HistoryEntry, Step } from '../steps.js';
import { isEnforced, same, stored } from '../stored.js';
import { Collision } from './collision.js';
import { addsClassTable, type Footprint, footprintOf, guardsOf, namesIn } from './footprint.js';
import { Join } from './join.js';
import { isRewrite, misfitOf, revivedRule } from './misfits.js';

/** What a merge of git branches needs, so that every database reaches the same schema. */
export interface Merge {
  /** Each runs just before one branch's migration, and gives things the names that it expects. */
  bridges: HistoryEntry[];
  /** The steps that follow all migrations of both branches. */
  join: Step[];
  /** By mark, the origins that a table or column has on any of the databases. */
  origins: Map<string, string[]>;
}

/** The migrations that were written without knowing of one another, and touch the same things. */
export function rivalsIn(history: History): HistoryEntry[] {
  const { unmerged, entries } = history;
  if (unmerged.length === 0) return [];
  const names = new Map(entries.map((entry) => [entry, new Set(namesIn(entry))]));
  const overlap = (a: HistoryEntry, b: HistoryEntry): boolean =>
    history.areConcurrent(a, b) && [...(names.get(a) ?? [])].some((name) => names.get(b)?.has(name));
  return inOrder(
    unique(unmerged.flatMap((one) => entries.filter((other) => overlap(one, other)).flatMap((other) => [one, other]))),
  );
}

/**
 * Migrations that are shared never change, and a database runs those that it lacks in the order of their versions. So this
 * plays that through, for a new database and for one at each point of each branch. Throws a `Collision`.
 */
export function mergeBranches(history: History): Merge {
  const rivals = rivalsIn(history);
  return rivals.length === 0 ? { bridges: [], join: [], origins: new Map() } : new Rehearsal(history).run();
}

/** Undefined where the branches collide. */
export function tryMerge(history: History): Merge | undefined {
  try {
    return mergeBranches(history);
  } catch (error) {
    if (error instanceof Collision) return undefined;
    throw error;
  }
}

class Rehearsal {
  /** The migrations that some database may meet in another order than its author's did. */
  private readonly open: Map<HistoryEntry, Footprint>;
  private readonly bridges = new Map<HistoryEntry, HistoryEntry>();
  private readonly unsure = new Set<string>();

  constructor(private readonly history: History) {
    const { unmerged, entries } = history;
    const open = entries.filter((entry) => unmerged.some((other) => history.areConcurrent(entry, other)));
    this.open = new Map(open.map((entry) => [entry, footprintOf(history, entry)]));
  }

  run(): Merge {
    this.requireNothingLeftBehind();
    for (;;) {
      const databases: SchemaState[] = [];
      // A new bridge runs on every database, so the rehearsal starts again.
      for (const start of [undefined, ...this.open.keys()]) {
        const database = this.play(start);
        if (!database) break;
        databases.push(database);
      }
      const [fresh, ...others] = databases;
      if (!fresh || others.length < this.open.size) continue;
      const live = knownClasses(fresh).filter(({ retired }) => !retired);
      const twin = live.find(({ origin }, index) => live.findIndex((other) => other.origin === origin) !== index);
      if (twin) throw new Collision(`both add an entity ${twin.origin}, and store it in different tables`);
      const origins = new Map<string, string[]>();
      for (const table of databases.flatMap(({ tables }) => tables))
        for (const { marks, origin } of [table, ...table.columns])
          for (const mark of marks) origins.set(mark, unique([...(origins.get(mark) ?? []), origin]));
      return {
        bridges: inOrder([...this.bridges.values()]),
        join: new Join([fresh, ...others], this.unsure).steps,
        origins,
      };
    }
  }

  private requireNothingLeftBehind(): void {
    const renamesOf = ({ steps }: HistoryEntry): { from: string; to: string }[] =>
      steps.flatMap((step) => (step.kind === 'renameRoles' ? step.renames : []));
    for (const [entry, { consumes, enrols, needs: own }] of this.open)
      for (const [other, { needs, removes }] of this.open) {
        if (!this.history.areConcurrent(entry, other)) continue;
        const clash = renamesOf(entry).find((mine) =>
          renamesOf(other).some((its) => mine.to === its.from || (mine.from === its.from) !== (mine.to === its.to)),
        );
        if (clash)
          throw new Collision(
            `it renames the role ${clash.from} to ${clash.to}, and the other branch renames one of them otherwise`,
            entry,
          );
        if (movesPerClass(entry, own) && other.steps.some(addsClassTable))
          throw new Collision(
            'it moves rows or values in a table-per-class hierarchy, and the other branch adds to one',
            entry,
          );
        const removed = enrols.find((entity) => removes.some((each) => isSameThing(each, entity)));
        if (removed)
          throw new Collision(`it puts ${removed.name} in a hierarchy, and the other branch removes it`, entry);
        const needed = [...needs].flatMap(([table, columns]) => [table, ...columns].flatMap(({ marks }) => marks));
        const taken = consumes.find(({ marks }) => marks.some((mark) => needed.includes(mark)));
        if (taken && other.purpose !== 'correction')
          throw new Collision(`it moves the data of ${taken.title}, which the other branch changes`, entry);
      }
  }

  /** The database that has run all up to `start`, once it has run the rest. Undefined if a bridge had to grow. */
  private play(start: HistoryEntry | undefined): SchemaState | undefined {
    const { history } = this;
    const done = start ? history.lineage(start) : new Set<HistoryEntry>();
    const database = history.only((entry) => done.has(entry)).replay();
    for (const entry of inOrder([...history.entries, ...this.bridges.values()]).filter((each) => !done.has(each))) {
      const footprint = this.open.get(entry);
      const remedies = footprint ? remediesFor(entry, footprint, database) : [];
      if (remedies.length > 0) return void this.extendBridge(entry, remedies);
      const blamed = [...this.bridges].find(([, bridge]) => bridge === entry)?.[0] ?? entry;
      const held = footprint && guardsOf(database);
      const lifted = [...(footprint?.guards ?? [])].filter((guard) => !held?.has(guard));
      database.run(entry, (step) => {
        const misfit =
          footprint || blamed !== entry
            ? (misfitOf(step, database, footprint) ?? revivedRule(step, database, lifted))
            : undefined;
        if (misfit) throw new Collision(misfit, blamed);
        if (step.kind !== 'alterColumn' || !isRewrite(step) || isEnforced(step.from)) return;
        const column = columnOf(database.table(step.table), step.to.name);
        if (column && isEnforced(column)) for (const mark of column.marks) this.unsure.add(mark);
      });
    }
    return database;
  }

  private extendBridge(entry: HistoryEntry, steps: Step[]): void {
    const bridge = getOrAdd(this.bridges, entry, (): HistoryEntry => {
      const [number = '', fingerprint = ''] = entry.version.split('.');
      const merge = fingerprintOf(this.history.heads.map(({ version }) => version));
      return { version: `${number}.${Number(fingerprint) - 1}.${merge}`, after: [], purpose: 'bridge', steps: [] };
    });
    if (!entry.version.includes('.') || steps.some((step) => bridge.steps.some((other) => same(other, step))))
      throw new Collision('it needs names that the other branch gives to something else', entry);
    bridge.steps.push(...steps);
  }
}

/** Nothing in the schema ties a class's table to its hierarchy, so a new one may belong to any. */
function movesPerClass({ steps }: HistoryEntry, needs: Footprint['needs']): boolean {
  return (
    steps.some(({ kind }) => kind === 'insertRows') &&
    [...needs.keys()].some(({ inheritance }) => inheritance === 'table-per-class')
  );
}

/** What a database needs before it can run a migration that was written for another. */
function remediesFor(entry: HistoryEntry, { needs, known }: Footprint, database: SchemaState): Step[] {
  const steps: Step[] = [];
  const stolen = (name: string): Collision =>
    new Collision(`it needs ${name}, and the other branch gives that name to something else`, entry);
  for (const [table, columns] of needs) {
    const present = findMarked(database.tables, table);
    if ((database.table(table.name) ?? present) !== present) throw stolen(table.name);
    if (!present) continue;
    if (present.name !== table.name)
      steps.push({ kind: 'renameTable', table: present.name, to: table.name, ifPresent: true });
    for (const column of columns) {
      const own = findMarked(present.columns, column);
      if ((columnOf(present, column.name) ?? own) !== own) throw stolen(`${table.name}.${column.name}`);
      if (own && own.name !== column.name)
        steps.push({ kind: 'renameColumn', table: table.name, column: own.name, to: column.name, ifPresent: true });
    }
  }
  // Where both branches create a table, the second finds it there, without its own columns.
  for (const step of entry.steps) {
    const twin = step.kind === 'createTable' ? database.table(step.table) : undefined;
    if (step.kind !== 'createTable' || !twin || twin.marks.some((mark) => known.has(mark))) continue;
    for (const column of step.columns.filter(({ name }) => !columnOf(twin, name))) {
      const nullable = stored({ ...column, unenforced: column.required, fill: undefined });
      steps.push({ kind: 'addColumn', table: step.table, column: nullable, ifPresent: true });
    }
  }
  return steps;
}
