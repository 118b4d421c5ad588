import { typeNameFault } from '../check/naming.js';
import { qualifiedName } from '../model/entities.js';
import { ExitCode, UserError } from '../support/errors.js';
import { findProject } from '../workspace/project.js';
import { addFields, newEntity } from '../writers/entities.js';
import type { Command } from './command.js';
import { parseFieldFlag } from './field-flag.js';
import { askFields } from './field-prompts.js';
import { Questions } from './questions.js';
import { regenerate } from './regenerate.js';
import { currentModel } from './report.js';

export const run: Command = async (invocation) => {
  const { flags, args, out } = invocation;
  const project = findProject(invocation.cwd);
  const model = currentModel(invocation, project);
  const questions = new Questions(invocation);
  const named = (name: string): typeof model.entities =>
    model.entities.filter((entity) => entity.name === name || qualifiedName(entity) === name);
  const answer = await questions.text({
    message: 'Entity name',
    flag: 'NAME',
    given: args[0],
    fault: (name) =>
      named(name).length > 1
        ? `may be ${named(name).map(qualifiedName).join(' or ')}`
        : named(name).length > 0
          ? undefined
          : typeNameFault(name),
  });
  const [entity] = named(answer);
  const name = entity?.name ?? answer;

  const taken = entity?.fields.map((field) => field.name) ?? ['id', 'version'];
  if (!flags.field && questions.canAsk)
    out(entity ? `${name} has ${taken.join(', ')}.` : `${name} gets a generated id and a version.`);
  else if (!flags.field && !flags.yes)
    throw new UserError('There is no terminal to ask for fields at. Give --field name:type, or --yes for none.');
  const fields =
    flags.field?.map((flag) => parseFieldFlag(flag, name, model)) ??
    (questions.canAsk ? await askFields(questions, name, taken, model) : []);

  if (entity && fields.length === 0) {
    out('Nothing to add.');
    return ExitCode.done;
  }
  return regenerate(
    project,
    invocation,
    entity ? addFields(project.root, entity, fields) : newEntity(project.root, name, fields),
  );
};
