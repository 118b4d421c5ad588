import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostics.js';
import type { Declarations } from '../model/declarations.js';
import type { Model } from '../model/model.js';
import type { ModelFile } from '../readers/model-files.js';
import { readDeclarations } from '../readers/read.js';
import { collectRoles, guardOperations } from './access.js';
import { settleRoutes } from './calls/routes.js';
import { checkSchedules } from './calls/schedules.js';
import { LinkContext } from './context.js';
import { linkDashboards } from './dashboards/dashboards.js';
import { linkCalculations } from './domain/calculations.js';
import { linkEmbeddable, linkEntities } from './domain/entities.js';
import { addFileDetails } from './domain/file-details.js';
import { checkHistory } from './domain/history.js';
import { linkMembers } from './domain/members.js';
import { RelationLinker } from './domain/relations.js';
import { linkSelection } from './domain/selections.js';
import { linkWorkflows } from './domain/workflows.js';
import { checkJavaLimits } from './java-limits.js';
import { linkLanguages } from './languages/languages.js';
import { freeClassNames, freeSequenceNames } from './made-up-names.js';
import { requireFrontEnd } from './program/front-end.js';
import { linkProgram } from './program/link-program.js';
import { linkRules } from './rules.js';
import { buildSchema } from './schema/build-schema.js';
import { linkServices, linkValueClasses } from './services.js';
import { linkSettings, type Target } from './settings.js';
import { planLive } from './views/live.js';
import { checkQueryLimits } from './views/query-limits.js';
import { moveConditions } from './views/states.js';
import { guardViews } from './views/view-access.js';
import { linkViews } from './views/views.js';

/** For a model with no project around it. */
export const DEFAULT_TARGET: Target = { package: 'app', ui: 'vue' };

export interface CheckResult {
  /** Present only when there is no error. */
  model?: Model;
  diagnostics: Diagnostic[];
}

/** Reads, links and checks model files, and reports every fault that they have. */
export function checkModel(
  files: ModelFile[],
  target: Target = DEFAULT_TARGET,
  amend?: (declarations: Declarations) => void,
): CheckResult {
  const diagnostics = new Diagnostics();
  const declarations = readDeclarations(files, diagnostics, target.earlierDefaults);
  amend?.(declarations);
  const model = link(declarations, target, diagnostics);
  return { model: diagnostics.hasErrors ? undefined : Object.freeze(model), diagnostics: diagnostics.list() };
}

function link(declarations: Declarations, target: Target, diagnostics: Diagnostics): Model {
  const settings = linkSettings(declarations, target, diagnostics);
  const context = new LinkContext(settings, diagnostics);
  for (const selection of declarations.selections) linkSelection(selection, context);
  for (const embeddable of declarations.embeddables) linkEmbeddable(embeddable, context);
  const origins = linkEntities(declarations.entities, context);
  freeSequenceNames(context.entities.all);
  new RelationLinker(origins, diagnostics).link();
  if (settings.migrations) addFileDetails(context.entities.all);
  linkValueClasses(declarations.valueClasses, context);
  linkCalculations(origins, context);
  linkMembers(origins, context);
  linkServices(declarations, context);
  const workflows = linkWorkflows(origins, declarations.embeddables, context);
  const schema = buildSchema(context.entities.all, diagnostics, { ...settings, database: target.database });
  const program = linkProgram(declarations.program, context);
  requireFrontEnd(program, context);
  guardOperations(declarations.grants, program, context);
  const rules = linkRules(declarations.grants, context);
  const { grids, forms, actions, callActions, commands } = linkViews(declarations, program, context);
  const dashboards = linkDashboards(declarations.dashboards, grids, forms, context);
  for (const view of [...grids, ...forms]) planLive(view, moveConditions(view));
  guardViews(
    declarations.grants,
    { grid: grids, form: forms, dashboard: dashboards, action: [...actions, ...callActions] },
    rules,
    diagnostics,
  );
  checkQueryLimits([...grids, ...forms], target.database, diagnostics);
  const model: Model = {
    ...program,
    settings,
    schema,
    grids,
    forms,
    dashboards,
    actions,
    callActions,
    commands,
    workflows,
    entities: context.entities.all,
    finderQueries: context.finderQueries,
    embeddables: context.embeddables.all,
    selections: context.selections.all,
    modelledServices: context.services.all,
    valueClasses: context.valueClasses.all,
    roles: collectRoles(declarations, diagnostics),
    rules,
    languages: [],
    roleRenames: declarations.roleRenames.filter(({ from, to }) => from !== to),
  };
  settleRoutes(model, diagnostics);
  checkSchedules(model.modelledServices, diagnostics);
  const languages = linkLanguages(declarations, model, diagnostics);
  freeClassNames(model, context.classes);
  checkHistory(model, diagnostics);
  checkJavaLimits(model, diagnostics);
  return { ...model, languages };
}
