import { commandRoute } from '../../cartridges/server/resources.js';
import { describeAccess, type Guarded, restricts } from '../../model/access.js';
import { rulesOf } from '../../model/commands.js';
import type { Entity } from '../../model/domain.js';
import { lineage } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import type { AccessRule, AccessRules } from '../../model/rules.js';
import { RIGHTS } from '../../model/vocabulary/security.js';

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
    ...[...model.grids, ...model.forms].flatMap(({ name, toolbar }) =>
      toolbar.flatMap((item) =>
        item.kind === 'button' && item.roles.length > 0
          ? [['button', `${name}: ${item.title}`, describeAccess(item.roles)]]
          : [],
      ),
    ),
    ...model.dashboards.map(({ kind, name, roles }) => [kind, name, describeAccess(roles)]),
    ...model.actions.map(({ name, roles, grid }) => [
      'action',
      name,
      `${describeAccess(roles)}, if they may open ${grid}`,
    ]),
    ...model.callActions.map(({ name, roles }) => ['action', name, describeAccess(roles)]),
    ...model.commands.map((command) => [
      'route',
      `/api/${commandRoute(command)}`,
      rulesOf(command).map(describeAccess).join(', and also '),
    ]),
    ...model.workflows.flatMap(({ entity, field, transitions }) =>
      transitions.map(({ name, roles }) => [
        'transition',
        `${entity.uniqueName}.${name}`,
        roles.length > 0 ? describeAccess(roles) : `whoever may change ${field.name}`,
      ]),
    ),
    ...model.entities.flatMap((entity) => [
      ...(entity.mappedSuperclass ? [] : [...recordRows(entity, model.rules), ...fieldRows(entity, model.rules)]),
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

function recordRows(entity: Entity, rules: AccessRules): string[][] {
  const governing = rules.governing(entity);
  const lines = governing.some(({ rows, rights }) => rows ?? rights.length < RIGHTS.length)
    ? governing.map(describeRule)
    : [restricts(entity.roles) ? describeAccess(entity.roles) : 'its views and callers'];
  return lines.map((line) => ['entity', entity.uniqueName, line]);
}

function fieldRows(entity: Entity, rules: AccessRules): string[][] {
  const derivations = lineage(entity).flatMap((each) => rules.own.get(each)?.derivations ?? []);
  return entity.fields
    .filter(({ implicit }) => !implicit)
    .flatMap((field) => {
      const own = rules.governing(entity, field).map(describeRule);
      const inputs = derivations
        .filter((derivation) => derivation.field === field)
        .map(({ input }) => [input.entity.uniqueName, input.field?.name].filter(Boolean).join('.'));
      const lines = own.length > 0 || inputs.length === 0 ? own : [`whoever may read every ${inputs.join(' and ')}`];
      return lines.map((line) => ['field', `${entity.uniqueName}.${field.name}`, line]);
    });
}

function describeRule({ roles, rights, field, rows }: AccessRule): string {
  const listed = rights.filter((right) => !field || right !== 'delete').join(' ');
  return `${describeAccess(roles)}: ${listed}${rows ? `, where ${rows.written}` : ''}`;
}
