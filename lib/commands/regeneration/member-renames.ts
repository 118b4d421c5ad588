import { FOLDERS } from '../../cartridges/cartridge.js';
import { javaPath } from '../../cartridges/java/java-file.js';
import { qualifiedName } from '../../model/entities.js';
import { JavaClasses } from '../../model/java-classes.js';
import type { Model } from '../../model/model.js';
import { handlerOf } from '../../model/services.js';
import { hookOf } from '../../model/workflows.js';
import { simpleName, uncapitalize } from '../../support/names.js';
import type { Respelling } from '../../workspace/respelling.js';
import type { Rename } from './renames.js';

/** In the user's classes, the handler of an operation, the hook of a transition and the field with an entity's service follow a rename. */
export function memberRenames(model: Model, renames: Rename[]): Respelling[] {
  const classes = new JavaClasses(model.settings);
  const within = (className: string, from: string, to: string): Respelling => ({
    path: javaPath(FOLDERS.java, className),
    from,
    to,
  });
  return renames.flatMap(({ kind, owner, from, to }) => {
    if (kind === 'entity')
      return model.modelledServices
        .filter(({ uses }) => uses.some((used) => 'fields' in used && used.name === to))
        .flatMap((user) =>
          ['Service', 'Dao'].map((suffix) =>
            within(qualifiedName(user), uncapitalize(from) + suffix, uncapitalize(to) + suffix),
          ),
        );
    if (kind === 'transition')
      return model.workflows
        .filter(({ field }) => field.owner?.name === owner)
        .map(({ entity }) => within(classes.service(entity), hookOf({ name: from }), hookOf({ name: to })));
    const heirs = model.modelledServices.filter(
      ({ name, operations }) =>
        kind === 'operation' &&
        operations.some((each) => each.name === to && simpleName(each.inheritedFrom ?? name) === owner),
    );
    const stub = (service: string, operation: string): string => `${service}.${operation} is not written yet`;
    return heirs.flatMap((service) => [
      within(qualifiedName(service), handlerOf(from), handlerOf(to)),
      within(qualifiedName(service), stub(service.name, from), stub(service.name, to)),
    ]);
  });
}
