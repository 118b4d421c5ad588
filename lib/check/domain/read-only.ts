import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Entity, ValueField } from '../../model/domain.js';
import { isNumbered, isReadOnly, isRelation, strategyOf } from '../../model/entities.js';
import { freeName } from '../../support/names.js';

/** JPA and the screens need a key, so a read-only entity that has none gets the number of each row as it is read. */
export function numberRows(entity: Entity): void {
  if (entity.key.length > 0 || !isReadOnly(entity) || entity.mappedSuperclass || strategyOf(entity)) return;
  const isTaken = (name: string): boolean => entity.fields.some((field) => field.name === name);
  const number: ValueField = {
    kind: 'value',
    type: 'long',
    name: freeName('rowNumber', isTaken),
    column: 'ivif_row',
    generator: { strategy: 'row' },
    span: entity.span,
    owner: entity,
    id: true,
    implicit: true,
  };
  entity.ownFields.unshift(number);
  entity.fields.unshift(number);
  entity.key = [number];
}

export function checkReadOnly(entity: Entity, diagnostics: Diagnostics): void {
  if (entity.view && (entity.mappedSuperclass || strategyOf(entity)))
    diagnostics.report('invalid-inheritance', entity.span, `${entity.name} is a view, and so part of no hierarchy`);
  for (const field of entity.ownFields.filter(isRelation)) {
    const keyless = [field.target, ...(field.kind === 'toMany' ? [entity] : [])].find(isNumbered);
    if (keyless)
      diagnostics.report(
        'invalid-relation',
        field.span,
        `"${field.name}" needs the key of ${keyless.name}, which has none`,
        'add id="true" to the fields that tell its records apart',
      );
  }
}
