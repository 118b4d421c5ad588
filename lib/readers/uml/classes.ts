import type { TypedMember } from '../../model/declarations.js';
import { isDefined, unique } from '../../support/collections.js';
import { humanize } from '../../support/names.js';
import { sidesOf } from './associations.js';
import { optionName, readAttribute, readConstant } from './attributes.js';
import type { UmlContext } from './context.js';
import { operationType, plainLiteral, resolveType } from './data-types.js';
import { readOperation } from './operations.js';
import type { UmlClass, UmlProperty } from './uml.js';

/** Every generated class but the entities. */
export function readClasses(context: UmlContext): void {
  for (const type of context.all('enumeration')) readEnumeration(type, context);
  for (const type of context.all('embedded')) readEmbedded(type, context);
  for (const type of context.all('valueObject')) readValueClass(type, 'value-object', context);
  for (const type of context.all('exception')) readValueClass(type, 'exception', context);
  for (const type of context.all('service')) readService(type, context);
}

function identityOf(
  type: UmlClass,
  context: UmlContext,
): Pick<UmlClass, 'name' | 'documentation'> & { package?: UmlClass['name'] } {
  if (type.operations.length > 0 && context.kinds.get(type) !== 'service')
    context.warn(type.name, 'only entities and services have operations; those of other classes are left out');
  return { name: type.name, documentation: type.documentation, package: context.packageOf(type) };
}

function inheritedAttributes(type: UmlClass, context: UmlContext): UmlProperty[] {
  return context
    .lineage(type)
    .reverse()
    .flatMap(({ attributes }) => attributes);
}

/** Attributes stand for the literals, unless they are marked as variables or stand beside true literals. */
function literalsOf(type: UmlClass, context: UmlContext): UmlProperty[] {
  const members = inheritedAttributes(type, context).filter(
    ({ tags }) => tags.get('persistenceenumerationmembervariable')?.values[0]?.value !== 'true',
  );
  if (!context.readsAllTags || !members.some(({ isLiteral }) => isLiteral)) return members;
  const variables = members.filter(({ isLiteral, initial, static: isStatic }) => !isLiteral && !initial && !isStatic);
  for (const { name } of variables) context.warn(name, 'the variables of an enumeration are left out');
  // Some tools export each literal twice: as an attribute that has its value, and as a literal.
  return members.filter(
    (member) =>
      !variables.includes(member) &&
      !(member.isLiteral && members.some(({ name, initial }) => initial && name.value === member.name.value)),
  );
}

function readEnumeration(type: UmlClass, context: UmlContext): void {
  const literals = literalsOf(type, context);
  const values = literals.map(({ name, initial }) => (initial ? plainLiteral(initial, false) : name));
  const areDistinct = unique(values.map(({ value }) => value)).length === values.length;
  const options = literals.map(({ name }, index) => ({
    name: optionName(name, context),
    value: (areDistinct && values[index]) || name,
    title: humanize(name.value),
  }));
  const isText = context.readsAllTags && literals.some((literal) => resolveType(literal, context).scalar === 'string');
  const storedAs = !isText && options.every(({ value }) => /^-?\d{1,9}$/.test(value.value)) ? 'integer' : 'string';
  if (options.length > 0) context.into.selections.push({ ...identityOf(type, context), storedAs, options });
  else {
    context.warn(type.name, `the enumeration ${type.name.value} has no literals, and is left out`);
    context.kinds.delete(type);
  }
}

function readEmbedded(type: UmlClass, context: UmlContext): void {
  // A parent's attributes are read once for each class that has them.
  const copies = inheritedAttributes(type, context).map((attribute) =>
    type.attributes.includes(attribute)
      ? attribute
      : { ...attribute, stereotypes: new Set(attribute.stereotypes), tags: new Map(attribute.tags) },
  );
  const fields = copies.filter((attribute) => !attribute.static).map((attribute) => readAttribute(attribute, context));
  const plain = fields.filter(
    ({ type: fieldType, traits }) =>
      fieldType !== 'embedded' && !fieldType.includes('-to-') && !traits.transient && !traits.listOf && !traits.hidden,
  );
  for (const field of fields.filter((each) => !plain.includes(each)))
    context.warn(field.name, 'an embedded value holds only plain stored values; others are left out');
  if (plain.length > 0)
    context.into.embeddables.push({
      ...identityOf(type, context),
      fields: plain.map((field) => ({ ...field, generator: undefined, traits: { ...field.traits, id: false } })),
    });
  else {
    context.warn(type.name, `the embedded value ${type.name.value} has no attributes, and is left out`);
    context.kinds.delete(type);
  }
}

function readValueClass(type: UmlClass, kind: 'value-object' | 'exception', context: UmlContext): void {
  const associated = context.model.associations.flatMap((association) => {
    const sides = association.ends.some((end) => end.type?.id === type.id) ? (sidesOf(association, context) ?? []) : [];
    return sides
      .filter(({ end }, index) => end.navigable && sides[1 - index]?.type === type)
      .map(({ end, name }) => ({ ...end, name }));
  });
  const member = (property: UmlProperty): TypedMember => ({
    name: property.name,
    documentation: property.documentation,
    type: operationType(property, context),
  });
  const [, parent] = context.lineage(type);
  context.into.valueClasses.push({
    ...identityOf(type, context),
    kind,
    extends: parent && context.qualifiedName(parent, type.name),
    members: [...type.attributes.filter((attribute) => !attribute.static), ...associated].map(member),
    constants: constantsOf([type], context),
  });
}

function constantsOf(types: UmlClass[], context: UmlContext): NonNullable<ReturnType<typeof readConstant>>[] {
  return types
    .flatMap(({ attributes }) =>
      attributes.filter((attribute) => attribute.static && !attribute.stereotypes.has('EnvEntry')),
    )
    .map((attribute) => readConstant(attribute, context))
    .filter(isDefined);
}

function readService(type: UmlClass, context: UmlContext): void {
  for (const attribute of type.attributes.filter((each) => !each.static))
    context.warn(attribute.name, 'a service keeps no state, so its attributes are left out');
  const [, parent] = context.lineage(type);
  const used = [
    ...context.suppliers(type, 'entity').filter((entity) => !context.mappedSuperclasses.has(entity)),
    ...context.suppliers(type, 'service'),
  ];
  context.into.services.push({
    ...identityOf(type, context),
    extends: parent && context.qualifiedName(parent, type.name),
    constants: constantsOf([type], context),
    operations: type.operations.map((operation) => readOperation(operation, type, context)),
    uses: unique(used).map((supplier) => context.qualifiedName(supplier, type.name)),
  });
}
