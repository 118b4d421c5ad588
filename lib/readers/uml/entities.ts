import { plainText, splitText, type Text } from '../../diagnostics/source.js';
import type { EntityDeclaration, FieldDeclaration } from '../../model/declarations.js';
import { type InheritanceStrategy, isWholeNumber } from '../../model/types.js';
import { guaranteed, isDefined } from '../../support/collections.js';
import { getterName, setterName } from '../../support/java-names.js';
import { compareText, freeName } from '../../support/names.js';
import { KEY, readAssociation } from './associations.js';
import { readAttribute, readConstant } from './attributes.js';
import type { UmlContext } from './context.js';
import { scalarNamed } from './data-types.js';
import { readFinder } from './finders.js';
import { readIndexes } from './indexes.js';
import { readOperation } from './operations.js';
import { columnName, sqlWords, tableName } from './sql-names.js';
import { takeStereotype, takeTag, type UmlClass, type UmlProperty } from './uml.js';

const STRATEGIES = { SINGLE_TABLE: 'single-table', JOINED: 'joined', TABLE_PER_CLASS: 'table-per-class' } as const;
const HIBERNATE_STRATEGIES: Record<string, InheritanceStrategy> = {
  CLASS: 'single-table',
  SUBCLASS: 'joined',
  CONCRETE: 'table-per-class',
  INTERFACE: 'table-per-class',
  'UNION-SUBCLASS': 'table-per-class',
};

export function readEntities(context: UmlContext): void {
  const entities = new Map(context.all('entity').map((type) => [type, readEntity(type, context)]));
  separateTables(entities, context);
  for (const association of context.model.associations) readAssociation(association, entities, context);
  for (const [type, entity] of entities) {
    completeKey(type, entity, entities, context);
    orderKey(type, entity);
    dropGeneratedOperations(type, entities, context);
  }
  for (const entity of entities.values()) orderByKeys(entity, entities, context);
  context.into.entities.push(...entities.values());
  for (const type of context.model.classes.filter((candidate) => !entities.has(candidate))) {
    const parent = context
      .parentsOf(type)
      .map((reference) => context.classOf(reference))
      .find((candidate) => context.is(candidate, 'entity'));
    if (parent)
      refuseGeneralization(
        type.name,
        `${type.name.value} extends the entity ${parent.name.value}, so it must be an entity too`,
        context,
      );
  }
}

function readEntity(type: UmlClass, context: UmlContext): EntityDeclaration {
  const { name, attributes } = type;
  const finders = type.operations.filter((operation) => takeStereotype(operation, 'FinderMethod') || operation.isQuery);
  const parent = parentOf(type, context);
  const mappedSuperclass = context.mappedSuperclasses.has(type);
  const inheritance =
    context.choiceTag(type, 'persistence_inheritance', STRATEGIES) ??
    (context.readsAllTags ? context.choiceTag(type, 'hibernate_inheritance', HIBERNATE_STRATEGIES) : undefined) ??
    HIBERNATE_STRATEGIES[context.setting('hibernateInheritanceStrategy').toUpperCase()];
  const hasChildren = context.model.generalizations.some(({ parent: { id } }) => id === type.id);
  const isRoot = !mappedSuperclass && (!parent || context.mappedSuperclasses.has(parent));
  return {
    name,
    package: context.packageOf(type),
    table: takeTag(type, 'persistence_table')?.value ?? tableName(sqlWords(name.value, context), context),
    extends: parent && context.qualifiedName(parent, name),
    traits: {
      documentation: type.documentation,
      abstract: type.abstract,
      mappedSuperclass,
      inheritance: isRoot && hasChildren ? inheritance : undefined,
      hasDao: true,
    },
    fields: attributes
      .filter((attribute) => !attribute.static)
      .flatMap((attribute) => spreadKey(attribute, context))
      .map((attribute) => readAttribute(attribute, context)),
    constants: attributes
      .filter((attribute) => attribute.static)
      .map((attribute) => readConstant(attribute, context))
      .filter(isDefined),
    indexes: readIndexes(type, context),
    finders: finders.map((operation) => readFinder(operation, type, context)),
    operations: type.operations
      .filter((operation) => !finders.includes(operation))
      .map((operation) => readOperation(operation, type, context)),
    listeners: takeStereotype(type, 'Listener')
      ? [plainText(`${context.qualifiedName(type).value}Listener`, name.span)]
      : [],
  };
}

/** An embedded value that is the identifier gives the entity its attributes as a composite key. */
function spreadKey(attribute: UmlProperty, context: UmlContext): UmlProperty[] {
  const type = context.classOf(attribute.type);
  if (!attribute.stereotypes.has('Identifier') || !context.is(type, 'embedded')) return [attribute];
  context.warn(
    attribute.name,
    `the attributes of ${type.name.value} become the key, in place of "${attribute.name.value}"`,
  );
  attribute.stereotypes.delete('Identifier');
  return type.attributes
    .filter((part) => !part.static)
    .map((part) => ({ ...part, stereotypes: new Set(['Identifier']) }));
}

function parentOf(type: UmlClass, context: UmlContext): UmlClass | undefined {
  const parents = context.parentsOf(type).flatMap((reference) => {
    const parent = context.classOf(reference);
    if (context.is(parent, 'entity')) return [parent];
    const written = context.classOf(reference)?.name.value ?? reference.name ?? 'a class outside the model';
    refuseGeneralization(
      type.name,
      `${type.name.value} extends ${written}, which is no entity or mapped superclass`,
      context,
    );
    return [];
  });
  if (parents.length > 1)
    context.diagnostics.report(
      'invalid-inheritance',
      type.name.span,
      `${type.name.value} extends more than one entity`,
    );
  return parents[0];
}

function refuseGeneralization(at: Text, message: string, context: UmlContext): void {
  if (!context.isOn('enforceEntityGeneralization')) context.warn(at, `${message}; the generalization is left out`);
  else
    context.diagnostics.report(
      'invalid-inheritance',
      at.span,
      message,
      'or set the property enforceEntityGeneralization to false',
    );
}

/** Of entities that would share a table, the first by qualified name keeps it. */
function separateTables(entities: Map<UmlClass, EntityDeclaration>, context: UmlContext): void {
  const wanted = new Set([...entities.values()].map(({ table }) => table.toUpperCase()));
  const taken = new Set<string>();
  const stored = [...entities].filter(([type]) => !context.mappedSuperclasses.has(type));
  for (const [type, entity] of stored.sort(([a], [b]) =>
    compareText(context.qualifiedName(a).value, context.qualifiedName(b).value),
  )) {
    if (taken.has(entity.table.toUpperCase())) {
      const prefixed = [
        ...type.package
          .split('.')
          .slice(-2)
          .map((part) => sqlWords(part, context)),
        entity.table,
      ]
        .filter(Boolean)
        .join('_');
      entity.table = freeName(prefixed, (name) => wanted.has(name.toUpperCase()) || taken.has(name.toUpperCase()));
      context.warn(
        type.name,
        'another entity has this table, so this one is prefixed with its package',
        'name it with andromda_persistence_table',
      );
    }
    taken.add(entity.table.toUpperCase());
  }
}

function completeKey(
  type: UmlClass,
  entity: EntityDeclaration,
  entities: Map<UmlClass, EntityDeclaration>,
  context: UmlContext,
): void {
  const key = entity.fields.filter(({ traits }) => traits.id);
  const isAssigned =
    type.tags.get('hibernategeneratorclass')?.values[0]?.value === 'assigned' &&
    takeTag(type, 'hibernate_generator_class');
  if (key.length > 1 || isAssigned) for (const part of key) part.generator = undefined;
  const lineage = context.lineage(type);
  const hasKey = lineage.some((each) => entities.get(each)?.fields.some(({ traits }) => traits.id));
  const isRoot = lineage.filter((each) => !context.mappedSuperclasses.has(each)).at(-1) === type;
  for (const part of isRoot || context.mappedSuperclasses.has(type) ? [] : key) {
    context.warn(
      part.name,
      `${type.name.value} has the key of the entity that it extends; its own identifiers are plain attributes`,
    );
    [part.traits.id, part.generator] = [false, undefined];
  }
  if (hasKey || !isRoot || !context.isOn('allowDefaultIdentifiers')) return;
  const name = context.defaultKeyName(type);
  const keyType = scalarNamed(context.setting('defaultIdentifierType')) ?? 'long';
  const namesake = entity.fields.find((field) => field.name.value === name);
  const id: FieldDeclaration = namesake ?? {
    name: plainText(name, type.name.span),
    type: keyType,
    column: columnName(name, context),
    traits: { implicit: true },
  };
  id.traits.id = true;
  id.generator = !isAssigned && (isWholeNumber(id.type) || id.type === 'uuid') ? { strategy: 'auto' } : undefined;
  if (!namesake) entity.fields.unshift(id);
}

/** The order of a key's parts is the order of the columns that refer to it. */
function orderKey(type: UmlClass, entity: EntityDeclaration): void {
  const written = takeTag(type, 'persistence_joincolumn_order');
  if (!written) return;
  const order = splitText(written).map(({ value }) => value.toUpperCase());
  const position = ({ column = '', name }: FieldDeclaration): number => {
    const index = order.findIndex((listed) => [column.toUpperCase(), name.value.toUpperCase()].includes(listed));
    return index < 0 ? order.length : index;
  };
  entity.fields.sort((a, b) => position(a) - position(b));
}

function orderByKeys(
  { fields }: EntityDeclaration,
  entities: Map<UmlClass, EntityDeclaration>,
  context: UmlContext,
): void {
  for (const field of fields.filter(({ orderBy }) => orderBy?.some((by) => by.field.value === KEY))) {
    const target = [...entities.keys()].find((type) => context.qualifiedName(type).value === field.ref?.value);
    const key = (target ? context.lineage(target) : []).flatMap(
      (type) => entities.get(type)?.fields.filter(({ traits }) => traits.id) ?? [],
    );
    field.orderBy = field.orderBy?.flatMap((by) =>
      by.field.value === KEY ? key.map(({ name }) => ({ ...by, field: plainText(name.value, by.field.span) })) : [by],
    );
  }
}

/** Models often draw the accessors and the methods of `Object` that every entity gets. */
function dropGeneratedOperations(
  type: UmlClass,
  entities: Map<UmlClass, EntityDeclaration>,
  context: UmlContext,
): void {
  const fields = context.lineage(type).flatMap((each) => entities.get(each)?.fields ?? []);
  const generated = [
    'toString 0',
    'hashCode 0',
    'equals 1',
    ...fields.flatMap(({ name }) => [`${getterName(name.value)} 0`, `${setterName(name.value)} 1`]),
  ];
  const entity = guaranteed(entities.get(type), 'the entity of a class');
  const drawn = entity.operations.filter(({ name, parameters }) =>
    generated.includes(`${name.value} ${parameters.length}`),
  );
  for (const { name } of drawn) context.warn(name, 'operations that every entity has already are left out');
  entity.operations = entity.operations.filter((operation) => !drawn.includes(operation));
}
