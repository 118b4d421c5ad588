import pluralize from 'pluralize';
import { typeNameFault } from '../../lib/check/naming.js';
import type { Choice } from '../../lib/commands/command.js';
import { askOptions, fieldNameFault } from '../../lib/commands/editing/common-questions.js';
import { parseFieldFlag } from '../../lib/commands/editing/field-flag.js';
import { choicesOf, explained, type Questions } from '../../lib/commands/questions.js';
import { referenceTo } from '../../lib/model/entities.js';
import { NOW, parseLiteral } from '../../lib/model/literals.js';
import type { Model } from '../../lib/model/model.js';
import { parsePattern, PATTERN_FORM } from '../../lib/model/numbering.js';
import { type FieldType, isNumeric, isOneOf, isTemporal, SCALAR_TYPES } from '../../lib/model/types.js';
import { FIELD } from '../../lib/model/vocabulary/fields.js';
import { unique } from '../../lib/support/collections.js';
import { UserError } from '../../lib/support/errors.js';
import { capitalize } from '../../lib/support/names.js';
import type { NewField } from '../../lib/writers/new-field.js';

const MORE = 'more';
const COMPUTED = 'computed';
const NUMBERED = 'numbering';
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

/** Asks for one field after another, until an empty name. An answer may also be a whole field, as `--field` takes it. */
export async function askFields(
  questions: Questions,
  entityName: string,
  taken: string[],
  model: Model,
): Promise<NewField[]> {
  const fields: NewField[] = [];
  const answers = questions.each((count) => ({
    name: 'field',
    message: `${count > 0 ? 'Next field' : 'Field name, or name:type'} (Enter to finish)`,
    fault(answer) {
      const [name = '', type] = answer.split(':');
      const fault = fieldNameFault(name.trim(), entityName, [...taken, ...fields.map((field) => field.name)]);
      return fault ?? (type === undefined ? undefined : faultOfWhole(answer, entityName, model));
    },
  }));
  for await (const answer of answers)
    fields.push(
      answer.includes(':')
        ? parseFieldFlag(answer, entityName, model)
        : await askField(questions, answer, entityName, model, fields),
    );
  return fields;
}

function faultOfWhole(answer: string, entityName: string, model: Model): string | undefined {
  try {
    parseFieldFlag(answer, entityName, model);
    return undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return `is no field: ${error.message.replace(`--field ${answer}: `, '').replace(/\.$/, '')}`;
  }
}

async function askField(
  questions: Questions,
  name: string,
  entityName: string,
  model: Model,
  earlier: NewField[],
): Promise<NewField> {
  const type = await questions.choose({
    name: 'type',
    message: `Type of ${name}`,
    default: 'string',
    choices: explained(TYPES),
  });
  const field: NewField = { name, type, attributes: {} };
  if (type === 'enum') await askSelection(questions, field, entityName, model, earlier);
  if (type.includes('-to-')) {
    const targets = model.entities
      .filter(({ mappedSuperclass }) => !mappedSuperclass)
      .map((entity) => referenceTo(entity, model.entities));
    field.attributes.ref = await questions.choose({
      name: 'ref',
      message: `${name} refers to`,
      default: capitalize(pluralize.singular(name)),
      choices: choicesOf(unique([...targets, entityName])),
    });
  }
  const choices = switchesFor(type);
  for (const flag of choices.length > 0
    ? await questions.many({ name: 'flags', message: `${name} is (Enter for none of these)`, choices })
    : [])
    if (flag === MORE) await askRareOptions(questions, field);
    else if (flag === COMPUTED || flag === NUMBERED) field.attributes[flag] = await askSource(questions, flag, name);
    else field.attributes[flag] = 'true';
  return field;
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
    ...(type === 'string' ? [{ name: 'a password, stored as a hash', value: 'hashed' }] : []),
    ...(isOneOf(FIELD.attributes.encrypted.on, type)
      ? [{ name: 'encrypted in the database', value: 'encrypted' }]
      : []),
    { name: 'more options…', value: MORE },
    ...(isOneOf(SCALAR_TYPES, type) && !['binary', 'character'].includes(type)
      ? [{ name: 'computed from other fields', value: COMPUTED }]
      : []),
    ...(type === 'string' ? [{ name: 'numbered when first saved', value: NUMBERED }] : []),
  ];
}

function askSource(questions: Questions, kind: string, name: string): Promise<string> {
  return kind === COMPUTED
    ? questions.text({ name: kind, message: `${name} is (as in $record.quantity * $record.price)` })
    : questions.text({
        name: kind,
        message: 'Pattern of the numbers',
        default: '{year}-{0000}',
        fault: (answer) => (parsePattern(answer) ? undefined : PATTERN_FORM),
      });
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
      (await questions.text({ name, message: `${capitalize(name)} (Enter for none)`, default: '', fault })) ||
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
    name: 'ref',
    message: `Options of ${field.name}`,
    default: NEW_SELECTION,
    given: known.length > 0 ? undefined : NEW_SELECTION,
    choices: choicesOf([NEW_SELECTION, ...known]),
  });
  if (field.attributes.ref !== NEW_SELECTION) return;
  field.attributes.ref = await questions.text({
    name: 'selection',
    message: 'Name of the selection',
    default: entityName + capitalize(field.name),
    fault: (answer) => (known.includes(answer) ? 'exists already' : typeNameFault(answer)),
  });
  field.options = await askOptions(questions);
}
