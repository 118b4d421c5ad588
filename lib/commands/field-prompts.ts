import { memberNameFault, typeNameFault } from '../check/naming.js';
import { qualifiedName } from '../model/entities.js';
import type { Model } from '../model/model.js';
import type { FieldType } from '../model/types.js';
import { capitalize } from '../support/names.js';
import type { NewField } from '../writers/entities.js';
import type { Choice } from './command.js';
import { choicesOf, type Questions } from './questions.js';

const FLAG = '--field';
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

/** A simple name, unless several packages have it. */
export function referenceTo(type: { name: string; package: string }, all: readonly { name: string }[]): string {
  return all.filter(({ name }) => name === type.name).length > 1 ? qualifiedName(type) : type.name;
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
    const names = [...taken, ...fields.map(({ name }) => name)].map((name) => name.toLowerCase());
    const name = await questions.text({
      message: `${fields.length > 0 ? 'Next field' : 'Field name'} (Enter to finish)`,
      flag: FLAG,
      fault: (answer) =>
        answer === ''
          ? undefined
          : names.includes(answer.toLowerCase())
            ? `is a field of ${entityName} already`
            : memberNameFault(answer),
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
      field.attributes[flag] = 'true';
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
  ];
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
  const split = (answer: string): string[] => answer.split(/[\s,]+/).filter(Boolean);
  const options = await questions.text({
    message: 'Its options, such as OPEN, CLOSED',
    flag: FLAG,
    fault: (answer) =>
      split(answer).length === 0
        ? 'names no option'
        : new Set(split(answer)).size < split(answer).length
          ? 'names an option twice'
          : split(answer).map(memberNameFault).find(Boolean),
  });
  field.options = split(options);
}
