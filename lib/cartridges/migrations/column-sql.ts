import { NOW } from '../../model/literals.js';
import { hasNativeType } from '../../model/native-types.js';
import type { ColumnType, Table, TableColumn } from '../../model/schema.js';
import { isNumeric, isTemporal, isTextual, isWholeNumber, type ScalarType } from '../../model/types.js';
import { capacityOf, isRecoded, lossOf, recodingOf, sameType, wholeDigitsOf } from '../../schema/conversions.js';
import { isEnforced } from '../../schema/stored.js';
import type { Dialect } from './dialect.js';

/** The type that values pass through when no database-independent cast leads from one type to the other. */
const PASSAGE: ColumnType = { type: 'string', length: 255 };

const MONTH_AND_DAY = '(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31';
const BY_FOUR = '(0[48]|[2468][048]|[13579][26])';
const DAY = `(?!0000)([0-9]{4}-(${MONTH_AND_DAY})|([0-9]{2}${BY_FOUR}|${BY_FOUR}00)-02-29)`;
const CLOCK = '([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]';
const WHOLE = '-?[0-9]{1,35}';
const FRACTION = `${WHOLE}([.][0-9]{1,30})?`;
const PATTERNS: Partial<Record<ScalarType, string>> = {
  integer: WHOLE,
  long: WHOLE,
  date: DAY,
  time: CLOCK,
  datetime: `${DAY}( ${CLOCK}([.][0-9]{1,6})?)?`,
  uuid: '[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}',
};
const RANGES: Partial<Record<ScalarType, [string, string]>> = {
  integer: ['-2147483648', '2147483647'],
  long: ['-9223372036854775808', '9223372036854775807'],
  float: ['-3.4e38', '3.4e38'],
};

export function literalOf(type: ScalarType, value: string, dialect: Dialect): string {
  if (isTemporal(type) && value === NOW) return type === 'datetime' ? dialect.utcNow : `current_${type}`;
  if (type === 'datetime') return dialect.text(value.replace('T', ' ').replace('Z', ''));
  return isNumeric(type) || type === 'boolean' ? value : dialect.text(value);
}

/** Writes the statements that add or change one column of a table that may have rows. */
export class ColumnSql {
  private readonly table: string;
  private readonly column: string;

  constructor(
    private readonly dialect: Dialect,
    private readonly tableName: string,
    private readonly to: TableColumn,
    private readonly result?: Table,
  ) {
    this.table = dialect.name(tableName);
    this.column = dialect.name(to.name);
  }

  add(ifPresent = false): string[] {
    const { table, column, to } = this;
    return [
      ...(this.dialect.changeEnum?.(table, undefined, to, false)?.before ?? []),
      `alter table ${ifPresent ? 'if exists ' : ''}${table} add column if not exists ${column} ${this.typeOf(to)}`,
      ...this.fill(),
      ...(isEnforced(to) ? [this.dialect.setRequired(table, column, this.typeOf(to), true)] : []),
    ];
  }

  alter(from: TableColumn): string[] {
    const { to, dialect, tableName } = this;
    if (from.identity !== to.identity)
      return dialect.setIdentity(tableName, to.name, dialect.type(to, this.result), to.identity === true);
    const statements = this.change(from);
    const isImported = this.result?.columns.some(({ name, imported }) => imported && name === to.name) === true;
    const mayHaveDefault = isImported && statements.length > 0 && from.type === to.type && !isRecoded(from, to);
    return (mayHaveDefault && dialect.keepingDefault?.(tableName, to.name, statements)) || statements;
  }

  private change(from: TableColumn): string[] {
    const { to } = this;
    const isKey = this.result?.primaryKey.includes(to.name) === true;
    // Values that do not survive become null, so the column must take that for a while.
    const relaxes = isEnforced(from) && !isKey && (!isEnforced(to) || lossOf(from, to) !== undefined);
    const isRequired = isEnforced(from) && !relaxes;
    const options = this.dialect.changeEnum?.(this.table, from, to, isRequired);
    return [
      ...(relaxes ? this.setRequired(from, false) : []),
      ...(options?.before ?? []),
      ...this.convert(options?.from ?? from, isRequired),
      ...(options?.after ?? []),
      ...(isEnforced(to) && !isRequired ? [...this.fill(), ...this.setRequired(to, true)] : []),
    ];
  }

  private convert(from: TableColumn, isRequired: boolean): string[] {
    const { to, column, dialect } = this;
    const setType = (type: ColumnType): string => dialect.setType(this.table, column, this.typeOf(type), isRequired);
    const recodes = isRecoded(from, to);
    const isEnum = this.dialect.changeEnum?.(this.table, from, to, isRequired) !== undefined;
    if (sameType(from, to) && (!recodes || isEnum || isWholeNumber(to.type))) return this.recode(from, to.type);
    if (!recodes && castsDirectly(from, to)) return [...(lossOf(from, to) ? this.trim(from) : []), setType(to)];

    const through =
      isTextual(from.type) && !hasNativeType(from) && capacityOf(from) >= capacityOf(PASSAGE) ? from : PASSAGE;
    const rewrite = (value: string): string[] => [this.set(value, `${column} is not null`)];
    return [
      ...(through === from ? [] : [setType(through)]),
      ...(from.type === 'boolean'
        ? rewrite(`case when lower(${column}) in ('true', '1') then 'true' else 'false' end`)
        : []),
      ...(isWholeNumber(from.type) && to.type === 'uuid' ? rewrite(uuidFrom(column)) : []),
      ...this.recode(from, 'string'),
      ...(!to.values && to.type !== 'boolean' && lossOf(from, to) ? this.trim(through) : []),
      ...(to.type === 'boolean' ? rewrite(`case ${column} when 'true' then '1' else '0' end`) : []),
      ...(sameType(through, to) ? [] : [setType(to)]),
    ];
  }

  /** All options change in one statement, since one may take the value that another gives up. */
  private recode(from: TableColumn, held: ScalarType): string[] {
    const { changes, removed, allowed } = recodingOf(from, this.to);
    const literal = (value: string): string => literalOf(held, value, this.dialect);
    const list = (values: string[]): string => `(${values.map(literal).join(', ')})`;
    const stored = isTextual(held) ? this.dialect.exactly(this.column) : this.column;
    const arms = changes.map((change) => `when ${literal(change.from)} then ${literal(change.to)}`);
    return [
      ...(removed.length > 0 ? [this.set('null', `${stored} in ${list(removed.map(({ value }) => value))}`)] : []),
      ...(changes.length > 0
        ? [
            this.set(
              `case ${stored} ${arms.join(' ')} end`,
              `${stored} in ${list(changes.map((change) => change.from))}`,
            ),
          ]
        : []),
      ...(allowed ? [this.set('null', `${stored} not in ${list(allowed)}`)] : []),
    ];
  }

  /** Cuts or empties the values that the new type cannot take, where the databases would otherwise each do their own thing. */
  private trim(from: ColumnType): string[] {
    const { to, column } = this;
    if (to.definition || hasNativeType(to) || to.type === 'text') return [];
    if (isTextual(to.type))
      return [this.set(`left(${column}, ${capacityOf(to)})`, `char_length(${column}) > ${capacityOf(to)}`)];
    if (!isTextual(from.type)) return this.emptyOutOfRange(column);
    const plain = to.type === 'datetime' ? `replace(replace(trim(${column}), 'T', ' '), 'Z', '')` : `trim(${column})`;
    return [
      this.set(plain, `${column} is not null`),
      // Two of the databases let `$` match before a final line break.
      this.set('null', `not (${this.dialect.matches(column, `^${PATTERNS[to.type] ?? FRACTION}$(?!\\n)`)})`),
      ...this.emptyOutOfRange(`cast(${column} as decimal(65, 30))`),
    ];
  }

  private emptyOutOfRange(number: string): string[] {
    const { to } = this;
    const largest = `${'9'.repeat(to.type === 'decimal' ? wholeDigitsOf(to) : 0) || 0}.${'9'.repeat(to.scale ?? 0) || 0}`;
    const range = to.type === 'decimal' ? [`-${largest}`, largest] : RANGES[to.type];
    return range ? [this.set('null', `${number} not between ${range.join(' and ')}`)] : [];
  }

  private fill(): string[] {
    const { type, fill } = this.to;
    return fill === undefined ? [] : [this.set(literalOf(type, fill, this.dialect), `${this.column} is null`)];
  }

  private setRequired(type: ColumnType, required: boolean): string[] {
    const alone =
      type.definition || hasNativeType(type) || this.to.identity
        ? undefined
        : this.dialect.setRequiredAlone?.(this.tableName, this.to.name, required);
    return alone ?? [this.dialect.setRequired(this.table, this.column, this.typeOf(type), required)];
  }

  private set(value: string, condition: string): string {
    return `update ${this.table} set ${this.column} = ${value} where ${condition}`;
  }

  private typeOf(type: ColumnType): string {
    const { dialect, to } = this;
    const identity = to.identity && dialect.restatesIdentity ? dialect.identity : '';
    return dialect.type({ ...type, name: to.name }, this.result) + identity;
  }
}

/** Each number gives one UUID, wherever it stands, so references still match their keys. */
function uuidFrom(column: string): string {
  const digits = `lpad(replace(${column}, '-', 'f'), 20, '0')`;
  return `concat('0000', substr(${digits}, 1, 4), '-', substr(${digits}, 5, 4), '-4000-8000-', substr(${digits}, 9, 12))`;
}

function castsDirectly(from: ColumnType, to: ColumnType): boolean {
  if ((from.definition ?? to.definition) || from.type === to.type) return true;
  if (isTextual(to.type))
    return isTextual(from.type) || (from.type !== 'boolean' && capacityOf(to) >= capacityOf(from));
  if (isNumeric(to.type)) return isNumeric(from.type);
  return (from.type === 'datetime' && isTemporal(to.type)) || (from.type === 'date' && to.type === 'datetime');
}
