import { memberNameFault, typeNameFault } from '../check/naming.js';
import { referenceTo } from '../model/entities.js';
import { UserError } from '../support/errors.js';
import { capitalize, freeName } from '../support/names.js';
import { type ControllerParts, entityScreens, singleAction, writeController } from '../writers/controllers.js';
import { chooseEntity, editingCommand } from './editing/model-editing.js';

const KINDS = [
  { value: 'entity' as const, name: 'A list, a view and an edit page for an entity' },
  { value: 'page' as const, name: 'An action with a page' },
  { value: 'native' as const, name: 'An action written in Java' },
];

export const run = editingCommand(async (editing) => {
  const { args, flags, model, questions, edit } = editing;
  const known = new Map(
    model.controllers.map((controller) => [referenceTo(controller, model.controllers), controller]),
  );
  const name = await questions.text({
    message: 'Controller name',
    flag: 'NAME',
    given: args[0],
    fault: (answer) => (known.has(answer) ? undefined : typeNameFault(answer)),
  });
  const controller = known.get(name) ?? { name, package: `${model.settings.basePackage}.controller`, methods: [] };
  if (flags.page && !flags.action) throw new UserError('--page goes with --action.');
  const given = flags.action ? (flags.page ? 'page' : 'native') : flags.entity && 'entity';
  const kind = await questions.choose({
    message: 'What should it get?',
    flag: '--entity or --action',
    given,
    choices: KINDS,
  });
  const pageName = (wanted: string): string =>
    freeName(wanted, (candidate) => model.pages.some((page) => page.name === candidate));

  const parts: ControllerParts[] = [];
  if (kind === 'entity' || flags.entity) {
    const { entity, reference } = await chooseEntity(editing, {
      message: 'Entity',
      flag: '--entity',
      given: flags.entity,
    });
    parts.push(entityScreens(controller.name, entity, reference, pageName));
  }
  if (kind !== 'entity') {
    const isTaken = (answer: string): boolean =>
      controller.methods.some((method) => method.name === answer && method.parameters.length === 0);
    const action = await questions.text({
      message: 'Action name',
      flag: '--action',
      given: flags.action,
      fault: (answer) => (isTaken(answer) ? `is an action of ${name} already` : memberNameFault(answer)),
    });
    const page =
      kind === 'page'
        ? await questions.text({
            message: 'Page name',
            flag: '--page',
            given: flags.page,
            default: pageName(capitalize(action)),
            fault: typeNameFault,
          })
        : undefined;
    parts.push(singleAction(controller.name, action, page));
  }
  writeController(edit, controller, parts);
});
