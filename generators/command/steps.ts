import { memberNameFault } from '../../lib/check/naming.js';
import { askConfirmation, askRoles, askTitle } from '../../lib/commands/editing/common-questions.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import type { Editing } from '../../lib/commands/editing/model-editing.js';
import { choicesOf } from '../../lib/commands/questions.js';
import type { FlagsOf } from '../../lib/commands/usage.js';
import type { Operation } from '../../lib/model/domain.js';
import { lineage, referenceTo } from '../../lib/model/entities.js';
import type { Form, Grid } from '../../lib/model/views.js';
import { guaranteed } from '../../lib/support/collections.js';
import { UserError } from '../../lib/support/errors.js';
import { humanize } from '../../lib/support/names.js';
import { addButton, newView } from '../../lib/writers/views.js';
import { XmlEditor } from '../../lib/writers/xml-editor.js';
import { usage } from './usage.js';

type CommandEditing = Editing<FlagsOf<typeof usage>>;

const NONE = 'none';

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const { args, flags, model, questions } = editing;
    const { service, operation } = await askOperation(editing);
    const name = await questions.text({
      name: 'name',
      flag: 'NAME',
      message: 'Action name',
      given: args[0],
      default: operation.name,
      fault: memberNameFault,
    });
    const action = model.callActions.find((each) => each.name === name);
    if (action && action.command.operation !== operation)
      throw new UserError(`${name} exists already, and calls ${action.command.operation.name}.`);
    if (action && (flags.confirm ?? flags.roles) !== undefined)
      throw new UserError(`${name} exists already. Change its confirm and roles-allowed in the model.`);

    const view = await askView(editing, operation);
    if (action && !view) throw new UserError(`${name} exists already. Give --from to add a button for it to a view.`);
    const parameter = view && (await askParameter(editing, operation, view));
    const usualTitle = action?.title ?? humanize(name);
    const title = (await askTitle(editing, { message: 'Title of the button', default: usualTitle })) ?? usualTitle;
    const confirm = action ? undefined : await askConfirmation(editing);
    const roles = await askRoles(editing, action !== undefined, 'use');
    return { name, isNew: !action, service, operation, view, parameter, title, confirm, roles };
  },

  writing({ edit }, { name, isNew, service, operation, view, parameter, title, confirm, roles }) {
    const attributes = { name, service, operation: operation.name, confirm };
    if (isNew)
      newView(edit, { name: 'action-call', attributes }, { roles, title: title === humanize(name) ? '' : title });
    if (!view) return;
    const takesSelection = view.kind === 'grid' && parameter?.type.list === true;
    if (takesSelection) XmlEditor.of(edit, view.span).setAttribute('selection', 'multiple');
    const given = parameter ? `${parameter.name}: ${takesSelection ? '$selection' : '$line'}` : '';
    addButton(edit, view.span, { title, action: `$action(${name})({${given}})` });
  },
});

async function askOperation({
  args,
  flags,
  model,
  questions,
}: CommandEditing): Promise<{ service: string; operation: Operation }> {
  const operations = new Map(
    model.modelledServices.flatMap((owner) => {
      const service = referenceTo(owner, model.modelledServices);
      return owner.operations.map((operation) => [`${service}.${operation.name}`, { service, operation }] as const);
    }),
  );
  if (operations.size === 0) throw new UserError('The model has no operation to call. Add one with "ivif service".');
  const called = model.callActions.find(({ name }) => name === args[0])?.command.operation;
  const chosen = await questions.choose({
    name: 'operation',
    message: 'Operation to call',
    given: flags.operation ?? [...operations].find(([, { operation }]) => operation === called)?.[0],
    choices: choicesOf([...operations.keys()]),
  });
  return guaranteed(operations.get(chosen), 'the chosen operation');
}

/** The views whose records the operation takes come first. */
async function askView(editing: CommandEditing, operation: Operation): Promise<Grid | Form | undefined> {
  const { flags, model, questions, out } = editing;
  const all = [...model.grids, ...model.forms];
  const fits = (view: Grid | Form): boolean => parametersFor(operation, view).length > 0;
  const views = all.filter(({ builtIn }) => !builtIn).toSorted((a, b) => Number(fits(b)) - Number(fits(a)));
  const advice = 'A default screen cannot get a button. "ivif grid" and "ivif form" give an entity screens that can.';
  if (all.some(({ name, builtIn }) => builtIn && name === flags.from)) throw new UserError(advice);
  if (flags.from === undefined && questions.canAsk && all.some((view) => view.builtIn && fits(view))) out(advice);
  const chosen = await questions.choose({
    name: 'from',
    message: 'Grid or form that gets its button',
    given: flags.from ?? (views.length > 0 ? undefined : NONE),
    default: NONE,
    choices: choicesOf([NONE, ...views.map(({ name }) => name)]),
  });
  return views.find(({ name }) => name === chosen);
}

async function askParameter(
  { flags, questions }: CommandEditing,
  operation: Operation,
  view: Grid | Form,
): Promise<Operation['parameters'][number] | undefined> {
  const parameters = parametersFor(operation, view);
  const chosen = await questions.choose({
    name: 'via',
    message: `Parameter that gets the ${view.entity.name}; a dialog asks for the others`,
    given: flags.via ?? (parameters.length > 1 ? undefined : (parameters[0]?.name ?? NONE)),
    default: parameters[0]?.name,
    choices: choicesOf([...parameters.map(({ name }) => name), NONE]),
  });
  return parameters.find(({ name }) => name === chosen);
}

function parametersFor({ parameters }: Operation, { entity }: Grid | Form): Operation['parameters'] {
  return parameters.filter(({ type }) => type.kind === 'entity' && lineage(entity).includes(type.entity));
}
