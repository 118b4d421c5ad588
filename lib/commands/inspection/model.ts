import { mermaidDiagram, stateDiagram } from '../../cartridges/diagram.js';
import { summarize } from '../../diagnostics/format.js';
import { describeAccess } from '../../model/access.js';
import { scheduledOperations } from '../../model/commands.js';
import type { Field } from '../../model/domain.js';
import { columnsOf as storedColumns, isRelation } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import { namesOf } from '../../model/paths.js';
import { unquoted } from '../../model/sql-names.js';
import type { Form, Grid } from '../../model/views.js';
import { ExitCode, UserError } from '../../support/errors.js';
import { asAccess } from './access-report.js';
import { checkPaths } from './check-paths.js';
import { dashboardJson, tileLine } from './dashboards.js';
import type { Command } from '../command.js';
import { choicesOf, Questions } from '../questions.js';
import { printDiagnostics } from '../regeneration/report.js';
import type { FlagsOf } from '../usage.js';
import type { MODEL_USAGE } from './usage.js';

const FORMATS = { text: asText, json: asJson, mermaid: mermaidDiagram, states: stateDiagram, access: asAccess };

export const run: Command<FlagsOf<typeof MODEL_USAGE>> = async (invocation) => {
  const { flags } = invocation;
  const choices = choicesOf(Object.keys(FORMATS) as (keyof typeof FORMATS)[]);
  const format = await new Questions(invocation).choose({
    name: 'format',
    message: 'Format',
    given: flags.json ? 'json' : (flags.format ?? 'text'),
    choices,
  });
  const { model, diagnostics } = await checkPaths(invocation);
  printDiagnostics(invocation, diagnostics);
  if (!model) throw new UserError(`${summarize(diagnostics)}.`, ExitCode.faults);
  invocation.out(FORMATS[format](model));
  return ExitCode.done;
};

function refOf(field: Field): string | undefined {
  return field.kind === 'value' ? (field.selection ?? field.options)?.name : field.target.name;
}

function columnsOf(view: Grid | Form): string[] {
  const columns = view.kind === 'grid' ? view.cells.filter((cell) => cell.kind === 'column') : view.fields;
  return [
    ...columns.map(({ slot }) => namesOf(slot.path).join('.')),
    ...(view.kind === 'form' ? view.collections.map(({ field }) => field.name) : []),
  ];
}

function asJson(model: Model): string {
  const view = (item: Grid | Form): object => ({
    name: item.name,
    entity: item.entity.name,
    title: item.title,
    editable: item.editable,
    roles: item.roles,
    [item.kind === 'grid' ? 'columns' : 'fields']: columnsOf(item),
    builtIn: item.builtIn,
  });
  const field = (item: Field): object => ({
    name: item.name,
    type: item.type,
    ref: refOf(item),
    column: item.kind === 'value' && storedColumns(item).length > 0 ? unquoted(item.column) : undefined,
    mappedBy: isRelation(item) ? item.mappedBy?.name : undefined,
    ...Object.fromEntries(
      (['id', 'version', 'required', 'unique'] as const).filter((flag) => item[flag]).map((flag) => [flag, true]),
    ),
    builtIn: item.implicit,
  });
  const shown = {
    entities: model.entities.map((entity) => ({
      name: entity.name,
      package: entity.package,
      table: entity.mappedSuperclass ? null : unquoted(entity.table),
      extends: entity.parent?.name,
      abstract: entity.abstract,
      fields: entity.fields.map(field),
    })),
    selections: model.selections.map(({ name, package: owner, options }) => ({ name, package: owner, options })),
    grids: model.grids.map(view),
    forms: model.forms.map(view),
    dashboards: model.dashboards.map(dashboardJson),
    actions: model.actions.map(({ name, grid, roles }) => ({ name, grid, roles })),
    calls: model.callActions.map(({ name, command: { service, operation }, roles }) => ({
      name,
      service: service.name,
      operation: operation.name,
      roles,
    })),
    workflows: model.workflows.map(({ entity, field: { name }, initial, transitions }) => ({
      entity: entity.name,
      field: name,
      initial: initial.name,
      transitions: transitions.map((each) => ({
        name: each.name,
        from: each.from.map((state) => state.name),
        to: each.to.name,
        roles: each.roles,
      })),
    })),
    controllers: model.controllers.map((unit) => ({
      name: unit.name,
      package: unit.package,
      actions: unit.methods.map(({ name }) => name),
    })),
    pages: model.pages.map((page) => ({ name: page.name, package: page.package, controller: page.controller?.name })),
    services: [
      ...model.modelledServices.map(({ name, package: owner, operations }) => ({
        name,
        package: owner,
        methods: operations.map((operation) => operation.name),
      })),
      ...model.services.map((unit) => ({
        name: unit.name,
        package: unit.package,
        methods: unit.methods.map(({ name }) => name),
        builtIn: unit.builtIn,
      })),
    ],
    roles: model.roles.map((name) => ({ name })),
  };
  return JSON.stringify(shown, null, 2);
}

function asText(model: Model): string {
  const roles = (allowed: string[]): string => (allowed.length > 0 ? ` [${describeAccess(allowed)}]` : '');
  const entities = model.entities.flatMap((entity) => [
    `entity ${entity.name}${entity.parent ? ` extends ${entity.parent.name}` : ''}${entity.mappedSuperclass ? '' : ` (table ${unquoted(entity.table)})`}`,
    ...entity.ownFields.map(
      (field) =>
        `  ${field.name}: ${[field.type, refOf(field), field.id && 'id', field.required && 'required'].filter(Boolean).join(' ')}`,
    ),
  ]);
  return [
    ...entities,
    ...model.selections.map(
      ({ name, options }) => `selection ${name}: ${options.map((option) => option.name).join(', ')}`,
    ),
    ...[...model.grids, ...model.forms].map(
      (view) =>
        `${view.builtIn ? 'default ' : ''}${view.kind} ${view.name} of ${view.entity.name}${roles(view.roles)}: ${columnsOf(view).join(', ')}`,
    ),
    ...model.dashboards.flatMap(({ name, isHome, roles: allowed, tiles }) => [
      `dashboard ${name}${isHome ? ' (home)' : ''}${roles(allowed)}`,
      ...tiles.map(tileLine),
    ]),
    ...[...model.controllers, ...model.services].map(
      ({ kind, name, methods }) => `${kind} ${name}: ${methods.map((method) => method.name).join(', ')}`,
    ),
    ...model.modelledServices.map(
      ({ name, operations }) => `service ${name}: ${operations.map((operation) => operation.name).join(', ')}`,
    ),
    ...model.valueClasses.map(
      ({ kind, name, members }) => `${kind} ${name}: ${members.map((member) => member.name).join(', ')}`,
    ),
    ...model.pages.map(({ name, controller }) => `page ${name}${controller ? ` of ${controller.name}` : ''}`),
    ...model.actions.map((action) => `action ${action.name} opens ${action.grid}${roles(action.roles)}`),
    ...model.callActions.map(
      ({ name, command: { service, operation }, roles: allowed }) =>
        `action ${name} calls ${service.name}.${operation.name}${roles(allowed)}`,
    ),
    ...scheduledOperations(model.modelledServices).map(
      ({ service, operation, schedule }) => `schedule ${service.name}.${operation.name}: ${schedule}`,
    ),
    ...model.workflows.flatMap(({ entity, transitions }) =>
      transitions.map(
        ({ name, from, to, roles: allowed }) =>
          `transition ${entity.name}.${name}${roles(allowed)}: ${from.map((state) => state.name).join(', ')} to ${to.name}`,
      ),
    ),
  ].join('\n');
}
