import type { Entity, RelationField } from '../../lib/model/domain.js';
import { isRelation } from '../../lib/model/entities.js';
import type { RelationType } from '../../lib/model/types.js';
import { UserError } from '../../lib/support/errors.js';

export const MIRRORED: Record<RelationType, RelationType> = {
  'many-to-one': 'one-to-many',
  'one-to-many': 'many-to-one',
  'many-to-many': 'many-to-many',
  'one-to-one': 'one-to-one',
};

/** The relation of that name, if nothing leads back along it. */
export function loneEnd(entity: Entity, name: string | undefined, target?: Entity): RelationField | undefined {
  const field = entity.fields.find((candidate) => candidate.name === name);
  const isLone = field && isRelation(field) && !field.opposite && !field.transient;
  return isLone && field.target === (target ?? field.target) ? field : undefined;
}

/** Those that can be given an inverse. */
export function loneEnds(entity: Entity, target: Entity): RelationField[] {
  return entity.fields
    .flatMap(({ name }) => loneEnd(entity, name, target) ?? [])
    .filter(({ type }) => type !== 'one-to-many');
}

/** Adding the inverse leaves the field that exists, and its stored links, as they are. */
export function checkCompletion(field: RelationField, type: string | undefined, required: boolean | undefined): void {
  const name = `${field.owner?.name ?? ''}.${field.name}`;
  if (field.type === 'one-to-many')
    throw new UserError(
      `${name} stores its links itself. An inverse would have to store them instead, so they would have to move: ` +
        'add a relation with both ends, copy the links in a migration of your own, and then remove this field.',
    );
  if (type && type !== field.type) throw new UserError(`--type: ${name} is a ${field.type}, and stays one.`);
  if (required !== undefined && required !== Boolean(field.required))
    throw new UserError(`--required: ${name} exists already. Change it in its file.`);
}
