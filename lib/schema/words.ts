import { unquoted } from '../model/sql-names.js';
import { groupBy, unique } from '../support/collections.js';
import { snakeCase } from '../support/names.js';
import { describeColumnType, lossOf, recodingOf, sameType } from './conversions.js';
import { CARRIER, type HistoryEntry, type Step, type StepOf } from './steps.js';
import { isEnforced } from './stored.js';

const LISTED_TABLES = 8;

/** The part of a migration's file name that follows its version. */
export function descriptionOf({ purpose, after, steps }: HistoryEntry): string {
  if (purpose)
    return { own: 'own', correction: 'correct_tables', bridge: 'prepare_for_branch', join: 'join_branches' }[purpose];
  if (after?.length === 0) return 'create_schema';
  if (steps.every(({ kind }) => kind === 'renameRoles')) return 'rename_roles';
  const visible = withoutCarriers(steps);
  const structural = visible.filter(({ kind }) => /Table|Column/.test(kind));
  const tables = unique(
    (structural.length > 0 ? structural : visible).flatMap((step) =>
      'table' in step ? [snakeCase(unquoted(step.table)).replace(/[^a-z0-9_]/g, '')] : [],
    ),
  );
  const verb = structural.length > 0 && structural.every(({ kind }) => kind === 'createTable') ? 'create' : 'change';
  return [verb, ...(tables.length > 0 ? tables.slice(0, 2) : ['keys']), ...(tables.length > 2 ? ['and_more'] : [])]
    .join('_')
    .slice(0, 80);
}

/** What a migration does, a sentence for each change that a user would notice. */
export function inWords({ purpose, steps }: HistoryEntry): string[] {
  if (purpose === 'own')
    return ['Runs SQL of your own.', ...inWords({ version: '', steps })].filter(
      (line) => !line.startsWith('Changes only'),
    );
  if (purpose === 'bridge')
    return ["Prepares a database that ran one branch's migrations for the next one, of another branch."];
  if (purpose === 'join') return ['Makes databases equal that ran the migrations of two branches in different orders.'];
  const visible = withoutCarriers(steps);
  const created = visible.flatMap((step) => (step.kind === 'createTable' ? [step.table] : []));
  const more = created.length > LISTED_TABLES ? ` and ${created.length - LISTED_TABLES} more` : '';
  const isNew = (step: Step): boolean =>
    /Index|ForeignKey/.test(step.kind) && 'table' in step && created.includes(step.table);
  const kept = groupBy(visible, ({ kind }) => kind);
  const isPutBack = (step: StepOf<'addIndex' | 'dropIndex'>): boolean =>
    (kept.get('dropIndex') ?? []).some((other) => 'index' in other && other.index.name === step.index.name);
  const sentences = [
    ...(created.length > 0
      ? [`Creates the ${created.length > 1 ? 'tables' : 'table'} ${created.slice(0, LISTED_TABLES).join(', ')}${more}.`]
      : []),
    ...visible.filter((step) => !isNew(step) && !(step.kind === 'addIndex' && isPutBack(step))).flatMap(sentencesOf),
  ];
  return sentences.length > 0 ? unique(sentences) : ['Changes only keys, indexes or what the generator remembers.'];
}

/** What a migration can destroy. The first format did not record it, but its steps tell. */
export function lossesOf({ after, losses, steps }: HistoryEntry): string[] {
  if (after) return losses ?? [];
  return steps.flatMap((step) => {
    if (step.kind === 'dropTable') return [`the table ${step.table} is dropped`];
    if (step.kind === 'dropColumn') return [`the column ${step.table}.${step.column} is dropped`];
    const loss = step.kind === 'alterColumn' && !isRenameOnly(step) ? lossOf(step.from, step.to) : undefined;
    return loss && step.kind === 'alterColumn' ? [`${step.table}.${step.to.name}: ${loss}`] : [];
  });
}

/** The first format let an option be renamed by keeping its value. */
function isRenameOnly({ from, to }: StepOf<'alterColumn'>): boolean {
  const { removed, allowed } = recodingOf(from, to);
  return (
    sameType(from, to) && !allowed && removed.every(({ value }) => to.values?.some((other) => other.value === value))
  );
}

function withoutCarriers(steps: Step[]): Step[] {
  const carriers = new Set(
    steps.flatMap((step) => (step.kind === 'createTable' && step.origin === CARRIER ? [step.table] : [])),
  );
  return steps.filter((step) => !('table' in step && carriers.has(step.table)));
}

function sentencesOf(step: Step): string[] {
  switch (step.kind) {
    case 'renameTable':
      return [`Renames the table ${step.table} to ${step.to}.`];
    case 'describeTable':
      return step.retired ? [`Leaves the table ${step.table} unused.`] : [];
    case 'dropTable':
      return [`Drops the table ${step.table}.`];
    case 'addColumn':
      return [`Adds the column ${step.table}.${step.column.name}.`];
    case 'renameColumn':
      return [`Renames the column ${step.table}.${step.column} to ${step.to}.`];
    case 'alterColumn':
      return columnSentences(step);
    case 'dropColumn':
      return [`Drops the column ${step.table}.${step.column}.`];
    case 'addPrimaryKey':
      return [`Makes ${step.columns.join(', ')} the key of ${step.table}.`];
    case 'addIndex': {
      const columns = step.index.columns.map(({ name }) => name).join(', ');
      return [
        step.index.unique
          ? `Makes ${columns} unique in ${step.table}, which fails if rows share a value.`
          : `Indexes ${columns} in ${step.table}.`,
      ];
    }
    case 'insertRows':
      return [`Copies rows into ${step.table}.`];
    case 'updateRows':
      return [`Copies values into ${step.columns.map(({ name }) => `${step.table}.${name}`).join(', ')}.`];
    case 'deleteRows':
      return [`Takes the rows out of ${step.table} that move elsewhere.`];
    case 'renumber':
      return [
        `Gives new keys to the rows of ${step.keys[0]?.table ?? ''} whose keys are taken in ${step.taken[0]?.table ?? ''}.`,
      ];
    case 'renameRoles':
      return step.renames.map(({ from, to }) => `Gives the accounts with the role ${from} the role ${to} instead.`);
    case 'correctTables':
      return ['On MariaDB, makes the tables compare texts exactly and keep all digits of a float.'];
    default:
      return [];
  }
}

function columnSentences({ table, from, to }: StepOf<'alterColumn'>): string[] {
  const place = `${table}.${to.name}`;
  if (to.retired) return from.retired ? [] : [`Leaves the column ${place} unused.`];
  const changes = from.values ? recodingOf(from, to).changes.map((change) => `${change.from} to ${change.to}`) : [];
  return [
    ...(from.retired ? [`Takes the column ${place} into use again.`] : []),
    ...(sameType(from, to) ? [] : [`Changes ${place} from ${describeColumnType(from)} to ${describeColumnType(to)}.`]),
    ...(changes.length > 0 ? [`Changes stored values of ${place}: ${changes.join(', ')}.`] : []),
    ...(from.identity === to.identity
      ? []
      : [`${to.identity ? 'Lets' : 'No longer lets'} the database number ${place}.`]),
    ...(isEnforced(from) === isEnforced(to) ? [] : [`Makes ${place} ${isEnforced(to) ? 'required' : 'optional'}.`]),
  ];
}
