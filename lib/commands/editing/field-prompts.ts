import { memberNameFault, typeNameFault } from '../../check/naming.js';
import { referenceTo } from '../../model/entities.js';
import { NOW, parseLiteral } from '../../model/literals.js';
import type { Model } from '../../model/model.js';
import { type FieldType, isNumeric, isOneOf, isTemporal, SCALAR_TYPES } from '../../model/types.js';
import { capitalize } from '../../support/names.js';
import type { NewField } from '../../writers/entities.js';
import type { Choice } from '../command.js';
import { splitList } from './model-editing.js';
import { choicesOf, type Questions } from '../questions.js';

const FLAG = '--field';
const MORE = 'more';
const NEW_SELECTION = '(a new selection)';

const TYPES: [FieldType, string][] = [
  ['string', 'a line of text'],
  ['integer', 'a whole number'],
  ['decimal', 'an amount'],
  ['boolean', 'yes or no'],
  ['date', 'a day'],
  ['datetime', 'a moment'],
  ['enum', 'one of a list of options'],
  ['many-to-one', 'a record of another entity'],
  ['many-to-many', 'several records of another entity'],
  ['text', 'text of any length'],
  ['long', 'a large whole number'],
  ['double', 'a measurement'],
  ['time', 'a time of day'],
  ['binary', 'a file'],
  ['uuid', 'a UUID'],
  ['character', 'one character'],
];

export function fieldNameFault(name: string, entityName: string, taken: string[]): string | undefined {
  return taken.some((other) => other.toLowerCase() === name.toLowerCase())
    ? `is a field of ${entityName} already`
    : memberNameFault(name);
}

/** Asks for one field after another, until an empty name. */
export async function askFields(
  questions: Questions,
  entityName: string,
  taken: string[],
  model: Model,
): Promise<NewField[]> {
  const fields: NewField[] = [];
  for (;;) {
    const names = [...taken, ...fields.map(({ name }) => name)];
    const name = await questions.text({
      message: `${fields.length > 0 ? 'Next field' : 'Field name'} (Enter to finish)`,
      flag: FLAG,
      fault: (answer) => (answer === '' ? undefined : fieldNameFault(answer, entityName, names)),
    });
    if (name === '') return fields;
    const type = await questions.choose({
      message: `Type of ${name}`,
      flag: FLAG,
      choices: TYPES.map(([value, meaning]) => ({ value, name: `${value.padEnd(13)} ${meaning}` })),
    });
    const field: NewField = { name, type, attributes: {} };
    if (type === 'enum') await askSelection(questions, field, entityName, model, fields);
    if (type.includes('-to-')) {
      const targets = model.entities
        .filter(({ mappedSuperclass }) => !mappedSuperclass)
        .map((entity) => referenceTo(entity, model.entities));
      field.attributes.ref = await questions.choose({
        message: `${name} refers to`,
        flag: FLAG,
        default: capitalize(name),
        choices: choicesOf([...new Set([...targets, entityName])]),
      });
    }
    const choices = switchesFor(type);
    for (const flag of choices.length > 0 ? await questions.many({ message: `${name} is`, flag: FLAG, choices }) : [])
      if (flag === MORE) await askRareOptions(questions, field);
      else field.attributes[flag] = 'true';
    fields.push(field);
  }
}

function switchesFor(type: FieldType): Choice[] {
  if (type === 'many-to-many') return [];
  const isShort = !['binary', 'text', 'boolean'].includes(type);
  return [
    { name: 'required', value: 'required' },
    ...(isShort
      ? [
          { name: 'unique', value: 'unique' },
          { name: 'part of the name that pickers show', value: 'display-name' },
        ]
      : []),
    { name: 'more options…', value: MORE },
  ];
}

async function askRareOptions(questions: Questions, { type, attributes }: NewField): Promise<void> {
  const isValue = type !== 'many-to-one';
  const limits = type === 'string' ? ['length'] : isNumeric(type) ? ['min', 'max'] : [];
  for (const name of ['title', 'column', ...(isValue && type !== 'binary' ? ['default'] : []), ...limits]) {
    const literal =
      name === 'length'
        ? 'integer'
        : isOneOf(SCALAR_TYPES, type) && name !== 'title' && name !== 'column'
          ? type
          : 'string';
    const isValid = (answer: string): boolean =>
      answer === '' || (answer === NOW && isTemporal(literal)) || parseLiteral({ type: literal }, answer) !== undefined;
    const fault = (answer: string): string | undefined =>
      isValid(answer) ? undefined : `is not a value of ${literal}`;
    attributes[name] =
      (await questions.text({ message: `${capitalize(name)} (Enter for none)`, flag: FLAG, default: '', fault })) ||
      undefined;
  }
}

async function askSelection(
  questions: Questions,
  field: NewField,
  entityName: string,
  model: Model,
  earlier: NewField[],
): Promise<void> {
  const known = [
    ...model.selections.map((selection) => referenceTo(selection, model.selections)),
    ...earlier.flatMap(({ options, attributes }) => (options && attributes.ref ? [attributes.ref] : [])),
  ];
  field.attributes.ref = await questions.choose({
    message: `Options of ${field.name}`,
    flag: FLAG,
    given: known.length > 0 ? undefined : NEW_SELECTION,
    choices: choicesOf([NEW_SELECTION, ...known]),
  });
  if (field.attributes.ref !== NEW_SELECTION) return;
  field.attributes.ref = await questions.text({
    message: 'Name of the selection',
    flag: FLAG,
    default: entityName + capitalize(field.name),
    fault: (answer) => (known.includes(answer) ? 'exists already' : typeNameFault(answer)),
  });
  field.options = await askOptions(questions, FLAG);
}

export async function askOptions(
  questions: Questions,
  flag: string,
  given?: string,
  taken: string[] = [],
): Promise<string[]> {
  const fault = (answer: string): string | undefined => {
    const all = [...taken, ...splitList(answer)];
    if (all.length === taken.length) return 'names no option';
    return new Set(all).size < all.length
      ? 'names an option twice'
      : splitList(answer).map(memberNameFault).find(Boolean);
  };
  return splitList(await questions.text({ message: 'Its options, such as OPEN, CLOSED', flag, given, fault }));
}
