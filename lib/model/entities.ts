import type { Entity, Field, KeyColumn, RelationField, ToManyField } from './domain.js';
import type { InheritanceStrategy } from './types.js';

export function qualifiedName(type: { package: string; name: string }): string {
  return `${type.package}.${type.name}`;
}

/** A simple name, unless several packages have it. */
export function referenceTo(type: { name: string; package: string }, all: readonly { name: string }[]): string {
  return all.filter(({ name }) => name === type.name).length > 1 ? qualifiedName(type) : type.name;
}

export function isRelation(field: Field): field is RelationField {
  return field.kind === 'toOne' || field.kind === 'toMany';
}

/** The entity and its ancestors, nearest first. */
export function lineage(entity: Entity): Entity[] {
  return entity.parent ? [entity, ...lineage(entity.parent)] : [entity];
}

/** The entity and all that extends it. */
export function family(entity: Entity): Entity[] {
  return [entity, ...entity.children.flatMap(family)];
}

/** The top of the entity's hierarchy, mapped superclasses aside. */
export function rootOf(entity: Entity): Entity {
  return lineage(entity).findLast((ancestor) => !ancestor.mappedSuperclass) ?? entity;
}

/** Undefined for an entity that stands alone. */
export function strategyOf(entity: Entity): InheritanceStrategy | undefined {
  const root = rootOf(entity);
  if (root.mappedSuperclass || root.children.length === 0) return undefined;
  return root.inheritance ?? 'single-table';
}

/** Its own fields, and those of the mapped superclasses directly above it. */
export function mappedFields(entity: Entity): Field[] {
  return entity.parent?.mappedSuperclass ? [...mappedFields(entity.parent), ...entity.ownFields] : entity.ownFields;
}

export function versionOf(entity: Entity): Field | undefined {
  return entity.fields.find((field) => field.version);
}

export function hasCompositeKey(entity: Entity): boolean {
  return entity.key.length > 1 || entity.key.some((field) => field.kind === 'toOne');
}

/**
 * The one-to-one that is an entity's whole key, if its target refers back: Hibernate cannot load that end through an id
 * class. An entity that is part of another's key cannot do without its id class, though.
 */
export function sharedKeyOf(entity: Entity, entities: readonly Entity[]): Field | undefined {
  const [field, ...others] = entity.key;
  if (field?.kind !== 'toOne' || others.length > 0) return undefined;
  const isReferredBack = field.target.fields.some((other) => other.kind === 'toOne' && other.mappedBy === field);
  const holdsIt = (part: Field): boolean => part.kind === 'toOne' && rootOf(part.target) === rootOf(entity);
  return isReferredBack && !entities.some(({ key }) => key.some(holdsIt)) ? field : undefined;
}

/** The plain values that make up the key, each as the fields that lead to it. */
export function keyLeaves(entity: Entity): Field[][] {
  return entity.key.flatMap((field) =>
    field.kind === 'toOne' ? keyLeaves(field.target).map((leaf) => [field, ...leaf]) : [[field]],
  );
}

export function keyColumns(entity: Entity): KeyColumn[] {
  return entity.key.flatMap((field) => columnsOf(field));
}

/** The columns that a field takes in its entity's table. */
export function columnsOf(field: Field): KeyColumn[] {
  if (field.transient || field.formula !== undefined || field.kind === 'toMany') return [];
  if (field.kind === 'value') return field.computed ? [] : [{ name: field.column, field }];
  if (field.kind === 'embedded') return field.columns;
  return field.joinColumns.map(({ name, referenced }) => ({ name, field: referenced.field }));
}

/** The fields that name a record for people: those marked, or else the likeliest text. Empty means the key. */
export function labelFields(entity: Entity): Field[] {
  const usable = entity.fields.filter(
    (field) => !field.transient && !field.password && !field.encrypted && field.type !== 'binary',
  );
  const marked = usable.filter((field) => field.displayName && (field.kind === 'value' || field.kind === 'toOne'));
  if (marked.length > 0) return marked;
  const texts = usable.filter((field) => field.type === 'string' && !field.hidden && !field.implicit);
  const likeliest = ['name', 'title', 'label', 'code'].flatMap((name) => texts.filter((field) => field.name === name));
  return [...likeliest, ...texts].slice(0, 1);
}

export function isGenerated(field: Field): boolean {
  return field.kind === 'value' && field.generator !== undefined;
}

export function isIdentity(field: Field): boolean {
  return field.kind === 'value' && field.generator?.strategy === 'identity';
}

export function isRowNumber(field: Field): boolean {
  return field.kind === 'value' && field.generator?.strategy === 'row';
}

/** Whether it has no key but the numbers of its rows. */
export function isNumbered(entity: Entity): boolean {
  return entity.key.some(isRowNumber);
}

export function isAutoNumbered(field: Field): boolean {
  return field.kind === 'value' && field.numbering !== undefined;
}

export function isReadOnly(entity: Entity): boolean {
  return lineage(entity).some(({ readonly, view }) => readonly === true || view === true);
}

/** Why no screen can change the field; undefined if one can. */
export function whyReadOnly(field: Field): string | undefined {
  if (field.owner && isReadOnly(field.owner)) return `${field.owner.name} is read-only`;
  if (field.version) return 'it is the version';
  if (isGenerated(field)) return 'it is a generated key';
  if (field.formula !== undefined || (field.kind === 'value' && (field.body ?? field.computed)))
    return 'it is computed';
  if (field.kind === 'value' && field.numbering && !field.numbering.optional) return 'it is numbered';
  if (field.readonly || field.audit) return 'it is read-only';
  if (field.noInsert && field.noUpdate) return 'it is neither insertable nor updatable';
  if (field.kind !== 'toOne' || field.transient) return undefined;
  if (field.mappedBy) return `the relation belongs to ${field.target.name}.${field.mappedBy.name}`;
  if (field.joinColumns.some((column) => column.insertable || column.updatable)) return undefined;
  return 'its <join-column> is read-only unless it says insertable="true" updatable="true"';
}

/** Whether a record cannot be created without a value from its creator. */
export function needsValue(field: Field): boolean {
  if (
    field.kind === 'toMany' ||
    field.listOf ||
    field.anyValue ||
    field.noInsert ||
    (field.kind === 'value' && field.default !== undefined)
  )
    return false;
  return field.id ? !isGenerated(field) : isChecked(field);
}

/** Whether `required` is enforced when a record is saved: not where only the database supplies the value. */
export function isChecked(field: Field): boolean {
  if (!field.required || field.noInsert || field.databaseDefault || field.kind === 'toMany') return false;
  if (isAutoNumbered(field)) return false;
  return whyReadOnly({ ...field, readonly: false, owner: undefined }) === undefined;
}

/** Whether the records of a collection are parts of their owner, created and removed with it. */
export function ownsItems(field: ToManyField): boolean {
  if (field.type !== 'one-to-many') return false;
  const persists = field.cascade?.some((cascade) => cascade === 'all' || cascade === 'persist');
  return Boolean(persists || field.orphanRemoval || field.mappedBy?.required || field.mappedBy?.id);
}
