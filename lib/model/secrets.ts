import type { Field } from './domain.js';

/** Why the database cannot compare, sort or index the field's values; undefined if it can. */
export function whyOpaque({ name, encrypted, hashed }: Field): string | undefined {
  if (!encrypted && !hashed) return undefined;
  return `"${name}" is ${encrypted ? 'encrypted' : 'hashed'}, so the database cannot compare or sort its values`;
}

/** The fields, and the parts of those that are embedded. */
function withParts(fields: Field[]): Field[] {
  return fields.flatMap((field): Field[] => (field.kind === 'embedded' ? [field, ...field.target.fields] : [field]));
}

export function usesSecrets(entities: readonly { ownFields: Field[] }[], kind: 'encrypted' | 'hashed'): boolean {
  return entities.some(({ ownFields }) => withParts(ownFields).some((field) => field[kind]));
}
