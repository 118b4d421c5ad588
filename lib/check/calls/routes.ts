import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { type Access, DENY_ALL, PERMIT_ALL, restricts } from '../../model/access.js';
import type { CallAction, Command } from '../../model/commands.js';
import type { Entity, Field } from '../../model/domain.js';
import { versionOf } from '../../model/entities.js';
import { actionsIn } from '../../model/expressions.js';
import type { Model } from '../../model/model.js';
import type { Form, Grid } from '../../model/views.js';
import { groupBy, unique } from '../../support/collections.js';
import { uncapitalize } from '../../support/names.js';

type View = Grid | Form;

/** Settles who may use the route of each command, once the views and the actions have their rules. */
export function settleRoutes(model: Model, diagnostics: Diagnostics): void {
  const { commands, callActions, grids, forms, dashboards } = model;
  if (commands.length === 0) return;
  const views = [...grids, ...forms];
  const uses = views.flatMap((view) => view.expressions.flatMap(actionsIn).map((action) => ({ view, action })));
  const [usesByAction, actionsByCommand] = [
    groupBy(uses, ({ action }) => action),
    groupBy(callActions, ({ command }) => command),
  ];
  for (const command of commands) {
    const actions = actionsByCommand.get(command) ?? [];
    const callers = unique(actions.flatMap(({ name }) => usesByAction.get(name) ?? []).map(({ view }) => view));
    command.roles = command.operation.exposed ? (command.operation.roles ?? []) : anyOf(actions);
    for (const { type } of command.parameters)
      if (type.kind === 'entity' && !versionOf(type.entity))
        command.compared.set(type.entity, comparedFields(type.entity, callers));
    warnIfOpen(command, actions, callers, diagnostics);
  }
  checkAddresses(commands, [...views, ...dashboards], diagnostics);
}

function anyOf(actions: CallAction[]): Access {
  const lists = actions.map(({ roles }) => roles).filter((roles) => !roles.includes(DENY_ALL));
  if (lists.length === 0) return [DENY_ALL];
  if (lists.flat().includes(PERMIT_ALL)) return [PERMIT_ALL];
  return lists.some((roles) => roles.length === 0) ? [] : unique(lists.flat());
}

/** Only what the calling views show, so that a guess at any other value is never confirmed. */
function comparedFields(entity: Entity, callers: View[]): Field[] {
  const shown = new Set(
    callers
      .flatMap(({ slots }) => slots.filter(({ inRow, path }) => inRow && !path.root.join && path.fields.length === 1))
      .map(({ path }) => path.fields[0]),
  );
  return entity.fields.filter(
    (field) =>
      shown.has(field) && !field.id && !field.transient && field.formula === undefined && field.type !== 'binary',
  );
}

/** A view's roles, and a button's, only decide who sees the button. */
function warnIfOpen(command: Command, actions: CallAction[], callers: View[], diagnostics: Diagnostics): void {
  const { service, operation } = command;
  if (restricts(command.roles) || restricts(operation.roles)) return;
  const isKeptFromSome = (view: View): boolean => {
    const buttons = view.toolbar
      .filter((item) => item.kind === 'button')
      .filter(({ action }) => actions.some(({ name }) => actionsIn(action).includes(name)));
    return restricts(view.roles) || (buttons.length > 0 && buttons.every(({ roles }) => restricts(roles)));
  };
  const guarded = actions.find(({ roles }) => restricts(roles));
  const misleading = guarded ?? (callers.length > 0 && callers.every(isKeptFromSome) ? actions[0] : undefined);
  if (misleading)
    diagnostics.report(
      'open-command',
      misleading.span,
      `only some roles see ${misleading.name}, but anyone who is logged in can call ${service.name}.${operation.name}`,
      guarded || operation.exposed
        ? `write <allow roles="…" service="${service.name}" operation="${operation.name}"/>`
        : 'give the action roles-allowed',
    );
}

function checkAddresses(commands: readonly Command[], views: { name: string }[], diagnostics: Diagnostics): void {
  const owners = new Map<string, { name: string }>(views.map((view) => [view.name, view]));
  owners.set('Security', { name: 'the application itself' });
  for (const service of unique(commands.map((command) => command.service))) {
    const owner = owners.get(service.name);
    if (owner)
      diagnostics.report(
        'duplicate-name',
        service.span,
        `the operations of ${service.name} need the address /api/${uncapitalize(service.name)}, which ${views.includes(owner) ? 'a view' : 'operations' in owner ? 'another service' : owner.name} has`,
        'rename the service',
      );
    else owners.set(service.name, service);
  }
}
