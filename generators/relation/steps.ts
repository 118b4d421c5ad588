import pluralize from 'pluralize';
import { chooseEntity, type ChosenEntity, fieldNameFault } from '../../lib/commands/editing/common-questions.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import type { Editing } from '../../lib/commands/editing/model-editing.js';
import { explained } from '../../lib/commands/questions.js';
import type { FlagsOf } from '../../lib/commands/usage.js';
import type { Entity, RelationField } from '../../lib/model/domain.js';
import type { RelationType } from '../../lib/model/types.js';
import { freeName, uncapitalize } from '../../lib/support/names.js';
import { addFields } from '../../lib/writers/entities.js';
import type { NewField } from '../../lib/writers/new-field.js';
import { checkCompletion, loneEnd, loneEnds, MIRRORED } from './lone-ends.js';
import { usage } from './usage.js';

const NONE = 'none';
const NEW = 'new';

type Context = Editing<FlagsOf<typeof usage>>;

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const { args, flags, questions } = editing;
    const from = await chooseEntity(editing, {
      name: 'entity',
      flag: 'ENTITY',
      message: 'From the entity',
      given: args[0],
    });
    const to = await chooseEntity(editing, {
      name: 'to',
      message: 'To the entity',
      given: flags.to ?? loneEnd(from.entity, flags.name)?.target,
    });
    const [own, other] = [from.entity, to.entity];
    const known = await askKnownEnd(editing, own, other);
    const type = await questions.choose({
      name: 'type',
      message: 'Kind',
      given: flags.type ?? known.here?.type ?? (known.there && MIRRORED[known.there.type]),
      default: 'many-to-one',
      choices: explained<RelationType>([
        ['many-to-one', `each ${own.name} has one ${other.name}, which many may share`],
        ['one-to-many', `each ${own.name} has several ${pluralize(other.name)} of its own`],
        ['many-to-many', `each ${own.name} has several ${pluralize(other.name)}, which many may share`],
        ['one-to-one', `each ${own.name} has one ${other.name} of its own`],
      ]),
    });

    const taken = own.fields.map((field) => field.name);
    const name = await questions.text({
      name: 'name',
      message: `Its field in ${own.name}`,
      given: flags.name ?? known.here?.name,
      default: suggest(other, type, taken),
      fault: (answer) => (loneEnd(own, answer, other) ? undefined : fieldNameFault(answer, own.name, taken)),
    });
    const here = loneEnd(own, name, other);
    const takenThere = [...other.fields.map((field) => field.name), ...(own === other ? [name] : [])];
    const inverse = await questions.text({
      name: 'inverse',
      message: `The field that leads back from ${other.name}${here ? '' : ` ("${NONE}" for none)`}`,
      given: flags.inverse ?? known.there?.name,
      default: here || type === 'one-to-many' ? suggest(own, MIRRORED[here?.type ?? type], takenThere) : NONE,
      fault(answer) {
        if (answer === NONE) return here && `adds nothing, since ${own.name} has ${name} already`;
        return !here && loneEnd(other, answer, own) ? undefined : fieldNameFault(answer, other.name, takenThere);
      },
    });
    const there = here ? undefined : loneEnd(other, inverse, own);
    const existing = here ?? there;
    if (existing) checkCompletion(existing, flags.type && (here ? type : MIRRORED[type]), flags.required);

    const single = type.endsWith('-one') ? name : type === 'one-to-many' && inverse !== NONE ? inverse : undefined;
    const required =
      single !== undefined &&
      !existing &&
      (await questions.confirm({
        name: 'required',
        message: `Is ${single} required?`,
        given: flags.required,
        default: false,
      }));
    return { from, to, type, name, inverse, required, here, there };
  },

  writing({ edit }, { from, to, type, name, inverse, required, here, there }) {
    if (here) return addFields(edit, to.entity, [inverseOf(here, inverse, from)]);
    if (there) return addFields(edit, from.entity, [inverseOf(there, name, to)]);
    const field: NewField = { name, type, attributes: { ref: to.reference } };
    const back: NewField[] =
      inverse === NONE ? [] : [{ name: inverse, type: MIRRORED[type], attributes: { ref: from.reference } }];
    const [owner, mapped] = type === 'one-to-many' && back[0] ? [back[0], field] : [field, back[0]];
    if (mapped) mapped.attributes['mapped-by'] = owner.name;
    if (required) owner.attributes.required = 'true';
    addFields(edit, from.entity, from.entity === to.entity ? [field, ...back] : [field]);
    if (from.entity !== to.entity && back.length > 0) addFields(edit, to.entity, back);
  },
});

/** The field, in the first entity or in the second, of which the user wants only the other end. */
async function askKnownEnd(
  { flags, questions }: Context,
  own: Entity,
  other: Entity,
): Promise<{ here?: RelationField; there?: RelationField }> {
  const named = { here: loneEnd(own, flags.name, other), there: loneEnd(other, flags.inverse, own) };
  if (named.here ?? named.there) return named.here ? { here: named.here } : named;
  const ends = new Map([
    ...loneEnds(other, own).map((there) => [`${other.name}.${there.name}`, { there }] as const),
    ...loneEnds(own, other).map((here) => [`${own.name}.${here.name}`, { here }] as const),
  ] as [string, { here?: RelationField; there?: RelationField }][]);
  if (ends.size === 0 || !questions.isInDialogue || (flags.name ?? flags.type) !== undefined) return {};
  const chosen = await questions.choose({
    name: 'existing',
    message: 'What to add',
    default: NEW,
    choices: [
      { value: NEW, name: 'A new relation' },
      ...[...ends.keys()].map((value) => ({ value, name: `The missing other end of ${value}` })),
    ],
  });
  return ends.get(chosen) ?? {};
}

function suggest(target: Entity, type: RelationType, taken: string[]): string {
  const name = uncapitalize(type.endsWith('-many') ? pluralize(target.name) : target.name);
  return freeName(name, (candidate) => taken.includes(candidate));
}

function inverseOf(field: RelationField, name: string, { reference }: ChosenEntity): NewField {
  return { name, type: MIRRORED[field.type], attributes: { ref: reference, 'mapped-by': field.name } };
}
