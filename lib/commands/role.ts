import { didYouMean } from '../diagnostics/diagnostics.js';
import { roleNameFault } from '../check/naming.js';
import { referenceTo } from '../model/entities.js';
import type { Model } from '../model/model.js';
import { UserError } from '../support/errors.js';
import { addRole, type Grant } from '../writers/security.js';
import { editingCommand } from './editing/model-editing.js';
import { ModelProbe } from './editing/model-probe.js';

/** All that a role can be allowed, by `kind:Name` or `kind:Name.operation`. */
function targetsOf(model: Model): Map<string, Grant> {
  const withMembers = (kind: string, target: string, members: { name: string }[]): Grant[] => [
    { kind, target },
    ...members.map(({ name }) => ({ kind, target, operation: name })),
  ];
  const services = [...model.modelledServices, ...model.services];
  const grants: Grant[] = [
    ...[...model.grids, ...model.forms].map(({ kind, name }) => ({ kind, target: name })),
    ...model.actions.map(({ name }) => ({ kind: 'action', target: name })),
    ...model.entities.flatMap((entity) =>
      withMembers('entity', referenceTo(entity, model.entities), entity.operations),
    ),
    ...services.flatMap((service) =>
      withMembers(
        'service',
        referenceTo(service, services),
        'methods' in service ? service.methods : service.operations,
      ),
    ),
    ...model.controllers.flatMap((controller) =>
      withMembers('controller', referenceTo(controller, model.controllers), controller.methods),
    ),
  ];
  return new Map(
    grants.map((grant) => [`${grant.kind}:${[grant.target, grant.operation].filter(Boolean).join('.')}`, grant]),
  );
}

export const run = editingCommand(async (editing) => {
  const { args, flags, model, questions, edit } = editing;
  const name = await questions.text({ message: 'Role name', flag: 'NAME', given: args[0], fault: roleNameFault });
  const targets = targetsOf(model);
  const choices = [...targets.keys()].map((value) => ({ name: value.replace(':', ' '), value }));
  const chosen = await questions.many({
    message: 'What it is allowed (which then needs a role)',
    flag: '--allow',
    given: flags.allow ?? (choices.length > 0 ? undefined : []),
    default: [],
    choices,
  });
  const grants = chosen.map((written) => {
    const meanings = [...targets].filter(([key]) => key === written || key.endsWith(`:${written}`));
    if (meanings[0] && meanings.length === 1) return meanings[0][1];
    const hint =
      meanings.length > 1
        ? `write ${meanings.map(([key]) => key).join(' or ')}`
        : didYouMean(
            written,
            written.includes(':') ? targets.keys() : [...targets.keys()].map((key) => key.replace(/.*:/, '')),
          );
    throw new UserError(
      `--allow: "${written}" names ${meanings.length > 1 ? 'several things' : 'nothing'}; ${hint ?? 'write kind:Name, as in grid:BookGrid.'}`,
    );
  });
  addRole(edit, new ModelProbe(editing).declarations(), name, grants);
});
