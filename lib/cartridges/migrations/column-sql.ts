import { NOW } from '../../model/literals.js';
import type { ColumnType, Table, TableColumn } from '../../model/schema.js';
import { isNumeric, isTemporal, isTextual, type ScalarType } from '../../model/types.js';
import { capacityOf, lossOf, recodingOf, sameType, wholeDigitsOf } from '../../schema/conversions.js';
import type { Dialect } from './dialect.js';

/** The type that values pass through when no database-independent cast leads from one type to the other. */
const PASSAGE: ColumnType = { type: 'string', length: 255 };

const DAY = '[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])';
const CLOCK = '([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]';
const FRACTION = '^-?[0-9]{1,30}([.][0-9]+)?$';
const PATTERNS: Partial<Record<ScalarType, string>> = {
  integer: '^-?([0-9]{1,9}|1[0-9]{9}|20[0-9]{8})$',
  long: '^-?([0-9]{1,18}|[1-8][0-9]{18})$',
  float: FRACTION,
  double: FRACTION,
  date: `^${DAY}$`,
  time: `^${CLOCK}$`,
  datetime: `^${DAY}( ${CLOCK}([.][0-9]{1,6})?)?$`,
  uuid: '^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$',
};
const LIMITS: Partial<Record<ScalarType, string>> = {
  integer: '2147483647',
  long: '9223372036854775807',
  float: '3e38',
};

export function isEnforced({ required, unenforced }: TableColumn): boolean {
  return required === true && !unenforced;
}

/** Writes the statements that add or change one column of a table that may have rows. */
export class ColumnSql {
  private readonly table: string;
  private readonly column: string;

  constructor(
    private readonly dialect: Dialect,
    tableName: string,
    private readonly to: TableColumn,
    private readonly result?: Table,
  ) {
    this.table = dialect.name(tableName);
    this.column = dialect.name(to.name);
  }

  add(): string[] {
    return [
      `alter table ${this.table} add column if not exists ${this.column} ${this.typeOf(this.to)}`,
      ...this.fill(),
      ...(isEnforced(this.to) ? [this.require()] : []),
    ];
  }

  alter(from: TableColumn): string[] {
    const { to } = this;
    const isKey = this.result?.primaryKey.includes(to.name) === true;
    // Values that do not survive become null, so the column must take that for a while.
    const relaxes = isEnforced(from) && !isKey && (!isEnforced(to) || lossOf(from, to) !== undefined);
    const isRequired = isEnforced(from) && !relaxes;
    return [
      ...(relaxes ? [this.dialect.setRequired(this.table, this.column, this.typeOf(from), false)] : []),
      ...this.convert(from, isRequired),
      ...(isEnforced(to) && !isRequired ? [...this.fill(), this.require()] : []),
    ];
  }

  private convert(from: TableColumn, isRequired: boolean): string[] {
    const { to, column, dialect } = this;
    const setType = (type: ColumnType): string => dialect.setType(this.table, column, this.typeOf(type), isRequired);
    const { changes, allowed } = recodingOf(from, to);
    const isRecoded = changes.length > 0 || allowed !== undefined;
    if (!isRecoded && sameType(from, to)) return [];
    if (!isRecoded && castsDirectly(from, to)) return [...(lossOf(from, to) ? this.trim(from) : []), setType(to)];

    const through = isTextual(from.type) && capacityOf(from) >= capacityOf(PASSAGE) ? from : PASSAGE;
    const arms = changes.map((change) => `when ${dialect.text(change.from)} then ${dialect.text(change.to)}`);
    return [
      ...(through === from ? [] : [setType(through)]),
      ...(from.type === 'boolean'
        ? [
            this.set(
              `case when lower(${column}) in ('true', '1') then 'true' else 'false' end`,
              `${column} is not null`,
            ),
          ]
        : []),
      ...(changes.length > 0
        ? [this.set(`case ${column} ${arms.join(' ')} else ${column} end`, `${column} is not null`)]
        : []),
      ...(allowed
        ? [this.set('null', `${column} not in (${allowed.map((value) => dialect.text(value)).join(', ')})`)]
        : lossOf(from, to)
          ? this.trim(through)
          : []),
      ...(to.type === 'boolean'
        ? [this.set(`case ${column} when 'true' then '1' else '0' end`, `${column} is not null`)]
        : []),
      ...(sameType(through, to) ? [] : [setType(to)]),
    ];
  }

  /** Cuts or empties the values that the new type cannot take, where the databases would otherwise each do their own thing. */
  private trim(from: ColumnType): string[] {
    const { to, column } = this;
    if (to.definition) return [];
    if (isTextual(to.type))
      return to.type === 'text'
        ? []
        : [this.set(`left(${column}, ${capacityOf(to)})`, `char_length(${column}) > ${capacityOf(to)}`)];
    if (isTextual(from.type)) {
      const pattern = PATTERNS[to.type] ?? `^-?[0-9]{1,${Math.max(1, wholeDigitsOf(to))}}([.][0-9]+)?$`;
      return [
        this.set(`trim(${column})`, `${column} is not null`),
        this.set('null', `not (${this.dialect.matches(column, pattern)})`),
      ];
    }
    const limit =
      to.type === 'decimal'
        ? `${'9'.repeat(wholeDigitsOf(to)) || 0}.${'9'.repeat(to.scale ?? 0) || 0}`
        : LIMITS[to.type];
    return limit ? [this.set('null', `abs(${column}) > ${limit}`)] : [];
  }

  private fill(): string[] {
    const { type, fill } = this.to;
    return fill === undefined ? [] : [this.set(this.literal(type, fill), `${this.column} is null`)];
  }

  private literal(type: ScalarType, value: string): string {
    if (isTemporal(type) && value === NOW) return type === 'datetime' ? this.dialect.utcNow : `current_${type}`;
    if (type === 'datetime') return this.dialect.text(value.replace('T', ' ').replace('Z', ''));
    return isNumeric(type) || type === 'boolean' ? value : this.dialect.text(value);
  }

  private require(): string {
    return this.dialect.setRequired(this.table, this.column, this.typeOf(this.to), true);
  }

  private set(value: string, condition: string): string {
    return `update ${this.table} set ${this.column} = ${value} where ${condition}`;
  }

  private typeOf(type: ColumnType): string {
    return this.dialect.type({ ...type, name: this.to.name }, this.result);
  }
}

function castsDirectly(from: ColumnType, to: ColumnType): boolean {
  if (from.definition ?? to.definition) return true;
  if (isTextual(to.type))
    return isTextual(from.type) || (from.type !== 'boolean' && capacityOf(to) >= capacityOf(from));
  if (isNumeric(to.type)) return isNumeric(from.type);
  return (from.type === 'datetime' && isTemporal(to.type)) || (from.type === 'date' && to.type === 'datetime');
}
