import type { Entity, Field } from '../../model/domain.js';
import { isRelation } from '../../model/entities.js';
import type { Path } from '../../model/queries.js';
import type { AccessRules } from '../../model/rules.js';
import { javaMember } from '../../support/java-names.js';

/** The JPQL in place of which the runtime writes the user's rules. Nothing, if there are none on the matter. */
export function readable(rules: AccessRules, record: () => string, entity: Entity, field?: Field): string[] {
  if (!rules.concern(entity, field)) return [];
  return [`readable(${[record(), entity.uniqueName, ...(field ? [javaMember(field.name)] : [])].join(', ')})`];
}

/**
 * What must hold for the user to read the end of a path: each field on the way, and each record but the query's own.
 * `nameOf` gives JPQL for the record at the end of a path. `end` is that record, where a join has given it an alias.
 */
export function readTests(rules: AccessRules, path: Path, nameOf: (record: Path) => string, end?: Path): string[] {
  const { root, fields } = path;
  const upTo = (length: number): Path => ({ root, fields: fields.slice(0, length) });
  const test = (record: Path, entity: Entity, field?: Field): string[] =>
    readable(rules, () => nameOf(record), entity, field);

  const tests = root.join?.path ? readTests(rules, root.join.path, nameOf, upTo(0)) : [];
  if (root.join && !root.join.path) tests.push(...test(upTo(0), root.entity));
  let entity = root.entity;
  for (const [index, field] of fields.entries()) {
    tests.push(...test(upTo(index), entity, field));
    if (!isRelation(field)) break;
    entity = field.target;
    const target = (index === fields.length - 1 ? end : undefined) ?? (field.kind === 'toOne' && upTo(index + 1));
    if (!target) break;
    tests.push(...test(target, entity), ...(field.mappedBy ? test(target, entity, field.mappedBy) : []));
  }
  return tests;
}
