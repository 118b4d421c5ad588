import type { ConstantDeclaration, FieldDeclaration, GeneratorDeclaration } from '../../model/declarations.js';
import { parseLiteral } from '../../model/literals.js';
import { DEFAULT_PRECISION, isWholeNumber, type ScalarType } from '../../model/types.js';
import { plainText, type Text } from '../../diagnostics/source.js';
import { snakeCase } from '../../support/names.js';
import type { UmlContext } from './context.js';
import { plainLiteral, resolveType, scalarNamed } from './data-types.js';
import { hibernateStorage } from './hibernate-types.js';
import { columnName, foreignKeyName } from './sql-names.js';
import { takeStereotype, takeTag, type UmlClass, type UmlProperty } from './uml.js';

export const FETCH = { EAGER: 'eager', LAZY: 'lazy' } as const;
const GENERATORS = { AUTO: 'auto', IDENTITY: 'identity', SEQUENCE: 'sequence', TABLE: 'table', NONE: 'none' } as const;
/** Oracle's, whose negative scales round to tens, hundreds and so on. */
const LEAST_SCALE = -84;

/** An attribute of an entity or of an embedded value. */
export function readAttribute(attribute: UmlProperty, context: UmlContext): FieldDeclaration {
  const { name, documentation } = attribute;
  const { scalar, target, many, name: typeName } = resolveType(attribute, context);
  const id = takeStereotype(attribute, 'Identifier');
  const transient = takeStereotype(attribute, 'Transient');
  const column = (takeTag(attribute, 'persistence_column') ?? takeTag(attribute, 'persistence_schema'))?.value;
  const traits: FieldDeclaration['traits'] = {
    documentation,
    id,
    transient,
    required: !transient && context.isRequired(attribute),
    unique: takeStereotype(attribute, 'Unique') && !id,
    noInsert: context.booleanTag(attribute, 'persistence_column_insert') === false,
    noUpdate: context.booleanTag(attribute, 'persistence_column_update') === false,
    fetch: context.choiceTag(attribute, 'persistence_fetch_type', FETCH),
  };
  const field = {
    name,
    traits,
    column: column ?? columnName(name.value, context),
    ref: target && context.qualifiedName(target, name),
  };
  if (context.is(target, 'entity'))
    return many
      ? { ...field, type: 'many-to-many', column: undefined }
      : { ...field, type: 'many-to-one', column: column ?? foreignKeyName(name.value, context) };
  if (context.is(target, 'embedded') && !many) return { ...field, type: 'embedded' };
  if (context.is(target, 'enumeration') && !many)
    return { ...field, type: 'enum', default: defaultOption(attribute, target, context) };
  if (scalar && many && scalar !== 'binary')
    return { ...field, type: 'text', traits: { documentation, transient, listOf: scalar, hidden: true } };
  if (scalar && !many) {
    const { type, booleanMapping } = hibernateStorage(attribute, scalar, context);
    if (type === 'date' && typeName === 'Date' && !attribute.temporal)
      context.noteDefault(
        'dateKeepsTime',
        name,
        'a Date that has no temporal_type holds a day, without its time',
        'true',
      );
    return readValue(attribute, { ...field, type, traits: { ...traits, booleanMapping } }, type, context);
  }
  context.warn(
    name,
    `attributes of the type ${typeName || '(none)'} are kept as bytes, which your code must serialize`,
    typeName === attribute.type?.id
      ? 'if that is the id of a datatype, put the file that declares it beside the model'
      : undefined,
  );
  return { name, column: field.column, type: 'binary', traits: { documentation, transient, hidden: true } };
}

/** A default names a literal, or gives its value. */
function defaultOption({ initial }: UmlProperty, enumeration: UmlClass, context: UmlContext): Text | undefined {
  if (!initial) return undefined;
  const { value } = plainLiteral(initial, true);
  const literals = context.lineage(enumeration).flatMap(({ attributes }) => attributes);
  const literal =
    literals.find(({ name }) => name.value === value) ??
    literals.find((each) => each.initial && plainLiteral(each.initial, false).value === value);
  if (!literal)
    context.warn(initial, `the default ${initial.value} is no literal of ${enumeration.name.value}, and is left out`);
  return literal && optionName(plainText(literal.name.value, initial.span), context);
}

export function optionName(literal: Text, context: UmlContext): Text {
  const isMasked = context.setting('enumerationLiteralNameMask') === 'upperunderscore';
  return isMasked ? plainText(snakeCase(literal.value).toUpperCase(), literal.span) : literal;
}

function readValue(
  attribute: UmlProperty,
  field: FieldDeclaration,
  scalar: ScalarType,
  context: UmlContext,
): FieldDeclaration {
  const { traits } = field;
  const lobType = takeTag(attribute, 'persistence_lob_type');
  const lob = lobType && scalarNamed(lobType.value);
  if (lobType && !['String', 'java.lang.String', 'byte[]'].includes(lobType.value))
    context.warn(lobType, `a large value is a String or a byte[] in Java, not a ${lobType.value}`);
  const [length, precision, scale] = [
    context.integerTag(attribute, 'persistence_column_length'),
    context.integerTag(attribute, 'persistence_column_precision'),
    context.integerTag(attribute, 'persistence_column_scale', LEAST_SCALE),
  ];
  // Only a decimal column keeps a precision and a scale.
  const isExact = (scalar === 'float' || scalar === 'double') && (precision ?? scale) !== undefined;
  const type = lob ? (lob === 'binary' ? 'binary' : 'text') : isExact ? 'decimal' : scalar;
  if (type === 'string') traits.length = length ?? defaultLength(field.name, context);
  if (type === 'string' && !traits.id && /^password$/i.test(field.name.value)) traits.password = true;
  if (type === 'decimal') Object.assign(traits, digitsOf(precision, scale));
  if (type === 'text' || type === 'binary') traits.lob = true;
  if (type === 'text') traits.fetch ??= 'lazy';
  traits.columnDefinition = takeTag(attribute, 'persistence_column_definition')?.value;
  if (takeStereotype(attribute, 'Version')) {
    Object.assign(traits, { version: true, required: false });
    if (!isWholeNumber(type) && type !== 'datetime')
      context.diagnostics.report(
        'invalid-field',
        field.name.span,
        `the version "${field.name.value}" must be a whole number or a Timestamp`,
      );
  }
  const initial = attribute.initial && plainLiteral(attribute.initial, false);
  const isLiteral = initial && parseLiteral({ type }, initial.value) !== undefined;
  if (initial && !isLiteral)
    context.warn(initial, `the default ${initial.value} is not a plain ${type}, and is left out`);
  return {
    ...field,
    type,
    default: isLiteral ? initial : undefined,
    generator: traits.id ? readGenerator(attribute, type, context) : undefined,
  };
}

function defaultLength(name: Text, context: UmlContext): number {
  const length = context.setting('defaultStringLength');
  context.noteDefault(
    'defaultStringLength',
    name,
    `a String that has no column_length holds ${length} characters`,
    '255',
  );
  return Number(length);
}

/** Not every database has a negative scale, so the column gets the zeros as further digits. */
function digitsOf(precision: number | undefined, scale: number | undefined): FieldDeclaration['traits'] {
  if (scale === undefined || scale >= 0) return { precision, scale };
  return { precision: (precision ?? DEFAULT_PRECISION) - scale, scale: 0, roundedDigits: -scale };
}

function readGenerator(
  attribute: UmlProperty,
  type: ScalarType,
  context: UmlContext,
): GeneratorDeclaration | undefined {
  const strategy = context.choiceTag(attribute, 'persistence_generator_type', GENERATORS) ?? 'auto';
  const isAssigned = context.booleanTag(attribute, 'persistence_assigned_identifier') === true || strategy === 'none';
  const name = takeTag(attribute, 'persistence_generator_name')?.value;
  const counting = {
    name: takeTag(attribute, 'persistence_generator_source_name')?.value ?? name,
    counter: takeTag(attribute, 'persistence_generator_pkcolumn_value')?.value,
    initialValue: context.integerTag(attribute, 'persistence_generator_initial_value', 0) || undefined,
    allocationSize: context.integerTag(attribute, 'persistence_generator_allocation_size'),
  };
  if (isAssigned || !(isWholeNumber(type) || type === 'uuid')) return undefined;
  if (strategy === 'identity' && isWholeNumber(type)) return { strategy, wasSequence: true };
  return strategy === 'sequence' || strategy === 'table' ? { strategy, ...counting } : { strategy: 'auto' };
}

/** A static attribute. */
export function readConstant(attribute: UmlProperty, context: UmlContext): ConstantDeclaration | undefined {
  const { name, initial } = attribute;
  const { scalar, target, name: typeName } = resolveType(attribute, context);
  const isOption = context.is(target, 'enumeration');
  const type = isOption ? context.qualifiedName(target, name) : scalar && plainText(scalar, name.span);
  if (!initial)
    context.diagnostics.report('invalid-field', name.span, `the constant "${name.value}" needs a default value`);
  else if (!type) context.warn(name, `constants of the type ${typeName} are left out`);
  const value = initial && plainLiteral(initial, isOption);
  return value && type && { name, type, value: isOption ? optionName(value, context) : value };
}
