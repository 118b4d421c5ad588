import type { Entity } from '../../model/domain.js';
import { rootOf } from '../../model/entities.js';
import { getterName, setterName } from '../../support/java-names.js';
import type { JavaFile, JavaProject } from '../java/java-file.js';
import { keyClass } from '../java/java-types.js';
import { queryTypeName } from '../querydsl/cartridge.js';

export const CLASSIC_PACKAGE = 'com.iorga.ivif.ja.classic';
export const CLASSIC_SERVICE = `${CLASSIC_PACKAGE}.ClassicService`;

/** IVIF had neither DAOs, whose methods have the names of its own, nor keys that are relations. */
export function isClassic({ model }: JavaProject, entity: Entity): boolean {
  return (
    model.settings.ivifApi &&
    !entity.hasDao &&
    !entity.mappedSuperclass &&
    entity.key.every(({ kind }) => kind === 'value')
  );
}

/** What makes an entity an `IEntity`. */
export function classicEntity(file: JavaFile, entity: Entity): { interfaces: string[]; members: string } {
  if (!isClassic(file.project, entity) || rootOf(entity) !== entity) return { interfaces: [], members: '' };
  const key = keyClass(file, entity);
  const parts = entity.key.map(({ name }) => ({ getter: getterName(name), setter: setterName(name) }));
  return {
    interfaces: [`${file.use('com.iorga.ivif.ja.IEntity')}<${key}>`, file.use('Serializable')],
    members: file.part('classic/entity-id', { key, parts }),
  };
}

/** With QueryDSL, the searches of a service go through the methods that IVIF's code overrides. The rest are left plain. */
export function classicService<Search>(
  file: JavaFile,
  entity: Entity,
  searches: Search[],
): { searches: Search[]; classicMembers: string } {
  const { project } = file;
  if (!isClassic(project, entity)) return { searches, classicMembers: '' };
  const hooked = project.model.settings.querydsl ? searches : [];
  return {
    searches: searches.slice(hooked.length),
    classicMembers: file.part('classic/service-members', {
      searches: hooked,
      record: hooked.length > 0 && file.use(queryTypeName(project, entity)),
      isConcrete: entity.serviceOperations.length === 0,
    }),
  };
}
