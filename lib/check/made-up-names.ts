import type { Entity } from '../model/domain.js';
import type { Model } from '../model/model.js';
import { JavaClasses } from '../model/java-classes.js';
import { joinedName, nameKey, sequenceName, unquoted } from '../model/sql-names.js';
import { freeName } from '../support/names.js';
import type { Namespace } from './naming.js';

/**
 * Numbers each class that we name after something, where the model declares one of that name or we need it twice: the
 * base of Kite's service and the service of KiteBase are both KiteBaseService. The user's own classes choose first.
 */
export function freeClassNames(model: Model, declared: Namespace): void {
  const taken = new Set<string>();
  const isTaken = (name: string): boolean => declared.has(name) || taken.has(name.toLowerCase());
  const classes = new JavaClasses(model.settings, (purpose, wanted) => {
    const name = freeName(wanted, isTaken);
    taken.add(name.toLowerCase());
    if (name !== wanted) model.settings.classNames.set(`${purpose} ${wanted}`, name);
    return name;
  });
  const stored = model.entities.filter(({ mappedSuperclass }) => !mappedSuperclass);
  const units = [...model.controllers, ...model.services].filter(({ builtIn }) => !builtIn);
  for (const entity of stored) classes.service(entity);
  for (const entity of model.entities) if (entity.operations.length > 0) classes.operations(entity);
  for (const entity of stored) if (entity.hasDao) classes.dao(entity);
  for (const entity of stored) classes.baseService(entity);
  for (const unit of [...model.modelledServices, ...units]) classes.unitBase(unit);
  for (const controller of model.controllers) classes.routes(controller);
  for (const bundle of model.bundles) classes.texts(bundle);
  for (const view of [...model.grids, ...model.forms, ...model.dashboards]) classes.resource(view);
  for (const grid of model.grids) {
    classes.searchParam(grid);
    classes.searchResult(grid);
  }
}

/** A sequence that is named after its table gives way to another table: KITE_SEQ is also that of the entity KiteSeq. */
export function freeSequenceNames(entities: Entity[]): void {
  const tables = new Set(entities.map(({ table }) => nameKey(table)));
  const named = (name: string): string => sequenceName(joinedName(name));
  for (const { table, ownFields } of entities)
    for (const field of ownFields) {
      const generator = field.kind === 'value' ? field.generator : undefined;
      if (generator?.strategy !== 'sequence' || !tables.has(nameKey(generator.name))) continue;
      if (nameKey(generator.name) === nameKey(joinedName(table, 'SEQ')))
        generator.name = named(freeName(unquoted(generator.name), (name) => tables.has(nameKey(named(name)))));
    }
}
