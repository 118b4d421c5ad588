import { ORIGINS, type Table } from '../../model/schema.js';
import type { Migration } from '../../schema/steps.js';
import type { Dialect } from './dialect.js';

/** Hibernate cannot read a list whose rows have no positions. Pairs from before it kept its order get that of their keys. */
export function numberingSql({ steps, result }: Pick<Migration, 'steps' | 'result'>, dialect: Dialect): string[] {
  const filled = new Set(
    steps.flatMap((step) => (step.kind === 'addColumn' || step.kind === 'insertRows' ? [step.table] : [])),
  );
  return result.tables.filter(({ name }) => filled.has(name)).flatMap((table) => numbering(table, dialect) ?? []);
}

function numbering({ name, columns }: Table, dialect: Dialect): string | undefined {
  const table = dialect.name(name);
  const named = (wanted: string): string[] =>
    columns
      .filter(({ origin, retired }) => origin.startsWith(wanted) && !retired)
      .map((column) => dialect.name(column.name));
  const compared = (origin: string, operator: string): string =>
    ['ivif_earlier', table]
      .map(
        (row) =>
          `(${named(origin)
            .map((column) => `${row}.${column}`)
            .join(', ')})`,
      )
      .join(operator);
  const [position] = named(ORIGINS.position);
  return (
    position &&
    [
      `update ${table} set ${position} = (select count(*) from ${table} ivif_earlier`,
      `where ${compared(ORIGINS.owner, ' = ')} and ${compared(ORIGINS.item, ' < ')})`,
      `where ${position} is null`,
    ].join('\n    ')
  );
}
