import type { Entity, Field } from '../../model/domain.js';
import { keyLeaves, labelFields } from '../../model/entities.js';
import { isSpeltAsText } from '../../model/native-types.js';
import { javaMember } from '../../support/java-names.js';

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** JPQL for a record's display name, so that the database can search and sort by it. */
export function labelExpression(entity: Entity, alias: string, followsRelations = true): string {
  const labels = labelFields(entity).filter((field) => followsRelations || field.kind === 'value');
  const parts = (labels.length > 0 ? labels.map((field) => [field]) : keyLeaves(entity)).map((fields) =>
    textOf(fields, alias),
  );
  if (parts.length === 1) return parts.join('');
  return `trim(concat(${parts.map((part) => `coalesce(${part}, '')`).join(", ' ', ")}))`;
}

function textOf(fields: Field[], alias: string): string {
  const path = [alias, ...fields.map(({ name }) => javaMember(name))].join('.');
  const field = fields.at(-1);
  if (field?.kind === 'toOne')
    return `(select ${labelExpression(field.target, 'named', false)} from ${field.target.uniqueName} named where named = ${path})`;
  if (field?.type === 'string' && !isSpeltAsText(field)) return path;
  const text = `cast(${path} as String)`;
  const options = field?.kind === 'value' ? field.selection?.options : undefined;
  return options
    ? `case ${text} ${options.map(({ value, title }) => `when ${quoted(value)} then ${quoted(title)}`).join(' ')} end`
    : text;
}
