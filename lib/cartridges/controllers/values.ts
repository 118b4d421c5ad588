import type { EmbeddedField } from '../../model/domain.js';
import { isRelation, qualifiedName } from '../../model/entities.js';
import { ancestry, type Method, type Place, type Type, type Value } from '../../model/program.js';
import { isNumeric, isTextual } from '../../model/types.js';
import { getterName, javaMember } from '../../support/java-names.js';
import { capitalize } from '../../support/names.js';
import { javaString } from '../escape.js';
import type { JavaFile } from '../java/java-file.js';
import { javaLiteral } from '../java/java-types.js';
import { javaType, rawType, runtime, serviceInstance } from './types.js';

const CHANGING = ['add', 'addAll', 'remove', 'clear', 'push', 'pop', 'poll'];
const DECIMAL_METHODS: Record<string, string> = { '+': 'add', '-': 'subtract', '*': 'multiply', '%': 'remainder' };

const nameOf = (type: Type): string => (type.kind === 'value' ? type.type : type.kind);

function isEmbedded(value: Value): value is Value & { kind: 'property'; field: EmbeddedField } {
  return value.kind === 'property' && value.field?.kind === 'embedded';
}

export function serviceAccessor(name: string): string {
  return `${javaMember(name)}Service`.replace(/ServiceService$/, 'Service');
}

/** Writes ISML's values as Java. In a page, an attribute of nothing is nothing. */
export class ValueWriter {
  constructor(
    readonly file: JavaFile,
    private readonly inPage: boolean,
  ) {}

  write(value: Value): string {
    const { file } = this;
    const { type } = value;
    switch (value.kind) {
      case 'literal':
        return value.value === undefined || type.kind !== 'value' ? 'null' : javaLiteral(file, type, value.value);
      case 'variable':
        return value.variable.name + (value.variable.isBound ? '.get()' : '');
      case 'property': {
        const getter = getterName(value.name);
        // An embedded value whose parts are all empty is null.
        const read =
          this.guardedRead(value) ??
          (this.inPage || isEmbedded(value.owner)
            ? this.ops('at', this.write(value.owner), `${rawType(file, value.owner.type)}::${getter}`)
            : `${this.receiver(value.owner)}.${getter}()`);
        return isEmbedded(value) ? this.ops('copy', read) : read;
      }
      case 'call':
        return `${value.receiver ? `${this.receiver(value.receiver)}.` : this.ownReceiver(value.method)}${value.method.javaName}(${this.list(value.arguments)})`;
      case 'helper':
        return this.ops(
          value.name,
          ...value.arguments.map((argument, index) =>
            index === 0 && CHANGING.includes(value.name) ? this.changed(argument) : this.write(argument),
          ),
        );
      case 'operator':
        return this.operator(value);
      case 'service':
        return value.name === undefined && type.kind === 'service'
          ? serviceInstance(file, type)
          : `${serviceAccessor(value.name ?? '')}()`;
      case 'new':
        return this.created(type);
      case 'class':
        return `${rawType(file, type.kind === 'class' ? type.of : type)}.class`;
      case 'convert':
        return this.converted(value.operand, type);
      case 'is':
        return `${this.ops('plain', this.write(value.operand))} instanceof ${rawType(file, value.tested)}`;
      case 'text':
        return `${runtime(file, 'Texts')}.get(${javaString(value.key)})`;
      case 'condition':
        return `${runtime(file, 'Query')}.condition(${[`${file.use('List')}.of(${value.texts.map(javaString).join(', ')})`, ...value.values.map((part) => this.asObject(part))].join(', ')})`;
      case 'captured':
        return this.cast(type, `values.get(${value.index})`);
    }
  }

  list(values: Value[]): string {
    return values.map((value) => this.write(value)).join(', ');
  }

  /** As a Java `boolean`. */
  test(value: Value): string {
    return value.kind === 'operator' || value.kind === 'is' ? this.write(value) : this.ops('isTrue', this.write(value));
  }

  /** For a list of any length, where a lone null or array would be taken for the list itself. */
  asObject(value: Value): string {
    return value.type.kind === 'null' || nameOf(value.type) === 'binary'
      ? `(${this.file.use('Object')}) ${this.receiver(value)}`
      : this.write(value);
  }

  slot(place: Place): string {
    return place.kind === 'variable'
      ? place.variable.name
      : `${runtime(this.file, 'Slot')}.of(${this.attribute(place)})`;
  }

  /** The owner and the name of an attribute. A part of an embedded value is an attribute of the record, `address.city`. */
  attribute({ owner, name }: Place & { kind: 'property' }): string {
    return isEmbedded(owner)
      ? `${this.write(owner.owner)}, ${javaString(`${javaMember(owner.name)}.${javaMember(name)}`)}`
      : `${this.write(owner)}, ${javaString(javaMember(name))}`;
  }

  ops(name: string, ...operands: string[]): string {
    return `${runtime(this.file, 'Ops')}.${name}(${operands.join(', ')})`;
  }

  receiver(value: Value): string {
    return ['operator', 'is'].includes(value.kind) || this.write(value).startsWith('(')
      ? `(${this.write(value)})`
      : this.write(value);
  }

  /** An attribute that the rules of access may keep from the user. */
  private guardedRead({ owner, name, field }: Value & { kind: 'property' }): string | undefined {
    const { file } = this;
    const target = field && isRelation(field) ? field.target : undefined;
    const isDetailed = (owner.type.kind === 'entity' && owner.type.entity.hasDetailedRules) || target?.hasDetailedRules;
    if (!field || !(isDetailed || (this.inPage && target && file.project.model.rules.concern(target))))
      return undefined;
    const operands = [
      this.write(owner),
      javaString(javaMember(name)),
      `${rawType(file, owner.type)}::${getterName(name)}`,
    ];
    return `${runtime(file, 'Sight')}.${this.inPage ? 'at' : 'read'}(${operands.join(', ')})`;
  }

  private cast(type: Type, code: string): string {
    return `${runtime(this.file, 'Ops')}.<${javaType(this.file, type)}>cast(${code})`;
  }

  private changed(value: Value): string {
    if (value.kind !== 'property' || !value.field || value.type.kind !== 'collection') return this.write(value);
    return `${runtime(this.file, 'Drafts')}.<${javaType(this.file, value.type.item)}>items(${this.write(value.owner)}, ${javaString(javaMember(value.name))})`;
  }

  private created(type: Type): string {
    const { file } = this;
    if (type.kind === 'value') return type.type === 'string' ? '""' : javaLiteral(file, type, 'now');
    if (type.kind === 'collection')
      return `new ${file.use(type.isSet ? 'LinkedHashSet' : 'ArrayList')}<${javaType(file, type.item)}>()`;
    if (type.kind === 'map')
      return `new ${file.use('java.util.LinkedHashMap')}<${javaType(file, type.key)}, ${javaType(file, type.value)}>()`;
    return `new ${type.kind === 'entity' ? file.use(qualifiedName(type.entity)) : rawType(file, type)}()`;
  }

  private converted(operand: Value, type: Type): string {
    if (isNumeric(nameOf(type))) return this.ops(`to${capitalize(nameOf(type))}`, this.write(operand));
    return nameOf(type) === 'string' ? this.ops('toText', this.write(operand)) : this.cast(type, this.write(operand));
  }

  /** A method that has a rule, here or in a subclass, is called through the bean, so that the rule is checked. */
  private ownReceiver({ owner, javaName }: Method): string {
    const { services, controllers } = this.file.project.model;
    const isGuarded = [...services, ...controllers].some(
      (unit) =>
        ancestry(unit).includes(owner) &&
        unit.methods.some((method) => method.javaName === javaName && (method.roles ?? method.runAs)),
    );
    return isGuarded ? `${this.file.use('Beans')}.self(this).` : '';
  }

  private operator({ operator, operands, type }: Value & { kind: 'operator' }): string {
    const grouped = (operand: Value, code: string): string =>
      operand.kind === 'operator' || operand.kind === 'is' ? `(${code})` : code;
    const [left = '', right = ''] = operands.map((operand) => this.write(operand));
    if (operator === '!' || operator === '&&' || operator === '||') {
      const tests = operands.map((operand) => grouped(operand, this.test(operand)));
      return operator === '!' ? `!${tests.join('')}` : tests.join(` ${operator} `);
    }
    if (operator === '==' || operator === '!=') return (operator === '!=' ? '!' : '') + this.ops('equal', left, right);
    if (/[<>]/.test(operator)) return `${this.ops('compare', left, right)} ${operator} 0`;
    if (isTextual(nameOf(type))) {
      return operands
        .map((operand) =>
          isTextual(nameOf(operand.type)) && ['literal', 'operator'].includes(operand.kind)
            ? this.write(operand)
            : this.ops('text', this.write(operand)),
        )
        .join(' + ');
    }
    if (nameOf(type) === 'decimal') {
      const [a = '', b = ''] = [left, right].map((code) => this.ops('decimal', code));
      return operator === '/' ? this.ops('divide', a, b) : `${a}.${DECIMAL_METHODS[operator] ?? ''}(${b})`;
    }
    const primitive = (operand: Value): string =>
      operand.kind === 'literal' || operand.kind === 'operator'
        ? grouped(operand, this.write(operand))
        : `${this.ops('number', this.write(operand))}.${nameOf(operand.type).replace('integer', 'int')}Value()`;
    return operands.map(primitive).join(` ${operator} `);
  }
}
