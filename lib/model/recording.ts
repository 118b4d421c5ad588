import { isComputed } from './calculations.js';
import type { Entity, Field, ToManyField } from './domain.js';
import { family, isReadOnly, lineage, ownsItems } from './entities.js';

// What the history of an entity's records holds.

function recordsAllFields(entity: Entity): boolean {
  return lineage(entity).find(({ history }) => history !== undefined)?.history === true;
}

export function keepsHistory(entity: Entity): boolean {
  return !isReadOnly(entity) && (recordsAllFields(entity) || entity.fields.some(({ history }) => history));
}

/** Whether any record that a view of the entity shows has a history. */
export function showsHistory(entity: Entity): boolean {
  return family(entity).some(keepsHistory);
}

/** Why a history cannot hold the field; undefined if it can. */
export function whyUnrecorded(field: Field): string | undefined {
  if (field.transient || field.formula !== undefined) return 'it is not stored';
  if (isComputed(field)) return 'it is computed from other fields';
  if (field.id) return 'a key never changes';
  if (field.version || field.audit || field.implicit) return 'the application keeps it for itself';
  if (field.listOf) return 'it is a list of values';
  if (field.anyValue) return 'it is a value of any type';
  if (field.kind === 'toOne' && field.mappedBy)
    return `the relation belongs to ${field.target.name}.${field.mappedBy.name}`;
  return undefined;
}

/** Each single value that is recorded, as the fields that lead to it. */
export function recordedValues(entity: Entity): Field[][] {
  return valuesAmong(entity.fields, recordsAllFields(entity));
}

export function recordedCollections(entity: Entity): ToManyField[] {
  const all = recordsAllFields(entity);
  return entity.fields.filter((field) => field.kind === 'toMany').filter((field) => isRecorded(field, all));
}

/** Of a collection that only links records, there are none. */
export function recordedItemValues(collection: ToManyField): Field[][] {
  const fields = ownsItems(collection) ? collection.target.fields : [];
  return valuesAmong(
    fields.filter((field) => field !== collection.mappedBy),
    true,
  );
}

function isRecorded(field: Field, byDefault: boolean): boolean {
  return (field.history ?? byDefault) && !whyUnrecorded(field);
}

function valuesAmong(fields: Field[], byDefault: boolean): Field[][] {
  return fields
    .filter((field) => field.kind !== 'toMany' && isRecorded(field, byDefault))
    .flatMap((field) =>
      field.kind === 'embedded' ? valuesAmong(field.target.fields, true).map((part) => [field, ...part]) : [[field]],
    );
}
