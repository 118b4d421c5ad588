import pluralize from 'pluralize';
import type { Entity } from '../model/domain.js';
import type { RelationType } from '../model/types.js';
import { freeName, uncapitalize } from '../support/names.js';
import { addFields, type NewField } from '../writers/entities.js';
import { fieldNameFault } from './editing/field-prompts.js';
import { chooseEntity, editingCommand } from './editing/model-editing.js';

const NONE = 'none';

const MIRRORED: Record<RelationType, RelationType> = {
  'many-to-one': 'one-to-many',
  'one-to-many': 'many-to-one',
  'many-to-many': 'many-to-many',
  'one-to-one': 'one-to-one',
};

export const run = editingCommand(async (editing) => {
  const { args, flags, questions, edit } = editing;
  const from = await chooseEntity(editing, { message: 'From the entity', flag: 'ENTITY', given: args[0] });
  const to = await chooseEntity(editing, { message: 'To the entity', flag: '--to', given: flags.to });
  const [own, other] = [from.entity.name, to.entity.name];
  const meanings: [RelationType, string][] = [
    ['many-to-one', `each ${own} has one ${other}, which many may share`],
    ['one-to-many', `each ${own} has several ${pluralize(other)} of its own`],
    ['many-to-many', `each ${own} has several ${pluralize(other)}, which many may share`],
    ['one-to-one', `each ${own} has one ${other} of its own`],
  ];
  const type = await questions.choose({
    message: 'Kind',
    flag: '--type',
    given: flags.type,
    default: 'many-to-one',
    choices: meanings.map(([value, meaning]) => ({ value, name: `${value.padEnd(13)} ${meaning}` })),
  });

  const suggest = (target: Entity, kind: RelationType, taken: string[]): string =>
    freeName(uncapitalize(kind.endsWith('-many') ? pluralize(target.name) : target.name), (candidate) =>
      taken.includes(candidate),
    );
  const taken = from.entity.fields.map((field) => field.name);
  const name = await questions.text({
    message: `Its field in ${own}`,
    flag: '--name',
    given: flags.name,
    default: suggest(to.entity, type, taken),
    fault: (answer) => fieldNameFault(answer, own, taken),
  });
  const takenThere = [...to.entity.fields.map((field) => field.name), ...(from.entity === to.entity ? [name] : [])];
  const inverse = await questions.text({
    message: `The field that leads back from ${other} ("${NONE}" for none)`,
    flag: '--inverse',
    given: flags.inverse,
    default: type === 'one-to-many' ? suggest(from.entity, 'many-to-one', takenThere) : NONE,
    fault: (answer) => (answer === NONE ? undefined : fieldNameFault(answer, other, takenThere)),
  });

  const field: NewField = { name, type, attributes: { ref: to.reference } };
  const back: NewField[] =
    inverse === NONE ? [] : [{ name: inverse, type: MIRRORED[type], attributes: { ref: from.reference } }];
  const [owner, mapped] = type === 'one-to-many' && back[0] ? [back[0], field] : [field, back[0]];
  if (mapped) mapped.attributes['mapped-by'] = owner.name;
  if (
    owner.type.endsWith('-one') &&
    (await questions.confirm({
      message: `Is ${owner.name} required?`,
      flag: '--required',
      given: flags.required,
      default: false,
    }))
  )
    owner.attributes.required = 'true';
  addFields(edit, from.entity, from.entity === to.entity ? [field, ...back] : [field]);
  if (from.entity !== to.entity && back.length > 0) addFields(edit, to.entity, back);
});
