import type { Entity, Field, ValueField } from '../../model/domain.js';
import { columnsOf, family, lineage, rootOf } from '../../model/entities.js';
import { joinedName, nameKey } from '../../model/sql-names.js';
import { freeName } from '../../support/names.js';

/**
 * The fields, each file followed by two more that keep its name and its media type. Their names give way to those of
 * `others`, so that no model is refused over a name that it did not write.
 */
export function withFileDetails<F extends Field>(fields: F[], others: Field[] = fields): (F | ValueField)[] {
  return fields.flatMap((field): (F | ValueField)[] => {
    if (!isStoredFile(field)) return [field];
    field.fileDetails = { name: detailOf(field, 'Name', others), type: detailOf(field, 'Type', others) };
    return [field, field.fileDetails.name, field.fileDetails.type];
  });
}

export function addFileDetails(entities: Entity[]): void {
  const declared = new Map(entities.map((entity) => [entity, entity.ownFields]));
  for (const entity of entities.filter(({ ownFields }) => ownFields.some(isStoredFile))) {
    const relatives = family(rootOf(entity));
    const others = [...lineage(entity), ...relatives].flatMap((relative) => declared.get(relative) ?? []);
    entity.ownFields = withFileDetails(entity.ownFields, others);
  }
  for (const entity of entities)
    entity.fields = lineage(entity)
      .reverse()
      .flatMap(({ ownFields }) => ownFields);
}

function isStoredFile(field: Field): field is ValueField {
  const isWritten = !(field.noInsert && field.noUpdate) && !field.noFileDetails && !field.owner?.view;
  return field.type === 'binary' && columnsOf(field).length > 0 && isWritten && !field.password && !field.id;
}

function detailOf(file: ValueField, detail: 'Name' | 'Type', others: Field[]): ValueField {
  const columnOf = (suffix: string): string => joinedName(file.column, suffix);
  const columns = new Set(others.flatMap(columnsOf).map(({ name }) => nameKey(name)));
  const isTaken = (name: string): boolean => others.some((other) => other.name.toLowerCase() === name.toLowerCase());
  const { span, owner, noInsert, noUpdate, protectedAccess } = file;
  return {
    kind: 'value',
    type: 'string',
    name: freeName(`${file.name}File${detail}`, isTaken),
    column: columnOf(freeName(`file_${detail.toLowerCase()}`, (suffix) => columns.has(nameKey(columnOf(suffix))))),
    renamedFrom: file.renamedFrom && `${file.renamedFrom}File${detail}`,
    span,
    owner,
    noInsert,
    noUpdate,
    protectedAccess,
    implicit: true,
    hidden: true,
    readonly: true,
  };
}
