import { isComputed } from '../../model/calculations.js';
import type { Entity, Field } from '../../model/domain.js';
import { keyLeaves, labelFields } from '../../model/entities.js';
import { isSpeltAsText } from '../../model/native-types.js';
import type { AccessRules } from '../../model/rules.js';
import { javaMember } from '../../support/java-names.js';
import { computedJpql } from '../calculations/jpql.js';
import { readable } from './read-tests.js';

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** JPQL for a record's display name, so that the database can search and sort by it. It leaves out what the user cannot read. */
export function labelExpression(entity: Entity, alias: string, rules: AccessRules, followsRelations = true): string {
  const labels = labelFields(entity).filter((field) => followsRelations || field.kind === 'value');
  const keys = keyLeaves(entity).map((fields) => textOf(fields, alias, rules));
  const shown = labels.map((field) => {
    const [test] = readable(rules, () => alias, entity, field);
    const text = textOf([field], alias, rules);
    return test ? `case when ${test} then ${text}${labels.length === 1 ? ` else ${keys[0] ?? ''}` : ''} end` : text;
  });
  const parts = shown.length > 0 ? shown : keys;
  if (parts.length === 1) return parts.join('');
  return `trim(concat(${parts.map((part) => `coalesce(${part}, '')`).join(", ' ', ")}))`;
}

function textOf(fields: Field[], alias: string, rules: AccessRules): string {
  const field = fields.at(-1);
  const path = isComputed(field)
    ? computedJpql(field, alias)
    : [alias, ...fields.map(({ name }) => javaMember(name))].join('.');
  if (field?.kind === 'toOne') {
    const conditions = [`named = ${path}`, ...readable(rules, () => 'named', field.target)].join(' and ');
    return `(select ${labelExpression(field.target, 'named', rules, false)} from ${field.target.uniqueName} named where ${conditions})`;
  }
  if (field?.type === 'string' && !isSpeltAsText(field)) return path;
  const text = `cast(${path} as String)`;
  const options = field?.kind === 'value' ? field.selection?.options : undefined;
  return options
    ? `case ${text} ${options.map(({ value, title }) => `when ${quoted(value)} then ${quoted(title)}`).join(' ')} end`
    : text;
}
