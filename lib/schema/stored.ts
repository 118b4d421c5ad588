import type { SqlName } from '../model/domain.js';
import { ORIGINS, type Table, type TableColumn } from '../model/schema.js';
import { joinedName, sqlName, unquoted } from '../model/sql-names.js';
import { freeName } from '../support/names.js';

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A column as the history keeps it: with its keys in one order, and without what is false or only serves matching. */
export function stored(column: TableColumn): TableColumn {
  const { name, origin, type, length, precision, scale, definition, fill, values, refersTo } = column;
  const flags = (['required', 'unenforced', 'retired', 'moved', 'swapped', 'identity'] as const).filter(
    (flag) => column[flag],
  );
  return {
    ...{ name, origin, type, length, precision, scale, definition },
    ...(column.postgresqlType && { postgresqlType: column.postgresqlType }),
    ...(column.mariadbType && { mariadbType: column.mariadbType }),
    ...Object.fromEntries(flags.map((flag) => [flag, true])),
    ...{ fill, values, refersTo },
  };
}

/** Whether two columns differ in nothing that has to be recorded. */
export function sameColumn(a: TableColumn, b: TableColumn): boolean {
  const essence = (column: TableColumn): TableColumn =>
    stored({
      ...column,
      fill: undefined,
      values: column.values
        ?.map(({ name, value, swapped }) => ({ name, value, swapped }))
        .sort((one, other) => (one.name < other.name ? -1 : 1)),
    });
  return same(essence(a), essence(b));
}

export function isEnforced({ required, unenforced }: TableColumn): boolean {
  return required === true && !unenforced;
}

export function isJoinTable({ columns }: Table): boolean {
  return columns.some(({ origin }) => origin === ORIGINS.item);
}

/** A free name for something that has to make way. */
export function asideName(name: SqlName, isTaken: (name: SqlName) => boolean, suffix = 'unused'): SqlName {
  return sqlName(freeName(unquoted(joinedName(name, suffix)), (candidate) => isTaken(sqlName(candidate))));
}
