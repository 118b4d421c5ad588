import { isComputed } from '../../model/calculations.js';
import type { Calculation, Field, ValueField, ValueType } from '../../model/domain.js';
import { hasCompositeKey, keyLeaves } from '../../model/entities.js';
import { isSpeltAsText } from '../../model/native-types.js';
import { type Operator, PREDICATES } from '../../model/operators.js';
import { isNumeric, isOneOf, isWholeNumber } from '../../model/types.js';
import { javaMember } from '../../support/java-names.js';

/** As many digits as every database has. A cast to fewer places rounds a half away from zero in all three. */
const decimal = (value: string, places: number | string): string => `cast(${value} as BigDecimal(65, ${places}))`;

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

const OPERATIONS: Record<Operator, (a: string, b: string, c: string) => string> = {
  plus: (a, b) => `${a} + ${b}`,
  minus: (a, b) => `${a} - ${b}`,
  times: (a, b) => `${a} * ${b}`,
  // Each database takes the places of a quotient from those of its dividend.
  divide: (a, b) => decimal(`${decimal(a, 30)} / nullif(${b}, 0bd)`, 20),
  // Hibernate's own takes whole numbers only, and H2's answers in the type of the divisor.
  remainder: (a, b) => decimal(`sql('mod(?, ?)', ${decimal(a, 20)}, nullif(${decimal(b, 20)}, 0bd))`, 20),
  abs: (a) => `abs(${a})`,
  round: decimal,
  within: (a, b) => `case when abs(${a}) <= ${b} then ${a} end`,
  choose: (a, b, c) => `case when ${a} then ${b} else ${c} end`,
  coalesce: (a, b) => `coalesce(${a}, ${b})`,
  concat: (a, b) => `concat(${a}, ${b})`,
  digits: (a) => `cast(${decimal(a, 0)} as String)`,
  length: (a) => decimal(`length(${a})`, 0),
  toLowerCase: (a) => `lower(${a})`,
  toUpperCase: (a) => `upper(${a})`,
  trim: (a) => `trim(${a})`,
  equal: (a, b) => `${a} is not distinct from ${b}`,
  isEmpty: (a) => `${a} is null`,
  less: (a, b) => `${a} < ${b}`,
  atMost: (a, b) => `${a} <= ${b}`,
  and: (a, b) => `${a} and ${b}`,
  or: (a, b) => `${a} or ${b}`,
  not: (a) => `not (${a})`,
  includes: (a, b) => `locate(${b}, ${a}) > 0`,
  startsWith: (a, b) => `left(${a}, length(${b})) = ${b}`,
  endsWith: (a, b) => `right(${a}, length(${b})) = ${b}`,
};

/** Hibernate's parser is slow on nested parentheses, so only these operands get any. */
const LOOSER_THAN: Partial<Record<Operator, Operator[]>> = {
  minus: ['plus', 'minus'],
  times: ['plus', 'minus'],
  and: ['or'],
};

const CASTS: Partial<Record<ValueType['type'], string>> = {
  integer: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
};

/**
 * JPQL for a computed field of the record that `holder` names, in the field's own type. It reaches other records by
 * subqueries, so it can stand anywhere in a query.
 */
export function computedJpql(field: ValueField & { computed: Calculation }, holder: string): string {
  const value = new Writer().computed(field, holder);
  const type = CASTS[field.type];
  return type ? `cast(${value} as ${type})` : value;
}

/** The same for a record that a relation or an outer join may not lead to. */
export function relatedComputedJpql(field: ValueField & { computed: Calculation }, holder: string): string {
  return holder.includes('.')
    ? `(select ${computedJpql(field, 'x')} from ${holder} x)`
    : `case when ${[holder, ...keyOf(field.owner)].join('.')} is not null then ${computedJpql(field, holder)} end`;
}

export function conditionJpql(condition: Calculation, holder: string): string {
  return new Writer().predicate(condition, holder);
}

function keyOf(entity: Field['owner']): string[] {
  return (entity ? (keyLeaves(entity)[0] ?? []) : []).map(({ name }) => javaMember(name));
}

class Writer {
  private aliases = 0;

  /** An option is left as Hibernate maps it, where a calculation has its stored text. */
  computed({ computed, selection }: ValueField & { computed: Calculation }, holder: string): string {
    return selection && computed.kind === 'value' ? this.read(computed.fields, holder) : this.value(computed, holder);
  }

  predicate(calculation: Calculation, holder: string): string {
    return isPredicate(calculation) ? this.plain(calculation, holder) : `${this.plain(calculation, holder)} = true`;
  }

  private value(calculation: Calculation, holder: string): string {
    const written = this.plain(calculation, holder);
    return isPredicate(calculation) ? truthValue(written) : written;
  }

  private plain(calculation: Calculation, holder: string): string {
    switch (calculation.kind) {
      case 'constant':
        return calculation.literal ? literal(calculation.literal.type, calculation.literal.value) : 'null';
      case 'value':
        return comparable(this.read(calculation.fields, holder), calculation.fields.at(-1));
      case 'aggregate': {
        const { from, alias } = this.join(calculation.over, holder);
        const total = `${calculation.name}(${this.value(calculation.each, alias)})`;
        return `(select ${calculation.name === 'sum' ? `coalesce(${total}, 0bd)` : total} from ${from})`;
      }
      case 'operation': {
        const { operator, operands } = calculation;
        const tests = isOneOf(['and', 'or', 'not'], operator) ? operands.length : Number(operator === 'choose');
        const [a = '', b = '', c = ''] = operands.map((operand, index) => {
          const written = index < tests ? this.predicate(operand, holder) : this.value(operand, holder);
          const isLooser = operand.kind === 'operation' && LOOSER_THAN[operator]?.includes(operand.operator);
          return isLooser ? `(${written})` : written;
        });
        return OPERATIONS[operator](a, b, c);
      }
    }
  }

  private read(fields: Field[], holder: string): string {
    const [first, ...rest] = fields;
    if (isComputed(first)) return this.computed(first, holder);
    if (first?.kind !== 'toOne') return [holder, ...fields.map(({ name }) => javaMember(name))].join('.');
    const hasKeyAtHand = !hasCompositeKey(first.target) && first.joinColumns[0]?.referenced.field.id === true;
    if (rest.length === 0 && hasKeyAtHand) return [holder, javaMember(first.name), ...keyOf(first.target)].join('.');
    const { from, alias } = this.join([first], holder);
    const value = rest.length > 0 ? this.read(rest, alias) : [alias, ...keyOf(first.target)].join('.');
    return `(select ${value} from ${from})`;
  }

  private join(relations: Field[], holder: string): { from: string; alias: string } {
    let alias = holder;
    const joins = relations.map(({ name }) => `${alias}.${javaMember(name)} ${(alias = `x${++this.aliases}`)}`);
    return { from: joins.join(' join '), alias };
  }
}

function isPredicate(calculation: Calculation): boolean {
  return calculation.kind === 'operation' && isOneOf(PREDICATES, calculation.operator);
}

/** Null where the test has no answer. */
function truthValue(test: string): string {
  return `case when ${test} then true when not (${test}) then false end`;
}

/** Numbers become decimals, which neither overflow nor divide as whole numbers do. */
function comparable(value: string, field: Field | undefined): string {
  if (field?.kind !== 'value') return value;
  if (field.selection || field.type === 'character' || isSpeltAsText(field)) return `cast(${value} as String)`;
  if (field.booleanMapping) return truthValue(`${value} = true`);
  if (!isNumeric(field.type) || field.type === 'decimal' || (field.computed && isWholeNumber(field.type))) return value;
  return decimal(value, isWholeNumber(field.type) ? 0 : 20);
}

function literal({ type, selection }: ValueType, value: string): string {
  if (selection) return quoted(selection.options.find(({ name }) => name === value)?.value ?? '');
  if (type === 'date' || type === 'time') return `cast(${quoted(value)} as Local${type === 'date' ? 'Date' : 'Time'})`;
  if (type !== 'decimal') return type === 'string' ? quoted(value) : value;
  // Hibernate would write a tiny number with an exponent, which MariaDB takes for a double.
  if (/^-?0\.0{6}/.test(value)) return decimal(quoted(value), 20);
  return value.startsWith('-') ? `(${value}bd)` : `${value}bd`;
}
