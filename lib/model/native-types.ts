import type { NativeTypes, TableColumn } from './schema.js';

const POSTGRESQL_TEXT = /^(text|bpchar|(var)?char(acter)?( varying)?)\s*(\(\d+\))?$/i;

export function hasNativeType({ postgresqlType, mariadbType }: NativeTypes): boolean {
  return (postgresqlType ?? mariadbType) !== undefined;
}

/** A text to the model, and to PostgreSQL something else that can be written as one: JSON, an enum, an address. */
export function isSpeltAsText({ type, postgresqlType }: NativeTypes & { type: string }): boolean {
  return (
    (type === 'string' || type === 'text') && postgresqlType !== undefined && !POSTGRESQL_TEXT.test(postgresqlType)
  );
}

/** The enum type of PostgreSQL that holds a column's options. */
export function postgresqlEnumOf(column: TableColumn): string | undefined {
  return column.values && isSpeltAsText(column) ? column.postgresqlType : undefined;
}

export function isMariadbEnum({ values, mariadbType }: Pick<TableColumn, 'values' | 'mariadbType'>): boolean {
  return values !== undefined && mariadbType?.toLowerCase() === 'enum';
}
