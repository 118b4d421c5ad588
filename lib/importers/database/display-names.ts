import { words } from '../../support/names.js';
import type { FieldDescription } from '../../writers/descriptions.js';

/** The fields that people are likeliest to know a record by. Where no text looks like a name, that is its key. */
export function displayFields(entity: string, fields: FieldDescription[]): FieldDescription[] {
  const texts = fields.filter(
    ({ type, attributes }) => type === 'string' && !attributes.password && !attributes.insertable,
  );
  const matching = (pattern: string): FieldDescription[] =>
    texts.filter(({ name }) => new RegExp(`^(${pattern})$`, 'iu').test(name)).slice(0, 1);
  const own = `(${entity}|${words(entity).at(-1) ?? entity})`;
  const person = [...matching('(first|given|fore)name'), ...matching('(last|family|sur)name')];
  const isNamed = ({ name, attributes }: FieldDescription): boolean =>
    /(name|title)$/i.test(name) && attributes.required === 'true';
  const guesses = [
    matching(`${own}?(display|full)?name`),
    person.length === 2 ? person : [],
    matching(`${own}|${own}?(title|label|subject|caption|username|login)`),
    texts.filter(isNamed).slice(0, 1),
    matching(`${own}?(code|number|no|email|slug|desc|description)`),
    texts.filter(({ attributes }) => attributes.unique && attributes.required).slice(0, 1),
  ];
  return guesses.find((guess) => guess.length > 0) ?? fields.filter(({ attributes }) => attributes.id);
}
