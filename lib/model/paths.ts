import { guaranteed } from '../support/collections.js';
import type { Field } from './domain.js';
import type { Path } from './queries.js';

export function lastField(path: Path): Field {
  return guaranteed(path.fields.at(-1), 'the field of a path');
}

/** The names along a path, a join's alias first. */
export function namesOf({ root, fields }: Path): string[] {
  return [...(root.join ? [root.name] : []), ...fields.map(({ name }) => name)];
}

export function rowKey(path: Path): string {
  return namesOf(path).join('_');
}

/** The same value as reached from the record itself. Undefined behind a join that is more than a plain relation. */
export function fieldsFromRecord({ root, fields }: Path): Field[] | undefined {
  if (!root.join) return fields;
  const { path, on } = root.join;
  if (!path || on || path.fields.some((field) => field.kind === 'toMany')) return undefined;
  const head = fieldsFromRecord(path);
  return head && [...head, ...fields];
}

/** The fields that a value is written through. Writing `profile.id` chooses another profile. */
export function writtenFields(path: Path): Field[] | undefined {
  const fields = fieldsFromRecord(path);
  const relation = fields?.at(-2);
  const isTargetKey = relation?.kind === 'toOne' && relation.target.key.length === 1 && fields?.at(-1)?.id;
  return isTargetKey ? fields?.slice(0, -1) : fields;
}
