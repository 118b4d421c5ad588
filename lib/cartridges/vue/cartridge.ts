import type { Selection } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { entriesOf } from '../../model/entries.js';
import type { Model } from '../../model/model.js';
import { showsHistory } from '../../model/recording.js';
import type { Code as CodeBlock, Form, Grid } from '../../model/views.js';
import { groupBy } from '../../support/collections.js';
import { humanize } from '../../support/names.js';
import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { scriptString } from '../escape.js';
import { hasWebTexts, webLanguageFiles } from '../translations/cartridge.js';
import { routeOf } from '../server/resources.js';
import { runtimeFiles } from '../templates.js';
import { catalogueFiles, cataloguePart, placeOf } from '../web/catalogue.js';
import type { WebPackage } from '../web/packages.js';
import { optionsOf, WEB_RUNTIME, webProject } from '../web/project.js';
import { Code, objectLiteral } from '../web/script.js';
import { formAdds, formDefinition, gridDefinition } from '../web/views.js';
import { codeComponent } from './code-component.js';
import { dashboardFiles, hasCharts } from './dashboards.js';
import { loaderOf, moduleFile, ModuleScript } from './module.js';
import { pageFiles } from './pages.js';

const VIEWS = `${FOLDERS.generatedWeb}/views`;

/** The Vue front end: a runtime that shows grids and forms, and a definition of each. */
export const vueCartridge: Cartridge = {
  name: 'vue',
  generate(input) {
    const { model, project } = input;
    const hasPages = model.controllers.length + model.pages.length > 0;
    const hasHistory = model.forms.some(({ entity }) => showsHistory(entity));
    const libraries: WebPackage[] = ['vue', 'vue-router', ...(hasPages ? (['leaflet'] as const) : [])];
    if (hasCharts(model)) libraries.push('chart.js');
    const runtime = [
      ...webProject(input, libraries, ['@vitejs/plugin-vue']),
      ...runtimeFiles('vue/runtime', WEB_RUNTIME)
        .filter(({ path }) => hasPages || !path.startsWith(`${WEB_RUNTIME}/pages/`))
        .filter(({ path }) => model.dashboards.length > 0 || !path.startsWith(`${WEB_RUNTIME}/dashboards/`))
        .filter(({ path }) => hasCharts(model) || !path.startsWith(`${WEB_RUNTIME}/charts/`))
        .filter(({ path }) => hasHistory || !path.startsWith(`${WEB_RUNTIME}/history/`)),
    ];
    return [
      ...runtime,
      ...webLanguageFiles(model, runtime),
      ...(hasPages ? pageFiles(model) : []),
      applicationFile(project.name, model),
      ...catalogueFiles(model, (view) => ({ leadsTo: leadsTo(view), load: loaderOf(`views/${view.name}`) })),
      ...controllerParts(model),
      ...model.selections.map(selectionFile),
      ...[...model.grids, ...model.forms].flatMap(viewFiles),
      ...model.dashboards.flatMap(dashboardFiles),
    ];
  },
};

/** All that is loaded before a page is chosen. Each page's own definition comes when it is opened. */
function applicationFile(title: string, model: Model): OutputFile {
  const script = new ModuleScript();
  script.importDefault('{ gatherParts }', '@ivif/catalogue-parts');
  const languages = model.languages.map((each) => ({
    tag: each.tag,
    load: hasWebTexts(each) && loaderOf(`languages/${each.tag}`),
  }));
  const spoken = languages.length > 0 ? `languages: ${objectLiteral(languages)}, ` : '';
  const definition = new Code(`{ title: ${scriptString(title)}, ${spoken}...gatherParts() }`);
  return moduleFile(`${FOLDERS.generatedWeb}/application.js`, script, 'Application', definition);
}

function controllerParts(model: Model): OutputFile[] {
  return [...groupBy(entriesOf(model), ({ action }) => action.owner)].map(([controller, entries]) =>
    cataloguePart(`controllers/${qualifiedName(controller)}`, {
      place: placeOf('controller', controller),
      pages: entries.map(({ entry, action }) => ({
        name: entry,
        title: humanize(action.name),
        titleIn: action.titleIn,
        group: humanize(controller.name),
        groupIn: controller.titleIn,
        roles: action.roles,
        load: loaderOf('pages'),
      })),
    }),
  );
}

function selectionFile(selection: Selection): OutputFile {
  const script = new ModuleScript();
  const definition = new Code(`${script.importRuntime('defineSelection')}(${objectLiteral(optionsOf(selection))})`);
  return moduleFile(
    `${FOLDERS.generatedWeb}/selections/${qualifiedName(selection)}.js`,
    script,
    'Selection',
    definition,
  );
}

/** A view's definition, and a component for each piece of its `<code>`. */
function viewFiles(view: Grid | Form): OutputFile[] {
  const script = new ModuleScript();
  const components: OutputFile[] = [];
  const sourceOf = ({ nodes }: CodeBlock): object => {
    const name = `Code${components.length + 1}`;
    components.push({ path: `${VIEWS}/${view.name}.${name}.vue`, content: codeComponent(nodes), owner: 'generator' });
    return { component: new Code(script.importDefault(`$${name}`, `./${view.name}.${name}.vue`)) };
  };
  const [type, definition] =
    view.kind === 'grid'
      ? ['GridDefinition', gridDefinition(script, view, sourceOf)]
      : ['FormDefinition', { ...formDefinition(script, view, sourceOf), history: historyOf(script, view) }];
  return [moduleFile(`${VIEWS}/${view.name}.js`, script, type, definition), ...components];
}

function leadsTo(view: Grid | Form): string | false | undefined {
  return view.kind === 'grid' && formAdds(view) && view.form && routeOf(view.form);
}

function historyOf(script: ModuleScript, { entity }: Form): object | undefined {
  if (!showsHistory(entity)) return undefined;
  return { component: new Code(script.importDefault('$History', '@ivif/history/RecordHistory.vue')) };
}
