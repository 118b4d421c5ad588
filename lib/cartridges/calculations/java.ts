import { pathsBehind } from '../../model/calculations.js';
import type { Calculation, Field, RelationField, ValueField } from '../../model/domain.js';
import { isRelation, qualifiedName } from '../../model/entities.js';
import { isNumeric } from '../../model/types.js';
import { getterName, javaMember } from '../../support/java-names.js';
import { javaString } from '../escape.js';
import type { JavaFile } from '../java/java-file.js';
import { javaLiteral, valueClass } from '../java/java-types.js';

const PACKAGE = 'com.iorga.ivif.ja.calculations';

const NARROWINGS: Partial<Record<ValueField['type'], string>> = {
  integer: 'intValueExact',
  long: 'longValueExact',
  float: 'floatValue',
  double: 'doubleValue',
};

/** A Java `boolean`: whether the condition holds for the record in this variable, as it is in memory. */
export function javaCondition(file: JavaFile, condition: Calculation, variable: string): string {
  const writer = new Writer(file);
  return writer.call('holds', writer.write(condition, variable));
}

/** What the getter of a computed field returns. */
export function javaComputation(file: JavaFile, field: ValueField & { computed: Calculation }): string {
  const writer = new Writer(file);
  const [value, narrowing] = [writer.write(field.computed, 'this'), NARROWINGS[field.type]];
  const result = narrowing ? writer.call('at', value, `${file.use('BigDecimal')}::${narrowing}`) : value;
  if (!pathsBehind(field.computed).flat().some(isRelation)) return result;
  const given = `this, ${javaString(javaMember(field.name))}, ${valueClass(file, field)}.class`;
  return `${file.use(`${PACKAGE}.Related`)}.orStored(${given},\n                () -> ${result})`;
}

class Writer {
  private variables = 0;

  constructor(private readonly file: JavaFile) {}

  call(method: string, ...operands: string[]): string {
    return `${this.file.use(`${PACKAGE}.Calc`)}.${method}(${operands.join(', ')})`;
  }

  write(calculation: Calculation, holder: string): string {
    switch (calculation.kind) {
      case 'constant':
        return calculation.literal
          ? javaLiteral(this.file, calculation.literal.type, calculation.literal.value)
          : 'null';
      case 'value':
        return this.value(calculation.fields, holder);
      case 'aggregate': {
        const items = calculation.over.filter(isRelation).reduce((stream, field) => {
          if (!stream) return this.related(field, holder);
          const owner = this.variable();
          return `${stream}.flatMap(${owner} -> ${this.related(field, owner)})`;
        }, '');
        const item = this.variable();
        return this.call(calculation.name, `${items}.map(${item} -> ${this.write(calculation.each, item)})`);
      }
      case 'operation':
        return this.call(calculation.operator, ...calculation.operands.map((operand) => this.write(operand, holder)));
    }
  }

  private value(fields: Field[], holder: string): string {
    const value = fields.reduce((read, field, index) => {
      const before = fields[index - 1];
      if (!before || before.kind === 'value') return getter(field, holder);
      return this.call('at', read, `${this.file.use(qualifiedName(before.target))}::${getterName(field.name)}`);
    }, '');
    const type = fields.at(-1)?.type ?? '';
    if (type === 'character') return this.call('at', value, `${this.file.use('Object')}::toString`);
    return isNumeric(type) && type !== 'decimal' ? this.call('number', value) : value;
  }

  /** A stream of the records that the relation leads to. */
  private related(field: RelationField, holder: string): string {
    if (field.kind === 'toOne') return `${this.file.use('Stream')}.ofNullable(${getter(field, holder)})`;
    const { mappedBy, target } = field;
    const item = this.file.use(qualifiedName(target));
    const back =
      mappedBy && !mappedBy.protectedAccess ? [`${item}.class`, `${item}::${getterName(mappedBy.name)}`] : [];
    return `${this.file.use(`${PACKAGE}.Related`)}.items(${[holder, getter(field, holder), ...back].join(', ')})`;
  }

  private variable(): string {
    return ++this.variables === 1 ? 'item' : `item${this.variables}`;
  }
}

function getter({ name }: Field, holder: string): string {
  return `${holder === 'this' ? '' : `${holder}.`}${getterName(name)}()`;
}
