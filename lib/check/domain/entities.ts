import { describeSpan } from '../../diagnostics/source.js';
import type { EmbeddableDeclaration, EntityDeclaration, FieldDeclaration } from '../../model/declarations.js';
import type { Entity, Field, ValueField } from '../../model/domain.js';
import { isGenerated, isIdentity, lineage, rootOf, strategyOf } from '../../model/entities.js';
import { sqlName } from '../../model/sql-names.js';
import { groupBy } from '../../support/collections.js';
import { getterName } from '../../support/java-names.js';
import { freeName, pascalCase } from '../../support/names.js';
import type { LinkContext } from '../context.js';
import { packageOr, isTypeName, Namespace } from '../naming.js';
import { linkField, linkGenerator } from './fields.js';
import { withFileDetails } from './file-details.js';
import { checkReadOnly, numberRows } from './read-only.js';

/** JPQL would not read these as the name of an entity. */
const JPQL_WORDS = ['null', 'true', 'false', 'from'];

/** The declaration behind each entity and field, for the phases that need all of them to exist first. */
export interface Origins {
  entities: Map<Entity, EntityDeclaration>;
  fields: Map<Field, FieldDeclaration>;
}

export function linkEmbeddable(
  { name, package: written, documentation, fields }: EmbeddableDeclaration,
  context: LinkContext,
): void {
  const { diagnostics } = context;
  const owner = packageOr(written, context.classNames.entityPackage, diagnostics);
  if (
    !isTypeName(name, 'embeddable', diagnostics) ||
    !context.classes.claim(`${owner}.${name.value}`, name.span, `a class "${name.value}"`)
  )
    return;
  if (fields.length === 0) diagnostics.report('invalid-field', name.span, `${name.value} has no fields`);
  const names = new Namespace(diagnostics, true);
  const values = fields.flatMap((declaration): ValueField[] => {
    const { name, type, traits } = declaration;
    if (
      type === 'embedded' ||
      type.includes('-to-') ||
      traits.id ||
      traits.version ||
      traits.transient ||
      declaration.computed ||
      declaration.numbering ||
      traits.formula
    ) {
      diagnostics.report(
        'invalid-field',
        name.span,
        `an embeddable holds only plain stored values, which "${name.value}" is not`,
      );
      return [];
    }
    const field =
      names.claim(getterName(name.value), name.span, `a field "${name.value}"`) &&
      linkField(declaration, undefined, context);
    return field && field.kind === 'value' ? [field] : [];
  });
  const stored = context.settings.migrations ? withFileDetails(values) : values;
  context.embeddables.add({ name: name.value, span: name.span, package: owner, documentation, fields: stored });
}

/** Entities with their parents, fields and keys. */
export function linkEntities(declarations: EntityDeclaration[], context: LinkContext): Origins {
  const origins: Origins = { entities: new Map(), fields: new Map() };
  for (const declaration of declarations) {
    const entity = createEntity(declaration, context);
    if (entity) origins.entities.set(entity, declaration);
  }
  giveUniqueNames(context);
  const orphans = new Set(
    [...origins.entities]
      .filter(([entity, declaration]) => !linkParent(entity, declaration, context))
      .map(([entity]) => entity),
  );
  const parentsFirst = [...origins.entities].sort(([a], [b]) => lineage(a).length - lineage(b).length);
  for (const [entity, declaration] of parentsFirst) {
    if (strategyOf(entity) === 'single-table') entity.table = rootOf(entity).table;
    const complete = linkFields(entity, declaration, origins, context) && !declaration.incomplete;
    if (!complete || (entity.parent && orphans.has(entity.parent))) orphans.add(entity);
    numberRows(entity);
    checkIdentity(entity, origins, context);
    checkKey(entity, orphans.has(entity), context);
  }
  for (const entity of origins.entities.keys()) checkReadOnly(entity, context.diagnostics);
  for (const entity of origins.entities.keys()) breakKeyCycle(entity, [], context);
  return origins;
}

function createEntity(declaration: EntityDeclaration, context: LinkContext): Entity | undefined {
  const { name, traits } = declaration;
  const { diagnostics } = context;
  const owner = packageOr(declaration.package, context.classNames.entityPackage, diagnostics);
  if (
    !isTypeName(name, 'entity', diagnostics) ||
    !context.classes.claim(`${owner}.${name.value}`, name.span, `an entity "${name.value}"`)
  )
    return undefined;
  const entity: Entity = {
    name: name.value,
    ...traits,
    span: name.span,
    package: owner,
    uniqueName: name.value,
    table: sqlName(declaration.table),
    children: [],
    interfaces: [],
    ownFields: [],
    fields: [],
    key: [],
    joinTables: new Map(),
    indexes: [],
    finders: [],
    operations: [],
    serviceOperations: [],
    constants: [],
    listeners: [],
  };
  context.entities.add(entity);
  return entity;
}

/** Of several entities with one name, one keeps it (that of the default package, or the first) and the others take a prefix. */
function giveUniqueNames({ entities, classNames }: LinkContext): void {
  const taken = new Set([...entities.all.map(({ name }) => name.toLowerCase()), ...JPQL_WORDS]);
  for (const [name, namesakes] of groupBy(entities.all, (entity) => entity.name.toLowerCase())) {
    const keeper = JPQL_WORDS.includes(name)
      ? undefined
      : (namesakes.find((entity) => entity.package === classNames.entityPackage) ?? namesakes[0]);
    for (const entity of namesakes.filter((namesake) => namesake !== keeper)) {
      const prefix =
        entity.package.split('.').findLast((part) => !/^(db|entity|entities|model|domain)$/.test(part)) ?? '';
      entity.uniqueName = freeName(pascalCase(prefix) + entity.name, (candidate) => taken.has(candidate.toLowerCase()));
      taken.add(entity.uniqueName.toLowerCase());
    }
  }
}

/** False if the entity names a parent that it cannot have. */
function linkParent(entity: Entity, { extends: name }: EntityDeclaration, context: LinkContext): boolean {
  if (!name) return true;
  const parent = context.entities.resolve(name, entity.package);
  if (!parent) return false;
  const fault = lineage(parent).includes(entity)
    ? `${entity.name} would extend itself`
    : entity.mappedSuperclass &&
      !parent.mappedSuperclass &&
      'a mapped superclass can only extend another mapped superclass';
  if (fault) {
    context.diagnostics.report('invalid-inheritance', name.span, fault);
    return false;
  }
  if (entity.inheritance && !parent.mappedSuperclass) {
    context.diagnostics.report(
      'not-applied',
      entity.span,
      'only the root of a hierarchy chooses the inheritance strategy',
    );
  }
  entity.parent = parent;
  parent.children.push(entity);
  return true;
}

/** False if a field was refused. */
function linkFields(entity: Entity, declaration: EntityDeclaration, origins: Origins, context: LinkContext): boolean {
  const { diagnostics } = context;
  const inherited = entity.parent?.fields ?? [];
  const names = new Namespace(diagnostics, true);
  let complete = true;
  for (const declared of declaration.fields) {
    const { name, type, traits } = declared;
    const above = inherited.find((field) => getterName(field.name) === getterName(name.value));
    if (above && !traits.implicit) {
      const message = `${entity.name} inherits "${name.value}" from ${above.owner?.name ?? ''}, so it cannot declare it again`;
      diagnostics.report(
        above.type === type ? 'not-applied' : 'duplicate-name',
        name.span,
        message,
        `the first is at ${describeSpan(above.span)}`,
      );
    }
    if (above || !names.claim(getterName(name.value), name.span, `a field "${name.value}"`)) continue;
    const field = linkField(declared, entity, context);
    if (field) {
      entity.ownFields.push(field);
      origins.fields.set(field, declared);
    } else complete = false;
  }
  entity.fields = [...inherited, ...entity.ownFields];
  entity.key = entity.fields.flatMap((field) =>
    field.id && (field.kind === 'value' || field.kind === 'toOne') ? [field] : [],
  );
  return complete;
}

/** Hibernate takes an identity only as the whole key, and several tables would each count for themselves. */
function checkIdentity(entity: Entity, origins: Origins, { diagnostics }: LinkContext): void {
  const field = entity.key.find(isIdentity);
  if (field?.kind !== 'value' || rootOf(entity) !== entity) return;
  const isSpread = strategyOf(entity) === 'table-per-class';
  if (entity.key.length === 1 && !isSpread) return;
  const message = `an identity cannot be ${isSpread ? 'the key of a table-per-class hierarchy' : 'part of a composite key'}`;
  if (!origins.fields.get(field)?.generator?.wasSequence)
    return diagnostics.report('invalid-field', field.span, message, 'use generator="sequence"');
  diagnostics.report('not-applied', field.span, `${message}, so "${field.name}" is drawn from a sequence`);
  field.generator = linkGenerator({ strategy: 'auto' }, field, field.owner?.table ?? '');
}

function checkKey(entity: Entity, incomplete: boolean, { diagnostics }: LinkContext): void {
  const root = rootOf(entity);
  for (const field of entity.ownFields.filter(({ id, version }) => (id || version) && root !== entity)) {
    diagnostics.report(
      'invalid-inheritance',
      field.span,
      `the key and the version of ${entity.name} are those of ${root.name}`,
    );
  }
  const [, secondVersion] = entity.fields.filter(({ version }) => version);
  if (secondVersion)
    diagnostics.report('invalid-field', secondVersion.span, `${entity.name} has more than one version`);
  const [, secondGenerated] = entity.key.filter(isGenerated);
  if (secondGenerated)
    diagnostics.report('invalid-field', secondGenerated.span, 'only one part of a key can be generated');
  if (entity.key.length === 0 && root === entity && !entity.mappedSuperclass && !incomplete) {
    const hint = entity.fields.some(({ name }) => name === 'id')
      ? 'add id="true" to the field "id"'
      : `add <long name="id" id="true"><sequence name="${entity.name.toUpperCase()}_SEQ"/></long>`;
    diagnostics.report('missing-key', entity.span, `${entity.name} has no field with id="true"`, hint);
  }
}

function breakKeyCycle(entity: Entity, trail: Entity[], context: LinkContext): void {
  for (const field of entity.key) {
    if (field.kind !== 'toOne') continue;
    if (![...trail, entity].includes(field.target)) breakKeyCycle(field.target, [...trail, entity], context);
    else {
      context.diagnostics.report('invalid-relation', field.span, `the key of ${entity.name} would contain itself`);
      entity.key = entity.key.filter((part) => part !== field);
    }
  }
}
