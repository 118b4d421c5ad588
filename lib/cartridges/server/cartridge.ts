import { groupBy } from '../../support/collections.js';
import { type Cartridge, FOLDERS } from '../cartridge.js';
import { JavaProject } from '../java/java-file.js';
import { runtimeFiles } from '../templates.js';
import { serviceClasses, valueClass } from './modelled-services.js';
import { openApiFiles } from './openapi.js';
import { resourceClass, searchClasses } from './resources.js';
import { roleClasses } from './roles.js';
import { rulesClasses } from './rules.js';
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
      ...runtimeFiles('server/runtime', FOLDERS.generatedJava),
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
      ...openApiFiles(model, project.name),
    ];
  },
};
