import type { Selection } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import { humanize } from '../../support/names.js';
import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { entriesOf } from '../controllers/cartridge.js';
import { scriptString } from '../escape.js';
import { artifactId } from '../project-names.js';
import { routeOf } from '../server/resources.js';
import { render, runtimeFiles } from '../templates.js';
import { clientServices } from './client-services.js';
import { pageFiles } from './pages.js';
import { Code, objectLiteral, Script } from './script.js';
import { formFile, gridFiles, moduleFile } from './views.js';

const RUNTIME = `${FOLDERS.generatedWeb}/ivif`;

const PROJECT_FILES = {
  'package.json': 'package.json',
  'vite.config.ts': 'vite.config.ts',
  'tsconfig.json': 'tsconfig.json',
  [`${FOLDERS.web}/index.html`]: 'index.html',
  [`${FOLDERS.web}/main.ts`]: 'main.ts',
  [`${FOLDERS.web}/theme.css`]: 'theme.css',
};

/** The Vue front end: a runtime that shows grids and forms, and a definition of each. */
export const vueCartridge: Cartridge = {
  name: 'vue',
  generate({ model, project }) {
    const hasPages = model.controllers.length + model.pages.length > 0;
    const view = { name: project.name, artifact: artifactId(project), hasPages };
    return [
      ...runtimeFiles('vue/runtime', RUNTIME).filter(({ path }) => hasPages || !path.startsWith(`${RUNTIME}/pages/`)),
      ...(hasPages ? pageFiles(model) : []),
      ...Object.entries(PROJECT_FILES).map(([path, template]): OutputFile => ({
        path,
        content: render(`vue/${template}`, view),
        owner: 'user',
      })),
      applicationFile(model, project.name),
      ...model.selections.map(selectionFile),
      ...model.grids.flatMap(gridFiles),
      ...model.forms.map(formFile),
      ...clientServices(model),
    ];
  },
};

/** All that is loaded before a page is chosen. Each page's own definition comes when it is opened. */
function applicationFile(model: Model, title: string): OutputFile {
  const { grids, forms, actions } = model;
  const views = [...grids, ...forms].map((view) => {
    const isListed = !view.notInMenu && (view.kind === 'grid' || (view.editable && !view.entity.abstract));
    return {
      name: routeOf(view),
      title: isListed && (view.kind === 'form' ? `New ${view.title}` : view.title),
      group: isListed && view.menu,
      roles: view.roles,
      guards: view.guards,
      load: new Code(`() => import(${scriptString(`./views/${view.name}`)})`),
    };
  });
  const entries = entriesOf(model).map(({ entry, action }) => ({
    name: entry,
    title: humanize(action.name),
    group: humanize(action.owner.name),
    roles: action.roles,
    load: new Code("() => import('./pages')"),
  }));
  const opened = actions.map(({ name, grid, roles }) => ({ name, grid: routeOf({ name: grid }), roles }));
  return moduleFile(`${FOLDERS.generatedWeb}/application.js`, new Script(), 'Application', {
    title,
    pages: [...views, ...entries],
    actions: opened,
  });
}

function selectionFile(selection: Selection): OutputFile {
  const options = selection.options.map(({ name, value, title }) => ({
    name,
    id: selection.storedAs === 'integer' ? Number(value) : value,
    title,
  }));
  const script = new Script();
  const definition = new Code(`${script.importRuntime('defineSelection')}(${objectLiteral(options)})`);
  return moduleFile(
    `${FOLDERS.generatedWeb}/selections/${qualifiedName(selection)}.js`,
    script,
    'Selection',
    definition,
  );
}
