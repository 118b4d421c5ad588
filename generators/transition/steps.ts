import { memberNameFault } from '../../lib/check/naming.js';
import { askConfirmation, askRoles, askTitle, chooseEntity } from '../../lib/commands/editing/common-questions.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import type { Editing } from '../../lib/commands/editing/model-editing.js';
import { choicesOf, splitList } from '../../lib/commands/questions.js';
import type { FlagsOf } from '../../lib/commands/usage.js';
import type { ValueField } from '../../lib/model/domain.js';
import { guaranteed } from '../../lib/support/collections.js';
import { UserError } from '../../lib/support/errors.js';
import { humanize } from '../../lib/support/names.js';
import { addTransition, requireTransitionsFit } from '../../lib/writers/workflows.js';
import { usage } from './usage.js';

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const { args, flags, model, questions } = editing;
    const field = await askField(editing);
    requireTransitionsFit(field);
    const states = field.selection?.options.map((option) => option.name) ?? [];
    const known = model.workflows.find((workflow) => workflow.field === field)?.transitions ?? [];
    const name = await questions.text({
      name: 'name',
      flag: 'NAME',
      message: 'Transition name, such as send',
      given: args[1],
      fault: (answer) => (known.some((each) => each.name === answer) ? 'is taken' : memberNameFault(answer)),
    });

    const initial = await questions.choose({
      name: 'initial',
      message: 'State that a record starts in',
      given: flags.initial ?? field.default,
      default: states[0],
      choices: choicesOf(states),
    });
    const from = await questions.many({
      name: 'from',
      message: 'States that it starts from',
      given: flags.from === undefined ? undefined : splitList(flags.from),
      required: true,
      choices: choicesOf(states),
    });
    const others = states.filter((state) => !from.includes(state));
    if (others.length === 0) throw new UserError(`${name} starts from every state, so it has none to lead to.`);
    const to = await questions.choose({
      name: 'to',
      message: 'State that it leads to',
      given: flags.to,
      choices: choicesOf(others),
    });

    const condition = await questions.text({
      name: 'if',
      message: 'Condition, as in $record.total > 0 (Enter for none)',
      given: flags.if ?? (questions.isInDialogue ? undefined : ''),
      default: '',
    });
    const title = await askTitle(editing, { message: 'Title of its button', default: humanize(name) });
    const confirm = await askConfirmation(editing);
    const roles = await askRoles(editing, false, 'make');
    const transition = {
      name,
      from,
      to,
      condition,
      confirm,
      roles,
      title: title === humanize(name) ? undefined : title,
    };
    return { field, initial, transition };
  },

  writing({ edit }, { field, initial, transition }) {
    addTransition(edit, field, initial, transition);
  },
});

async function askField(editing: Editing<FlagsOf<typeof usage>>): Promise<ValueField> {
  const { args, flags, model, questions } = editing;
  const { entity } = await chooseEntity(editing, { name: 'entity', flag: 'ENTITY', message: 'Entity', given: args[0] });
  const fields = entity.fields.filter((field): field is ValueField => field.type === 'enum');
  if (fields.length === 0)
    throw new UserError(`${entity.name} has no enum field to hold its state. Add one with "ivif entity".`);
  const withTransitions = fields.filter((field) => model.workflows.some((workflow) => workflow.field === field));
  const chosen = await questions.choose({
    name: 'field',
    message: 'Field that holds the state',
    given: flags.field ?? (fields.length === 1 ? fields[0]?.name : undefined),
    default: withTransitions.length === 1 ? withTransitions[0]?.name : undefined,
    choices: choicesOf(fields.map(({ name }) => name)),
  });
  return guaranteed(
    fields.find(({ name }) => name === chosen),
    'the chosen field',
  );
}
