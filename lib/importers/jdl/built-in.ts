import type { Relationship } from '../../languages/jdl/syntax.js';
import type { FieldType } from '../../model/types.js';
import type { Attributes, FieldDescription } from '../../writers/descriptions.js';

function field(name: string, type: FieldType, attributes: Attributes): FieldDescription {
  return { name, type, attributes, supplied: true };
}

/** The entities that every JHipster application has, each with those of its fields that are not about logging in. */
export const BUILT_IN = new Map<string, () => FieldDescription[]>([
  [
    'User',
    () => [
      field('login', 'string', { required: 'true', unique: 'true', length: '50' }),
      field('firstName', 'string', { length: '50' }),
      field('lastName', 'string', { length: '50' }),
      field('email', 'string', { unique: 'true', length: '254' }),
    ],
  ],
  ['Authority', () => [field('name', 'string', { id: 'true', length: '50' })]],
]);

export const BUILT_IN_NOTE =
  "is an ordinary entity here. Its records are not the application's accounts and roles, which have a screen of their own.";

/** Whether a file means JHipster's entity by this name. It may declare that one too, to give it further fields. */
export function meansBuiltIn(
  name: string,
  declaredFields: string[] | undefined,
  relationships: Relationship[],
): boolean {
  const fields = BUILT_IN.get(name)?.() ?? [];
  const isOnlyBuiltIn = (shownBy?: string): boolean =>
    fields.some((each) => each.name === shownBy && !declaredFields?.includes(each.name));
  return (
    fields.length > 0 &&
    relationships.some(
      ({ from, to, options }) =>
        (from.name.value === name && !declaredFields) ||
        (to.name.value === name &&
          (!declaredFields?.length ||
            isOnlyBuiltIn(from.shownBy?.value) ||
            options.some(({ value }) => value === 'builtInEntity'))),
    )
  );
}
