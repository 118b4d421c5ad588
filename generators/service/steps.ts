import { typeNameFault } from '../../lib/check/naming.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { choicesOf, splitList } from '../../lib/commands/questions.js';
import { referenceTo } from '../../lib/model/entities.js';
import { JavaClasses } from '../../lib/model/java-classes.js';
import type { Model } from '../../lib/model/model.js';
import { UserError } from '../../lib/support/errors.js';
import { addOperations, type NewOperation, newService } from '../../lib/writers/services.js';
import { askTriggers } from './triggers.js';
import { usage } from './usage.js';

const EXAMPLE = 'lend(book:Book, note:string?):date';

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const { args, flags, model, questions } = editing;
    const all = [...model.modelledServices, ...model.services.filter(({ builtIn }) => !builtIn)];
    const known = new Map(all.map((service) => [referenceTo(service, all), service]));
    const name = await questions.text({
      name: 'name',
      flag: 'NAME',
      message: 'Service name',
      given: args[0],
      fault: (answer) => (known.has(answer) ? undefined : (typeNameFault(answer) ?? entityServiceFault(answer, model))),
    });
    const service = known.get(name);

    const signatures = questions.each((count) => ({
      name: 'operation',
      message: `${count > 0 ? 'Next operation' : `Operation, as in ${EXAMPLE}`} (Enter to finish)`,
      essential: true,
      fault: (answer) => (parseOperation(answer) ? undefined : `is not like ${EXAMPLE}`),
    }));
    const operations: NewOperation[] = [];
    for await (const signature of flags.operation?.filter(Boolean) ??
      (service && (flags.exposed ?? flags.schedule) ? [] : signatures)) {
      const operation = parseOperation(signature);
      if (!operation) throw new UserError(`--operation: "${signature}" is not like ${EXAMPLE}.`);
      operations.push(operation);
    }

    const choices = choicesOf([
      ...model.entities
        .filter(({ mappedSuperclass }) => !mappedSuperclass)
        .map((entity) => referenceTo(entity, model.entities)),
      ...model.modelledServices.map((other) => referenceTo(other, all)),
    ]);
    const uses = await questions.many({
      name: 'uses',
      message: 'It uses these entities and services, which are injected',
      given: flags.uses === undefined && !service && choices.length > 0 ? undefined : splitList(flags.uses ?? ''),
      default: [],
      choices,
    });
    const isIsml = service !== undefined && 'methods' in service;
    if (isIsml && (flags.exposed ?? flags.schedule))
      throw new UserError('Only an operation in XML can be exposed, or have a schedule.');
    const own = service && !isIsml ? service.operations.filter(({ inheritedFrom }) => !inheritedFrom) : [];
    const triggers = await askTriggers(editing, isIsml ? [] : [...own, ...operations]);
    return { name, service, operations, uses, triggers };
  },

  writing({ edit }, { name, service, operations, uses, triggers }) {
    if (service) addOperations(edit, service.span, operations, uses, triggers);
    else newService(edit, name, operations, uses, triggers);
  },
});

/** The entity's service would give way, and leave the user's code in the class of the new one. */
function entityServiceFault(name: string, { entities, settings }: Model): string | undefined {
  const classes = new JavaClasses(settings);
  const owner = entities.find((entity) => classes.service(entity) === `${classes.servicePackage}.${name}`);
  return owner && `is the service of ${owner.name}`;
}

function parseOperation(written: string): NewOperation | undefined {
  const [, name, list = '', returns] = /^(\w+)(?:\((.*)\))?(?::([\w.[\]]+))?$/.exec(written.replace(/\s/g, '')) ?? [];
  const parts = list.split(',').filter(Boolean);
  const parameters = parts.flatMap((part) => {
    const [, parameter, type, mark] = /^(\w+):([\w.[\]]+)(\??)$/.exec(part) ?? [];
    return parameter && type ? [{ name: parameter, type, nullable: mark === '?' }] : [];
  });
  return name && parameters.length === parts.length ? { name, parameters, returns } : undefined;
}
