import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { type Access, admits, describeAccess, PERMIT_ALL, restricts } from '../../model/access.js';
import type { CallAction } from '../../model/commands.js';
import type { Dashboard } from '../../model/dashboards.js';
import type { GrantDeclaration } from '../../model/declarations.js';
import type { Entity } from '../../model/domain.js';
import { isRelation, ownsItems } from '../../model/entities.js';
import type { Query } from '../../model/queries.js';
import type { AccessRules } from '../../model/rules.js';
import type { Action, Form, Grid, Rows } from '../../model/views.js';
import { getOrAdd, isDefined, unique } from '../../support/collections.js';
import { accessOf } from '../access.js';

interface Views {
  grid: Grid[];
  form: Form[];
  dashboard: Dashboard[];
  action: (Action | CallAction)[];
}

/** Adds the grants to the views' own roles, and has each view ask for the roles of the entities that it reads. */
export function guardViews(
  grants: GrantDeclaration[],
  views: Views,
  rules: AccessRules,
  diagnostics: Diagnostics,
): void {
  for (const kind of ['grid', 'form', 'dashboard', 'action'] as const) {
    const ofKind = grants.filter((grant) => grant.kind === kind);
    const names = views[kind].map(({ name }) => name);
    for (const { target, operation, effect } of ofKind) {
      // Default screens are not made while there are faults.
      if (!names.includes(target.value) && !diagnostics.hasErrors)
        diagnostics.unknown(`there is no ${kind}`, target, names);
      if (operation ?? effect === 'run-as')
        diagnostics.report('invalid-grant', target.span, `a ${kind} has no operations, and does not run as a role`);
    }
    for (const view of views[kind])
      view.roles =
        accessOf(
          ofKind.filter(({ target }) => target.value === view.name),
          view.roles,
        ) ?? [];
  }
  // A public value does not make the rows behind it public.
  for (const { ownGrids, roles } of views.dashboard)
    for (const grid of ownGrids) if (restricts(roles)) grid.roles = roles;
  // A form shows more than its grid, so it does not become public along with that.
  for (const { builtIn, form, roles } of views.grid)
    if (builtIn && form?.roles.length === 0 && restricts(roles)) form.roles = roles;

  for (const view of [...views.grid, ...views.form]) {
    view.guards = guardsOf(view, rules);
    view.dependsOnRights = dependsOnRights(view, rules);
    if (view.kind === 'form' && view.entity.hasDetailedRules) view.creators = rules.holders(view.entity, ['create']);
  }
  warnOfOpenForms(views.grid, rules, diagnostics);
  warnOfOpenRows(views, rules, diagnostics);
  warnOfOpenItems([...views.grid, ...views.form], rules, diagnostics);
}

/** Where either entity has detailed rules, a related one costs the user its columns, and not the whole view. */
function guardsOf(view: Grid | Form, rules: AccessRules): Access[] {
  const needed = (rows: Rows): Entity[] =>
    entitiesRead({ ...rows, slots: rows.slots.filter(({ isInput }) => !isInput) });
  const items = collectionsOf(view).flatMap(({ field, rows }) => (rows ? needed(rows) : [field.target]));
  const related = view.entity.hasDetailedRules ? [] : [...needed(view), ...items];
  const guards = [
    rules.holders(view.entity, view.kind === 'form' ? ['read', 'create'] : ['read']),
    ...related.filter((entity) => !entity.hasDetailedRules).map(({ roles }) => roles),
  ].filter(restricts);
  return [...new Map(guards.map((roles) => [roles.join(), roles])).values()];
}

function collectionsOf(view: Grid | Form): Form['collections'] {
  return view.kind === 'form' ? view.collections : [];
}

/** A reference shows only its target's key and display name, which does not count as reading it. */
function entitiesRead({ entity, slots }: Rows): Entity[] {
  return [
    entity,
    ...slots.flatMap(({ path }) => [
      path.root.entity,
      ...path.fields
        .slice(0, -1)
        .filter(isRelation)
        .map(({ target }) => target),
    ]),
  ];
}

function dependsOnRights(view: Grid | Form, rules: AccessRules): boolean {
  const collections = collectionsOf(view);
  const all = [view, ...collections.map(({ rows }) => rows).filter(isDefined)];
  const referred = all.flatMap(({ slots }) => slots.flatMap(({ path }) => path.fields.filter(isRelation)));
  const read = [...all.flatMap(entitiesRead), ...collections.map(({ field }) => field.target)];
  return (
    read.some((entity) => entity.hasDetailedRules) ||
    referred.some(({ target }) => rules.concern(target) || target.hasDetailedRules === true)
  );
}

/** A form is as open as it should be when each of its users has a grid that leads to it, and that shows them as much. */
function warnOfOpenForms(grids: Grid[], rules: AccessRules, diagnostics: Diagnostics): void {
  const openers = new Map<Form, Grid[]>();
  for (const grid of grids)
    for (const form of unique([grid.form, ...[...grid.subclassForms.values()].flat()].filter(isDefined)))
      getOrAdd(openers, form, () => []).push(grid);

  for (const [form, from] of openers) {
    const named = unique([form, ...from].flatMap(({ roles, guards }) => [roles, ...guards].filter(restricts).flat()));
    const creators = rules.holders(form.entity, ['create']) ?? [];
    const readers = rules.holders(form.entity, ['read']) ?? [PERMIT_ALL];
    const users = [undefined, [], ...named.map((role) => [role])]
      .filter((roles) => isOpenTo(form, roles))
      .filter((roles) => admits(readers, roles) || !admits(creators, roles));
    const limitsRows = form.query.where !== undefined || rules.governing(form.entity).some(({ rows }) => rows);
    const isAsWide = (grid: Grid): boolean => limitsRows || !dependsOnUser(grid.query);
    const uncovered = users.filter((roles) => !from.some((grid) => isOpenTo(grid, roles) && isAsWide(grid)));
    const [user] = uncovered;
    const grid = from.find((each) => isOpenTo(each, user)) ?? from[0];
    if (!grid || uncovered.length === 0) continue;
    const [message, hint] = isOpenTo(grid, user)
      ? [
          `${form.name} opens any record, but ${grid.name}, which leads to it, shows each user only some`,
          `give the condition to a rule: <allow entity="${form.entity.name}"> with a <where>`,
        ]
      : [
          `${form.name} is open to ${describeAccess(user ?? [PERMIT_ALL])}, but ${grid.name}, which leads to it, is not`,
          `allow the form the same roles, or guard the entity ${form.entity.name}`,
        ];
    diagnostics.report('more-open', form.builtIn ? grid.span : form.span, message, hint);
  }
}

/** A dashboard's own grid has every record, which no grid of the model may have meant its users to see. */
function warnOfOpenRows(
  { grid: grids, dashboard: dashboards }: Views,
  rules: AccessRules,
  diagnostics: Diagnostics,
): void {
  const keepsRows = ({ roles, query, searchMethod }: Grid): boolean =>
    restricts(roles) || dependsOnUser(query) || searchMethod !== undefined;
  for (const { name, span, entity } of dashboards.flatMap(({ roles, ownGrids }) =>
    restricts(roles) ? [] : ownGrids,
  )) {
    const declared = grids.filter((grid) => grid.entity === entity && !grid.builtIn);
    if (declared[0] && declared.every(keepsRows) && !rules.concern(entity))
      diagnostics.report(
        'more-open',
        span,
        `a click on the dashboard opens any ${entity.name} in ${name}, but ${declared[0].name} keeps some from its users`,
        `write grid="${declared[0].name}" or grid="none" on its tiles, or give ${entity.name} a rule`,
      );
  }
}

function isOpenTo({ roles, guards }: Grid | Form, user: string[] | undefined): boolean {
  return [roles, ...guards].every((each) => admits(each, user));
}

/** Such a condition is there to keep rows from the user, where a fixed one only picks what the list is about. */
function dependsOnUser({ where = [], parameters }: Query): boolean {
  const asksBean = parameters.some(
    ({ source }) =>
      source.kind === 'java' && source.code.some((part) => typeof part === 'object' && part.kind === 'bean'),
  );
  return asksBean || where.some((fragment) => typeof fragment === 'object' && fragment.kind === 'user');
}

/** The lines of an order that a user cannot read are theirs all the same in a view of lines. */
function warnOfOpenItems(views: (Grid | Form)[], rules: AccessRules, diagnostics: Diagnostics): void {
  for (const { entity, name, span, roles } of views.filter((view) => !rules.concern(view.entity))) {
    const owner = entity.fields
      .filter(isRelation)
      .find(
        ({ target, opposite }) =>
          opposite?.kind === 'toMany' && ownsItems(opposite) && rules.governing(target).some(({ rows }) => rows),
      )?.target;
    if (owner && !restricts(roles))
      diagnostics.report(
        'more-open',
        span,
        `${name} shows every ${entity.name}, also those of a ${owner.name} that is out of the user's reach`,
        `give ${entity.name} rules of its own`,
      );
  }
}
