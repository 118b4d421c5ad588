import type { Model } from '../../model/model.js';
import { keepsHistory } from '../../model/recording.js';
import { usesSecrets } from '../../model/secrets.js';
import { groupBy } from '../../support/collections.js';
import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { JavaProject } from '../java/java-file.js';
import { runtimeFiles } from '../templates.js';
import { historyClasses } from './history.js';
import { serviceClasses, valueClass } from './modelled-services.js';
import { preferencePaths } from './openapi-preferences.js';
import { openApiFiles } from './openapi.js';
import { resourceClass } from './resources.js';
import { roleClasses } from './roles.js';
import { rulesClasses } from './rules.js';
import { searchClasses } from './search-classes.js';
import { baseService } from './services.js';
import { userClasses } from './user-classes.js';

/** Services, REST resources and their runtime, on the standard Jakarta APIs and Hibernate. */
export const serverCartridge: Cartridge = {
  name: 'server',
  generate(input) {
    const { model, project } = input;
    const java = new JavaProject(input);
    const gridsByEntity = groupBy(model.grids, ({ entity }) => entity);
    return [
      ...runtimeOf(model),
      ...model.entities
        .filter(({ mappedSuperclass }) => !mappedSuperclass)
        .flatMap((entity) => baseService(java, entity, gridsByEntity.get(entity) ?? [])),
      ...[...model.grids, ...model.forms].map((view) => resourceClass(java, view)),
      ...model.grids.flatMap((grid) => searchClasses(java, grid)),
      ...model.modelledServices.flatMap((service) => serviceClasses(java, service)),
      ...model.valueClasses.map((type) => valueClass(java, type)),
      ...userClasses(java),
      ...roleClasses(java),
      ...rulesClasses(java),
      ...historyClasses(java, input.schemaHistory),
      ...openApiFiles(model, project.name, model.settings.ui === 'vue' ? preferencePaths() : {}),
    ];
  },
};

/** Without the parts that the model has no use for. */
function runtimeOf({ languages, entities, settings }: Model): OutputFile[] {
  const isUsed = {
    'history/': entities.some(keepsHistory),
    'http/HistoryResource.java': entities.some(keepsHistory),
    'languages/': languages.length > 0,
    'preferences/PreferencesResource.java': settings.ui === 'vue',
    'secrets/': usesSecrets(entities, 'hashed') || usesSecrets(entities, 'encrypted'),
  };
  const unused = Object.entries(isUsed).flatMap(([part, used]) => (used ? [] : [`/com/iorga/ivif/ja/${part}`]));
  return runtimeFiles('server/runtime', FOLDERS.generatedJava).filter(
    ({ path }) => !unused.some((part) => path.includes(part)),
  );
}
