import { typeNameFault } from '../check/naming.js';
import { referenceTo } from '../model/entities.js';
import { UserError } from '../support/errors.js';
import { addOperations, type NewOperation, newService } from '../writers/services.js';
import { editingCommand, splitList } from './editing/model-editing.js';
import { choicesOf } from './questions.js';

const EXAMPLE = 'lend(book:Book, note:string?):date';

function parseOperation(written: string): NewOperation | undefined {
  const [, name, list = '', returns] = /^(\w+)(?:\((.*)\))?(?::([\w.[\]]+))?$/.exec(written.replace(/\s/g, '')) ?? [];
  const parts = list.split(',').filter(Boolean);
  const parameters = parts.flatMap((part) => {
    const [, parameter, type, mark] = /^(\w+):([\w.[\]]+)(\??)$/.exec(part) ?? [];
    return parameter && type ? [{ name: parameter, type, nullable: mark === '?' }] : [];
  });
  return name && parameters.length === parts.length ? { name, parameters, returns } : undefined;
}

export const run = editingCommand(async ({ args, flags, model, questions, edit }) => {
  const all = [...model.modelledServices, ...model.services.filter(({ builtIn }) => !builtIn)];
  const known = new Map(all.map((service) => [referenceTo(service, all), service]));
  const name = await questions.text({
    message: 'Service name',
    flag: 'NAME',
    given: args[0],
    fault: (answer) => (known.has(answer) ? undefined : typeNameFault(answer)),
  });
  const service = known.get(name);

  const written = flags.operation ?? [];
  const fault = (answer: string): string | undefined =>
    answer === '' || parseOperation(answer) ? undefined : `is not like ${EXAMPLE}`;
  while (!flags.operation && written.at(-1) !== '')
    written.push(
      await questions.text({
        message: `Operation, as in ${EXAMPLE} (Enter to finish)`,
        flag: '--operation',
        default: '',
        essential: true,
        fault,
      }),
    );
  const operations = written.filter(Boolean).map((each) => {
    const operation = parseOperation(each);
    if (!operation) throw new UserError(`--operation: "${each}" ${fault(each) ?? ''}.`);
    return operation;
  });
  if (service) return addOperations(edit, service.span, operations, splitList(flags.uses ?? ''));

  const choices = [
    ...model.entities
      .filter(({ mappedSuperclass }) => !mappedSuperclass)
      .map((entity) => referenceTo(entity, model.entities)),
    ...model.modelledServices.map((other) => referenceTo(other, all)),
  ];
  const given = flags.uses === undefined && choices.length > 0 ? undefined : splitList(flags.uses ?? '');
  newService(
    edit,
    name,
    operations,
    await questions.many({
      message: 'It uses',
      flag: '--uses',
      given,
      default: [],
      choices: choicesOf(choices),
    }),
  );
});
