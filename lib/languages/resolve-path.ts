import type { Diagnostics } from '../diagnostics/diagnostics.js';
import type { Text } from '../diagnostics/source.js';
import type { Embeddable, Entity, Field } from '../model/domain.js';

/** What a dot after the field leads into. */
export function holderAfter(field: Field): Entity | Embeddable | undefined {
  return field.kind === 'value' ? undefined : field.target;
}

export function findField(holder: Entity | Embeddable, name: Text, diagnostics: Diagnostics): Field | undefined {
  const fields: Field[] = holder.fields;
  const field = fields.find((candidate) => candidate.name === name.value);
  if (!field) diagnostics.unknown(`${holder.name} has no field`, name, fields);
  return field;
}

/** Follows `a.b.c` from an entity. Only the last field may be a collection, unless `throughCollections`. */
export function resolveFields(
  entity: Entity,
  names: Text[],
  diagnostics: Diagnostics,
  throughCollections = false,
): Field[] | undefined {
  const fields: Field[] = [];
  for (const name of names) {
    const previous = fields.at(-1);
    const holder = previous ? holderAfter(previous) : entity;
    const obstacle = previous && obstacleAfter(previous, throughCollections);
    if (obstacle || !holder) {
      diagnostics.report('invalid-path', name.span, `"${name.value}" cannot be reached: ${obstacle ?? ''}`);
      return undefined;
    }
    const field = findField(holder, name, diagnostics);
    if (!field) return undefined;
    fields.push(field);
  }
  return fields;
}

export function obstacleAfter(field: Field, throughCollections = false): string | undefined {
  if (field.kind === 'value') return `"${field.name}" is of type ${field.type}, which has no fields`;
  if (field.transient) return `"${field.name}" is transient`;
  if (field.kind === 'toMany' && !throughCollections)
    return `"${field.name}" is a collection; join it in <from> or use a subquery`;
  return undefined;
}
