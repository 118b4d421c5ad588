import type { EmbeddedField, Field, ToManyField } from '../../model/domain.js';
import { isChecked, lineage, qualifiedName } from '../../model/entities.js';
import { isDefined } from '../../support/collections.js';
import { getterName, javaMember, setterName } from '../../support/java-names.js';
import { capitalize } from '../../support/names.js';
import { javaString } from '../escape.js';
import { javadoc, type JavaFile } from '../java/java-file.js';
import { fieldClass, isSet, javaLiteral, valueClass } from '../java/java-types.js';
import { relationAnnotations } from './relation-mapping.js';
import { matcherOf, passwordConstraints, secretAnnotations } from './secrets.js';
import { converterName, columnAnnotation, valueAnnotations, valueConstraints } from './value-mapping.js';

/** The names that a class's members take, which no import may have. */
export function memberNames(fields: Field[]): string[] {
  return fields.flatMap((field) => [
    javaMember(field.name),
    ...((field.booleanMapping ?? field.listOf) ? [converterName(field)] : []),
  ]);
}

/** The fields of an entity or an embeddable, with their accessors and converters. */
export function renderProperties(
  file: JavaFile,
  fields: Field[],
  visibility = 'private',
): { fields: string; accessors: string; converters: string } {
  const properties = fields.map((field) => ({
    javadoc: javadoc(field.documentation ?? field.help, '    '),
    annotations: annotationsOf(file, field),
    visibility: field.protectedAccess ? 'protected' : visibility,
    access: field.protectedAccess ? 'protected' : 'public',
    type: fieldClass(file, field),
    member: javaMember(field.name),
    initial: initialValue(file, field),
    getter: getterName(field.name),
    setter: setterName(field.name),
    returned: returnedValue(file, field),
    assigned: assignedValue(file, field),
    matcher: matcherOf(file, field),
    items: field.kind === 'toMany' ? itemMethods(file, field) : undefined,
  }));
  const converters = fields.filter(({ transient }) => !transient).flatMap((field) => converterOf(file, field) ?? []);
  return {
    fields: file.part('entities/fields', { properties }),
    accessors: file.part('entities/accessors', { properties }),
    converters: file.part('entities/converters', { converters }),
  };
}

function assignedValue(file: JavaFile, { name, roundedDigits }: Field): string {
  const member = javaMember(name);
  if (!roundedDigits) return member;
  const mode = `${file.use('java.math.RoundingMode')}.HALF_UP`;
  return `${member} == null ? null : ${member}.setScale(-${roundedDigits}, ${mode}).setScale(0)`;
}

/** A computed value that is not stored would be lost each time that its record is loaded. */
function returnedValue(file: JavaFile, field: Field): string {
  const isComputed = field.kind === 'value' && field.body && field.transient;
  return isComputed ? `${file.use('Computed')}.orNull(this::compute${capitalize(field.name)})` : javaMember(field.name);
}

function converterOf(file: JavaFile, field: Field): object | undefined {
  const name = converterName(field);
  if (field.listOf)
    return {
      name,
      parent: file.use('ListAsJson'),
      type: valueClass(file, { type: field.listOf }),
      values: `${file.use('Types')}.${field.listOf.toUpperCase()}`,
    };
  if (!field.booleanMapping) return undefined;
  const { storedAs: type, trueValue, falseValue } = field.booleanMapping;
  const values = [trueValue, falseValue].map((value) => javaLiteral(file, { type }, value)).join(', ');
  return { name, parent: file.use('MappedBoolean'), type: valueClass(file, { type }), values };
}

function annotationsOf(file: JavaFile, field: Field): string[] {
  const common = [
    field.id && file.annotation('Id'),
    field.transient && file.annotation('Transient'),
    field.password && file.annotation('JsonIgnore'),
  ].filter(isDefined);
  if (field.kind === 'value')
    return [
      ...common,
      ...(field.hashed ? passwordConstraints : valueConstraints)(file, field),
      ...valueAnnotations(file, field),
      ...secretAnnotations(file, field),
    ];
  return [
    ...common,
    ...(field.kind === 'embedded' ? embeddedAnnotations(file, field) : relationAnnotations(file, field)),
  ];
}

function embeddedAnnotations(file: JavaFile, field: EmbeddedField): string[] {
  if (field.transient) return [];
  const overrides = field.columns.map(({ name, field: part }) =>
    file.annotation('AttributeOverride', {
      name: javaString(javaMember(part.name)),
      column: columnAnnotation(file, part, name),
    }),
  );
  return [
    ...(isChecked(field) ? [file.annotation('NotNull')] : []),
    file.annotation('Valid'),
    file.annotation('Embedded'),
    ...overrides,
  ];
}

function initialValue(file: JavaFile, field: Field): string | undefined {
  if (field.kind === 'toMany') return `new ${file.use(isSet(field) ? 'LinkedHashSet' : 'ArrayList')}<>()`;
  return field.kind === 'value' && field.default !== undefined && !field.version && !field.generator
    ? javaLiteral(file, field, field.default)
    : undefined;
}

/** `addToLines` and `removeFromLines` keep the owning end of a two-way relation in step. */
function itemMethods(
  file: JavaFile,
  field: ToManyField,
): { suffix: string; type: string; link: string | undefined; unlink: string | undefined } {
  const methods = { suffix: capitalize(javaMember(field.name)), type: file.use(qualifiedName(field.target)) };
  const { mappedBy, owner } = field;
  if (!mappedBy || !owner || (mappedBy.protectedAccess && mappedBy.owner?.package !== owner.package))
    return { ...methods, link: undefined, unlink: undefined };
  const self = lineage(owner).includes(mappedBy.target) ? 'this' : `(${file.use(qualifiedName(mappedBy.target))}) this`;
  if (mappedBy.kind === 'toMany') {
    const others = `item.${getterName(mappedBy.name)}()`;
    return { ...methods, link: `${others}.add(${self})`, unlink: `${others}.remove(this)` };
  }
  const set = `item.${setterName(mappedBy.name)}`;
  // An item that cannot be without its owner can only be deleted.
  return { ...methods, link: `${set}(${self})`, unlink: mappedBy.id || mappedBy.required ? undefined : `${set}(null)` };
}
