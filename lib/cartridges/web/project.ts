import type { Selection } from '../../model/domain.js';
import { type CartridgeInput, FOLDERS, type OutputFile } from '../cartridge.js';
import { hasWebTexts } from '../translations/cartridge.js';
import { artifactId } from '../project-names.js';
import { render, runtimeFiles } from '../templates.js';
import { clientServices } from './client-services.js';
import { hasLiveRows } from './live.js';
import { packageLock, type WebPackage, withVersions } from './packages.js';
import { UNUSABLE_CHARACTERS, UNUSABLE_PATH } from './unusable-path.js';

export const WEB_RUNTIME = `${FOLDERS.generatedWeb}/ivif`;
export const INSTALL_SCRIPT = `${FOLDERS.generatedWeb}/vite/install.cjs`;
const PATH_CHECK = `${FOLDERS.generatedWeb}/vite/check-path.cjs`;

/** What every front end has: the npm project, the user's files, and the runtime that knows no framework. */
export function webProject(
  { model, project }: CartridgeInput,
  libraries: WebPackage[],
  tools: WebPackage[] = [],
): OutputFile[] {
  const calculates = hasLiveRows(model);
  const allLibraries: WebPackage[] = ['bootstrap', 'bootstrap-icons', ...libraries];
  if (calculates) allLibraries.push('big.js');
  if (model.languages.some(hasWebTexts)) allLibraries.push('@messageformat/runtime');
  const allTools: WebPackage[] = ['vite', ...tools];
  const view = {
    name: project.name,
    artifact: artifactId(project),
    ui: project.ui,
    pathCheck: PATH_CHECK,
    libraries: withVersions(allLibraries),
    tools: withVersions(allTools),
  };
  const templates = {
    'package.json': 'web/package.json',
    'vite.config.ts': 'web/vite.config.ts',
    'tsconfig.json': 'web/tsconfig.json',
    [`${FOLDERS.web}/index.html`]: 'web/index.html',
    [`${FOLDERS.web}/main.ts`]: `${project.ui}/main.ts`,
    [`${FOLDERS.web}/theme.css`]: 'web/theme.css',
  };
  return [
    ...runtimeFiles('web/runtime', WEB_RUNTIME).filter(
      ({ path }) => calculates || !path.startsWith(`${WEB_RUNTIME}/calculations/`),
    ),
    ...Object.entries(templates).map(([path, name]): OutputFile => ({
      path,
      content: render(name, view),
      owner: 'user',
    })),
    { path: 'package-lock.json', content: packageLock(view.artifact, allLibraries, allTools), owner: 'user' },
    { path: INSTALL_SCRIPT, content: render('web/install.cjs', {}), owner: 'generator' },
    {
      path: PATH_CHECK,
      content: render('web/check-path.cjs', { ...UNUSABLE_CHARACTERS, message: UNUSABLE_PATH }),
      owner: 'generator',
    },
    ...clientServices(model),
  ];
}

export function optionsOf({ options, storedAs }: Selection): object[] {
  return options.map(({ name, value, title, titleIn }) => ({
    name,
    id: storedAs === 'integer' ? Number(value) : value,
    title,
    titleIn,
  }));
}
