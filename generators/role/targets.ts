import type { Choice } from '../../lib/commands/command.js';
import { didYouMean } from '../../lib/diagnostics/diagnostics.js';
import { referenceTo } from '../../lib/model/entities.js';
import type { Model } from '../../lib/model/model.js';
import type { Form, Grid } from '../../lib/model/views.js';
import { UserError } from '../../lib/support/errors.js';
import type { Grant } from '../../lib/writers/security.js';

const HEADINGS: Record<string, string> = {
  grid: 'Grids: to open one list, and save what it can edit',
  form: 'Forms: to open and save one record',
  dashboard: 'Dashboards: to see their figures and charts',
  action: 'Actions: to open a grid with its further condition',
  entity: 'Entities: to reach their records at all, on any screen',
  field: 'Fields: closed to every role that is not allowed them',
  service: 'Services: to call all their operations, or one',
  controller: 'Controllers: to run all their actions, or one',
};

/** All that a role can be allowed, by `kind:Name` or `kind:Name.operation`. */
export function targetsOf(model: Model): Map<string, Grant> {
  const withMembers = (kind: string, target: string, members: { name: string }[]): Grant[] => [
    { kind, target },
    ...members.map(({ name }) => ({ kind, target, operation: name })),
  ];
  const services = [...model.modelledServices, ...model.services];
  const grants: Grant[] = [
    ...[...model.grids, ...model.forms, ...model.dashboards].map(({ kind, name }) => ({ kind, target: name })),
    ...[...model.actions, ...model.callActions].map(({ name }) => ({ kind: 'action', target: name })),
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

/** The fields that can have a rule, by `field:Entity.name`. */
export function fieldsOf({ entities }: Model): Map<string, Grant> {
  return new Map(
    entities.flatMap((entity) => {
      const target = referenceTo(entity, entities);
      return entity.fields
        .filter(({ id, version, implicit }) => !id && !version && !implicit)
        .map(({ name }): [string, Grant] => [`field:${target}.${name}`, { kind: 'entity', target, field: name }]);
    }),
  );
}

/** Under a heading for each kind, which says what allowing it means. */
export function choicesFor(targets: Map<string, Grant>): Choice[] {
  return [...targets].map(([value, { kind, field }]) => ({
    value,
    name: value.replace(':', ' '),
    group: HEADINGS[field ? 'field' : kind],
  }));
}

/** The kind may be left out where the name is enough. An operation goes before a field of its name. */
export function findTarget(targets: Map<string, Grant>, written: string): Grant {
  const namesakes = [...targets].filter(([key]) => key === written || key.endsWith(`:${written}`));
  const meanings = namesakes.filter(([, { field }]) => !field || namesakes.length === 1);
  if (meanings[0] && meanings.length === 1) return meanings[0][1];
  if (meanings.length > 1)
    throw new UserError(
      `--allow: "${written}" names several things; write ${meanings.map(([key]) => key).join(' or ')}`,
    );
  const known = [...targets.keys()].map((key) => (written.includes(':') ? key : key.replace(/.*:/, '')));
  throw new UserError(
    `--allow: "${written}" names nothing; ${didYouMean(written, known) ?? 'write kind:Name, as in grid:BookGrid.'}`,
  );
}

/** The screens without any rule that show the same entity as a screen that now gets one. */
export function screensLeftOpen(model: Model, grants: Grant[]): (Grid | Form)[] {
  const isGranted = (kind: string, name: string): boolean =>
    grants.some((grant) => grant.kind === kind && grant.target === name && !grant.operation && !grant.field);
  const screens = [...model.grids, ...model.forms];
  const closed = screens.filter(({ kind, name }) => isGranted(kind, name));
  return screens.filter(
    (screen) =>
      screen.roles.length + screen.guards.length === 0 &&
      !closed.includes(screen) &&
      !closed.some((grid) => grid.kind === 'grid' && grid.builtIn && grid.form === screen) &&
      closed.some(({ entity }) => entity === screen.entity) &&
      !isGranted('entity', referenceTo(screen.entity, model.entities)),
  );
}
