import type { Text } from '../../diagnostics/source.js';
import type { ActionSignature } from '../../languages/expressions/scope.js';
import type { CallAction, Command } from '../../model/commands.js';
import type { ActionDeclaration, Declarations, FormDeclaration, GridDeclaration } from '../../model/declarations.js';
import type { Entity } from '../../model/domain.js';
import { family, lineage } from '../../model/entities.js';
import type { Program } from '../../model/program.js';
import type { Action, Form, Grid } from '../../model/views.js';
import { getOrAdd, groupBy, isDefined } from '../../support/collections.js';
import { CommandTable } from '../calls/commands.js';
import type { LinkContext } from '../context.js';
import { isMemberName, isTypeName, Namespace } from '../naming.js';
import { defaultScreens } from './default-screens.js';
import { entitiesInRows, linkForm } from './forms.js';
import { type GridHead, linkGrid, linkGridHead } from './grids.js';
import { salvage } from './optional-views.js';
import { linkQuery } from './queries.js';
import { linkRoles } from './view-parts.js';

/** The application's own addresses under /api. */
const RESERVED_NAMES = /^security$/i;

export function linkViews(
  declarations: Declarations,
  program: Program,
  context: LinkContext,
): { grids: Grid[]; forms: Form[]; actions: Action[]; callActions: CallAction[]; commands: Command[] } {
  const { pages } = program;
  const names = new Namespace(context.diagnostics);
  const admit = <T extends GridDeclaration | FormDeclaration>(views: T[]): { declaration: T; entity: Entity }[] =>
    views.flatMap((declaration) => {
      const entity = admitView(declaration, names, context);
      return entity && (!declaration.optional || salvage(declaration, entity, context))
        ? [{ declaration, entity }]
        : [];
    });
  const declaredGrids = admit(declarations.grids);
  const declaredForms = admit(declarations.forms);

  const shownBy = new Map<Entity, string>();
  for (const { type, name } of pages.flatMap(({ parameters, name }) =>
    parameters.map(({ type }) => ({ type, name })),
  )) {
    const shown = type.kind === 'collection' ? type.item : type;
    if (shown.kind === 'entity') shownBy.set(shown.entity, name);
  }
  for (const { declaration, entity } of declaredForms)
    for (const item of entitiesInRows(declaration, entity)) shownBy.set(item, declaration.name.value);
  for (const { declaration, entity } of [...declaredForms, ...declaredGrids])
    // Another runtime has screens of its own beside a form that only shows.
    if (!(declaration.optional && 'save' in declaration && declaration.save))
      shownBy.set(entity, declaration.name.value);
  for (const [{ name, uniqueName }, view] of context.settings.defaultScreens ? shownBy : [])
    for (const screen of [`${uniqueName}Grid`, `${uniqueName}Form`].filter((each) => !names.has(each)))
      context.diagnostics.explainAbsence(
        screen,
        `${name} has no default screens, since ${view} shows it; declare ${screen}`,
      );
  // Default screens say nothing that the entities do not, so with faults about they could only repeat them.
  const hasFaults = context.diagnostics.hasErrors;
  for (const entity of context.settings.defaultScreens ? context.entities.all : []) {
    if (shownBy.has(entity) || entity.mappedSuperclass || entity.noScreens) continue;
    if (hasFaults) {
      for (const kind of ['Grid', 'Form']) context.diagnostics.excuse(entity.uniqueName + kind);
      continue;
    }
    const { grid, form } = defaultScreens(entity, (name) => names.has(name));
    declaredGrids.push(...admit([grid]));
    declaredForms.push(...admit([form]));
  }

  const heads = new Map(
    declaredGrids.map(({ declaration, entity }) => [
      declaration.name.value,
      linkGridHead(declaration, entity, context),
    ]),
  );
  const signatures = new Map<string, ActionSignature>();
  const actionNames = new Namespace(context.diagnostics, true);
  const isNewAction = ({ name }: { name: Text }): boolean =>
    isMemberName(name, 'action', context.diagnostics) &&
    actionNames.claim(name.value, name.span, `an action "${name.value}"`);
  const actions = declarations.actions
    .filter(isNewAction)
    .map((action) => linkAction(action, heads, signatures, context))
    .filter(isDefined);

  const commands = new CommandTable(program, context);
  const callActions = declarations.calls.filter(isNewAction).flatMap((declaration) => {
    const action = commands.linkCall(declaration);
    signatures.set(declaration.name.value, { serverParameters: [], command: action?.command });
    return action ?? [];
  });

  const forms = declaredForms.map(({ declaration, entity }) => linkForm(declaration, entity, signatures, context));
  const [actionsByGrid, formsByEntity] = [groupBy(actions, ({ grid }) => grid), groupBy(forms, ({ entity }) => entity)];
  const grids = [...heads.values()].map((head) => {
    const grid = linkGrid(head, signatures, context);
    grid.actions = actionsByGrid.get(grid.name) ?? [];
    grid.form = head.declaration.form ? namedForm(head, forms, context) : formsByEntity.get(grid.entity)?.[0];
    grid.subclassForms = subclassForms(grid, head.declaration, formsByEntity);
    for (const { name, span } of grid.actions) {
      const isFilter =
        grid.slots.some(({ key }) => key === name) ||
        grid.filterParameters.some((parameter) => parameter.name === name);
      if (isFilter)
        context.diagnostics.report('duplicate-name', span, `${grid.name} has a filter named "${name}" already`);
    }
    return grid;
  });
  checkSaveMethods([...grids, ...forms], context);
  return { grids, forms, actions, callActions, commands: commands.all };
}

function admitView(
  { name, entity: entityName }: GridDeclaration | FormDeclaration,
  names: Namespace,
  context: LinkContext,
): Entity | undefined {
  const { diagnostics } = context;
  if (!isTypeName(name, 'view', diagnostics) || !names.claim(name.value, name.span, `a grid or form "${name.value}"`))
    return undefined;
  if (RESERVED_NAMES.test(name.value))
    diagnostics.report('invalid-name', name.span, `the application needs the address /api/security for itself`);
  const entity = context.entities.resolve(entityName, context.classNames.entityPackage);
  if (entity?.mappedSuperclass)
    diagnostics.report('invalid-view', entityName.span, `${entity.name} is a mapped superclass, which has no records`);
  if (entity && !entity.mappedSuperclass) return entity;
  diagnostics.excuse(name.value);
  return undefined;
}

function linkAction(
  declaration: ActionDeclaration,
  heads: Map<string, GridHead>,
  signatures: Map<string, ActionSignature>,
  context: LinkContext,
): Action | undefined {
  const { name, grid } = declaration;
  const serverParameters = declaration.query.parameters.map((parameter) => parameter.name.value);
  const head = heads.get(grid.value);
  if (!head) {
    context.diagnostics.unknown('there is no grid', grid, heads.keys());
    signatures.set(name.value, { serverParameters });
    return undefined;
  }
  const { query, complete } = linkQuery(
    declaration.query,
    { record: head.query.record, outerJoins: head.query.joins },
    context,
  );
  const parameters = query.parameters
    .filter(({ source }) => source.kind === 'caller')
    .map((parameter) => parameter.name);
  signatures.set(name.value, { parameters: complete ? parameters : undefined, serverParameters });
  return {
    name: name.value,
    span: name.span,
    grid: grid.value,
    roles: linkRoles(declaration.roles, context.diagnostics),
    query,
  };
}

function namedForm(
  { declaration: { form: name }, query }: GridHead,
  forms: Form[],
  { diagnostics }: LinkContext,
): Form | undefined {
  if (!name || name.value === 'none') return undefined;
  const form = forms.find((candidate) => candidate.name === name.value);
  const { entity } = query.record;
  if (!form)
    diagnostics.unknown(
      'there is no form',
      name,
      forms.map((candidate) => candidate.name),
    );
  else if (!lineage(entity).includes(form.entity))
    diagnostics.report('invalid-view', name.span, `${form.name} edits ${form.entity.name}, not ${entity.name}`);
  return form;
}

/** A default form does not overrule a grid that names its form, nor give one to a grid that has none. */
function subclassForms(grid: Grid, { form: named }: GridDeclaration, forms: Map<Entity, Form[]>): Map<Entity, Form[]> {
  if (named?.value === 'none') return new Map();
  const takesDefaults = grid.builtIn === true || (!named && grid.form !== undefined);
  const subclasses = family(grid.entity).slice(1);
  const formsOf = (subclass: Entity): Form[] =>
    lineage(subclass)
      .filter((entity) => subclasses.includes(entity))
      .flatMap((entity) => forms.get(entity)?.find(({ builtIn }) => takesDefaults || !builtIn) ?? []);
  const found = subclasses.filter(({ abstract }) => !abstract).map((entity) => [entity, formsOf(entity)] as const);
  return new Map(found.filter(([, own]) => own.length > 0));
}

/** Java cannot tell `save(List<A>)` from `save(List<B>)`. */
function checkSaveMethods(views: (Grid | Form)[], { entities, classNames, diagnostics }: LinkContext): void {
  const saved = new Map(
    entities.all.flatMap((entity) =>
      [classNames.service(entity), classNames.baseService(entity)].map((name) => [`${name}.save`, entity]),
    ),
  );
  for (const { saveMethod, entity, span } of views) {
    const method = saveMethod && `${saveMethod.className}.${saveMethod.method}`;
    const first = method ? getOrAdd(saved, method, () => entity) : entity;
    if (first !== entity)
      diagnostics.report(
        'duplicate-name',
        span,
        `${method ?? ''} saves ${first.name}, so it cannot also save ${entity.name}`,
        'give the method another name',
      );
  }
}
