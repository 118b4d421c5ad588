import type { SqlName } from '../../model/domain.js';
import { ORIGINS } from '../../model/schema.js';
import { nameKey } from '../../model/sql-names.js';
import { isDefined } from '../../support/collections.js';
import { isSameThing } from '../heritage.js';
import type { History } from '../history.js';
import { entityOf, isStandalone, knownClasses, type KnownEntity } from '../known-classes.js';
import type { KnownColumn, KnownTable } from '../known.js';
import { columnOf, findMarked, type SchemaState } from '../state.js';
import type { HistoryEntry, Step } from '../steps.js';

export interface Use {
  table: SqlName;
  columns: SqlName[];
}

/** What a migration takes for granted, as its author's database had it. */
export interface Footprint {
  needs: Map<KnownTable, Set<KnownColumn>>;
  /** The marks of all that its author's database had. */
  known: Set<string>;
  /** The foreign keys and unique indexes that its author's rows obeyed. */
  guards: Set<string>;
  /** The tables and columns whose data it takes elsewhere, so that a change of them by others would be left behind. */
  consumes: { title: string; marks: string[] }[];
  /** Of the entities that were on their own, those that it removes, and those whose rows it puts in a hierarchy's tables. */
  removes: KnownEntity[];
  enrols: KnownEntity[];
}

/** The tables and columns that a step's SQL names, and that must exist for it. */
export function usesOf(step: Step, state: SchemaState): Use[] {
  if ('ifPresent' in step && step.ifPresent) return [];
  const whole = (table: KnownTable): Use => ({ table: table.name, columns: table.columns.map(({ name }) => name) });
  switch (step.kind) {
    case 'createTable':
    case 'dropSequence':
    case 'renameRoles':
      return [];
    case 'renameTable':
    case 'describeTable':
    case 'dropTable':
    case 'addColumn':
    case 'dropPrimaryKey':
    case 'dropIndex':
    case 'dropForeignKey':
      return [{ table: step.table, columns: [] }];
    case 'renameColumn':
    case 'forgetValues':
    case 'dropColumn':
      return [{ table: step.table, columns: [step.column] }];
    case 'alterColumn':
      return [{ table: step.table, columns: [step.to.name] }];
    case 'addPrimaryKey':
    case 'deleteIncomplete':
      return [step];
    case 'addIndex':
      return [{ table: step.table, columns: step.index.columns.map(({ name }) => name) }];
    case 'addForeignKey': {
      const { columns, table, referenced } = step.foreignKey;
      return [
        { table: step.table, columns },
        { table, columns: referenced },
      ];
    }
    case 'setSequence': {
      const { name, counter, feeds } = step.sequence;
      const isCounted = counter !== undefined && (step.isNew || step.catchUp);
      const read = step.catchUp || isCounted ? feeds.map(({ table, column }) => ({ table, columns: [column] })) : [];
      return isCounted ? [{ table: name, columns: [] }, ...read] : read;
    }
    case 'insertRows':
    case 'updateRows':
    case 'deleteRows': {
      const columns = [...step.key, ...('columns' in step ? step.columns : [])];
      const read = [
        ...columns.map((each) => ('from' in each ? each.from : undefined)),
        'where' in step && step.where?.column,
      ];
      return [
        { table: step.table, columns: columns.map(({ name }) => name) },
        { table: step.source, columns: read.filter(isDefined) },
      ];
    }
    case 'renumber':
      return [...step.keys, ...step.taken, ...step.followers].map(({ table, column }) => ({
        table,
        columns: [column],
      }));
    case 'correctTables':
      return step.tables
        .map((name) => state.table(name))
        .filter(isDefined)
        .map(whole);
    case 'script': {
      const isNamed = (name: SqlName): boolean => step.words.includes(nameKey(name));
      const tables = state.tables.filter(({ name }) => isNamed(name)).map(whole);
      return tables.map(({ table, columns }) => ({ table, columns: columns.filter(isNamed) }));
    }
  }
}

export function footprintOf(history: History, entry: HistoryEntry): Footprint {
  const lineage = history.lineage(entry);
  const view = history.only((other) => other !== entry && lineage.has(other)).replay();
  const before = view.tables.map((table) => ({ ...table }));
  const footprint: Footprint = {
    needs: new Map(),
    known: new Set(before.flatMap((table) => [table, ...table.columns].flatMap(({ marks }) => marks))),
    guards: guardsOf(view),
    consumes: [],
    removes: [],
    enrols: [],
  };
  const standalone = knownClasses(view).filter(isStandalone).map(entityOf);
  view.run(entry, (step) => {
    for (const use of usesOf(step, view)) {
      const present = view.table(use.table);
      const table = present && findMarked(before, present);
      if (!table) continue;
      const columns = use.columns
        .map((name) => columnOf(present, name))
        .map((column) => column && findMarked(table.columns, column))
        .filter(isDefined);
      footprint.needs.set(table, new Set([...(footprint.needs.get(table) ?? []), ...columns]));
      const isEmptied = step.kind === 'deleteRows' && step.table === use.table;
      if (isEmptied || step.kind === 'renumber' || (step.kind === 'describeTable' && step.moved))
        footprint.consumes.push({ title: table.name, marks: table.marks });
      if (step.kind === 'alterColumn' && step.to.moved)
        footprint.consumes.push(...columns.map(({ name, marks }) => ({ title: `${table.name}.${name}`, marks })));
    }
  });
  const live = knownClasses(view).filter(({ retired }) => !retired);
  for (const entity of standalone) {
    const now = live.find(({ holder }) => isSameThing(holder, entity));
    if (!now) footprint.removes.push(entity);
    else if (!isStandalone(now)) footprint.enrols.push(entity);
  }
  return footprint;
}

/** A rule on the rows, known by its columns under any name. */
export function guardOf(kind: 'reference' | 'unique', table: KnownTable | undefined, columns: SqlName[]): string {
  return `${kind} ${columns.map((name) => columnOf(table, name)?.marks[0]).join()}`;
}

export function guardsOf({ tables }: SchemaState): Set<string> {
  return new Set(
    tables.flatMap((table) => [
      ...table.foreignKeys.map(({ columns }) => guardOf('reference', table, columns)),
      ...table.indexes
        .filter(({ unique }) => unique)
        .map(({ columns }) =>
          guardOf(
            'unique',
            table,
            columns.map(({ name }) => name),
          ),
        ),
    ]),
  );
}

export function addsClassTable(step: Step): boolean {
  return step.kind === 'createTable' && step.inheritance === 'table-per-class';
}

/** Every name that a migration mentions. Migrations that share none cannot disturb each other. */
export function namesIn({ steps }: HistoryEntry): string[] {
  return steps
    .flatMap((step) => [
      'table' in step && step.table,
      'source' in step && step.source,
      (addsClassTable(step) || step.kind === 'insertRows') && '(moves)',
      ...(step.kind === 'addColumn' ? [step.column] : step.kind === 'alterColumn' ? [step.to] : [])
        .filter(({ origin }) => origin === ORIGINS.type)
        .flatMap(({ values = [] }) => values.map(({ name }) => name)),
      'origin' in step && step.origin,
      step.kind === 'renameTable' && step.to,
      ...('foreignKey' in step ? [step.foreignKey.table, step.foreignKey.name] : []),
      'index' in step && step.index.name,
      ...('sequence' in step ? [step.sequence.name, ...step.sequence.feeds.map(({ table }) => table)] : []),
      ...(step.kind === 'renumber' ? [...step.keys, ...step.taken, ...step.followers].map(({ table }) => table) : []),
      ...(step.kind === 'correctTables' ? step.tables : []),
      ...(step.kind === 'script' ? step.words : []),
      ...(step.kind === 'renameRoles' ? step.renames.flatMap(({ from, to }) => [`role ${from}`, `role ${to}`]) : []),
    ])
    .filter(isDefined)
    .map(nameKey);
}
