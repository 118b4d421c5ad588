import { DATABASES, type Database } from '../../cartridges/cartridge.js';
import { DIALECTS } from '../../cartridges/migrations/dialects.js';
import type { TableColumn } from '../../model/schema.js';
import { isNumeric, isTextual, isWholeNumber } from '../../model/types.js';
import { capacityOf, lossOf, recodingOf, wholeDigitsOf } from '../../schema/conversions.js';
import type { MigrationPlan } from '../../schema/plan.js';
import type { StepOf } from '../../schema/steps.js';
import { isEnforced } from '../../schema/stored.js';

/** Gives the first column of a query's rows as texts, or nothing where the database cannot tell them all. */
export type AskDatabase = (query: Record<Database, string>) => Promise<(string | null)[] | undefined>;

type Alteration = StepOf<'alterColumn'>;

/** What these migrations would do to the values that the development database has now. */
export async function valuesAtRisk({ migrations, losses }: MigrationPlan, ask: AskDatabase): Promise<string[]> {
  const steps = migrations.flatMap((migration) => migration.steps);
  const altered = steps.filter((step): step is Alteration => step.kind === 'alterColumn');
  const narrowed = altered.filter(({ from, to }) => lossOf(from, to));
  const filled = altered.filter(({ from, to }) => to.required && to.fill !== undefined && !isEnforced(from));
  // After a rename or a move, a column's name in the step is not the one that the database has now.
  const isInPlace = !steps.some(({ kind }) => /^rename|Rows$/.test(kind));
  const holdsFor = async (step: Alteration, test: (value: string | null) => boolean): Promise<boolean> =>
    isInPlace && ((await ask(distinctValues(step)))?.every(test) ?? false);

  let isHarmless = narrowed.length === losses.length;
  for (const step of narrowed) isHarmless &&= await holdsFor(step, (value) => value === null || survives(value, step));
  const risks = isHarmless ? [] : [...losses];
  for (const step of filled)
    if (!(await holdsFor(step, (value) => value !== null)))
      risks.push(`${step.table}.${step.to.name}: the rows that have no value will get "${step.to.fill ?? ''}"`);
  return risks;
}

function distinctValues({ table, from }: Alteration): Record<Database, string> {
  const queries = DATABASES.map((database) => {
    const dialect = DIALECTS[database];
    return [database, `select distinct ${dialect.name(from.name)} from ${dialect.name(table)}`];
  });
  return Object.fromEntries(queries) as Record<Database, string>;
}

/** It errs on the side of no. */
function survives(value: string, { from, to }: Alteration): boolean {
  if ([from, to].some(hasOwnType)) return false;
  const { allowed, removed } = recodingOf(from, to);
  if (allowed) return allowed.includes(value);
  if (removed.length > 0) return from.values !== undefined && !removed.some((option) => option.value === value);
  if (isTextual(to.type)) return (isTextual(from.type) || isWholeNumber(from.type)) && value.length <= capacityOf(to);
  if (to.type === 'date') return /^\d{4}-\d\d-\d\d( 00:00:00(\.0*)?)?$/.test(value);
  const [, whole, fraction = ''] = /^-?(0|[1-9]\d*)(?:\.(\d+))?$/.exec(value) ?? [];
  if (whole === undefined || !(isWholeNumber(to.type) || to.type === 'decimal')) return false;
  const decimals = isNumeric(from.type) ? fraction.replace(/0+$/, '') : fraction;
  // Only some of the numbers with all of a whole type's digits fit it.
  return whole.length <= wholeDigitsOf(to) - Number(isWholeNumber(to.type)) && decimals.length <= (to.scale ?? 0);
}

function hasOwnType({ definition, postgresqlType, mariadbType }: TableColumn): boolean {
  return (definition ?? postgresqlType ?? mariadbType) !== undefined;
}
