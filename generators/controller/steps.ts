import { memberNameFault, typeNameFault } from '../../lib/check/naming.js';
import { chooseEntity } from '../../lib/commands/editing/common-questions.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { referenceTo } from '../../lib/model/entities.js';
import type { Model } from '../../lib/model/model.js';
import { UserError } from '../../lib/support/errors.js';
import { capitalize, freeName } from '../../lib/support/names.js';
import { entityScreens, singleAction, writeController } from '../../lib/writers/controllers.js';
import { usage } from './usage.js';

const KINDS = [
  { value: 'entity' as const, name: 'A list, a view and an edit page for an entity' },
  { value: 'page' as const, name: 'An action with a page' },
  { value: 'native' as const, name: 'An action written in Java' },
];

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const { args, flags, model, questions, isScripted } = editing;
    const known = new Map(
      model.controllers.map((controller) => [referenceTo(controller, model.controllers), controller]),
    );
    const name = await questions.text({
      name: 'name',
      flag: 'NAME',
      message: 'Controller name',
      given: args[0],
      fault: (answer) => (known.has(answer) ? undefined : typeNameFault(answer)),
    });
    const controller = known.get(name) ?? { name, package: `${model.settings.basePackage}.controller`, methods: [] };
    if (flags.page && !flags.action) throw new UserError('--page goes with --action.');
    // A program says what it wants by the answers that it has, as flags do.
    const offered = async (question: 'action' | 'page', message: string): Promise<string | undefined> =>
      flags[question] ??
      (isScripted && !flags.entity
        ? (await questions.text({ name: question, message, default: '' })) || undefined
        : undefined);
    const givenAction = await offered('action', 'Action name (none for the pages of an entity)');
    const givenPage = givenAction && (await offered('page', 'Page name (none for an action written in Java)'));
    const kind = await questions.choose({
      name: 'kind',
      flag: '--entity or --action',
      message: 'What should it get?',
      given: givenAction ? (givenPage ? 'page' : 'native') : flags.entity || isScripted ? 'entity' : undefined,
      choices: KINDS,
    });

    const entity =
      kind === 'entity' || flags.entity
        ? await chooseEntity(editing, { name: 'entity', message: 'Entity', given: flags.entity })
        : undefined;
    if (kind === 'entity') return { controller, entity };
    const isTaken = (answer: string): boolean =>
      controller.methods.some((method) => method.name === answer && method.parameters.length === 0);
    const action = await questions.text({
      name: 'action',
      message: 'Action name',
      given: givenAction,
      fault: (answer) => (isTaken(answer) ? `is an action of ${name} already` : memberNameFault(answer)),
    });
    if (kind === 'native') return { controller, entity, action };
    const page = await questions.text({
      name: 'page',
      message: 'Page name',
      given: givenPage,
      default: freePageName(model, capitalize(action)),
      fault: typeNameFault,
    });
    return { controller, entity, action, page };
  },

  writing({ edit, model }, { controller, entity, action, page }) {
    writeController(edit, controller, [
      ...(entity
        ? [entityScreens(controller.name, entity.entity, entity.reference, (name) => freePageName(model, name))]
        : []),
      ...(action ? [singleAction(controller.name, action, page)] : []),
    ]);
  },
});

function freePageName({ pages }: Model, wanted: string): string {
  return freeName(wanted, (candidate) => pages.some((page) => page.name === candidate));
}
