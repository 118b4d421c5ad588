import { describeAccess, type Guarded, restricts } from '../../model/access.js';
import type { Model } from '../../model/model.js';

/** Who can do what, a line for each thing. */
export function asAccess(model: Model): string {
  const member = (kind: string, owner: string, { name, roles, runAs }: Guarded & { name: string }): string[] => [
    kind,
    `${owner}.${name}`,
    (roles ? describeAccess(roles) : 'its callers') + (runAs ? `, running as ${runAs}` : ''),
  ];
  const rows = [
    ...[...model.grids, ...model.forms].map(({ kind, name, roles, guards }) => {
      const rules = guards.length > 0 && !restricts(roles) ? guards : [roles, ...guards];
      return [kind, name, rules.map(describeAccess).join(', and also ')];
    }),
    ...model.actions.map(({ name, roles, grid }) => [
      'action',
      name,
      `${describeAccess(roles)}, if they may open ${grid}`,
    ]),
    ...model.entities.flatMap((entity) => [
      ...(entity.mappedSuperclass
        ? []
        : [
            [
              'entity',
              entity.uniqueName,
              restricts(entity.roles) ? describeAccess(entity.roles) : 'its views and callers',
            ],
          ]),
      ...[...entity.finders, ...entity.operations, ...entity.serviceOperations]
        .filter(({ roles }) => roles)
        .map((each) => member('entity', entity.uniqueName, each)),
    ]),
    ...model.modelledServices.flatMap(({ name, operations }) =>
      operations.map((operation) => member('service', name, operation)),
    ),
    ...[...model.services, ...model.controllers].flatMap(({ kind, name, methods }) =>
      methods.map((method) => member(kind, name, method)),
    ),
  ];
  const widths = [0, 1].map((column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return [
    `roles: ${model.roles.join(', ') || 'none'}`,
    ...rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')),
  ].join('\n');
}
