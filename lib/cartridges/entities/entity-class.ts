import { isComputed } from '../../model/calculations.js';
import type { Entity, Field } from '../../model/domain.js';
import { family, hasCompositeKey, keyLeaves, labelFields, qualifiedName, rootOf } from '../../model/entities.js';
import { isDefined, unique } from '../../support/collections.js';
import { getterName, javaMember, setterName } from '../../support/java-names.js';
import { capitalize } from '../../support/names.js';
import { computedGetters } from '../calculations/entity-parts.js';
import type { OutputFile } from '../cartridge.js';
import { classicEntity } from '../classic/members.js';
import { javadoc, type JavaFile, type JavaProject } from '../java/java-file.js';
import { fieldClass, idClassName, keyClass, typeName, valueClass } from '../java/java-types.js';
import { entityAnnotations } from './entity-annotations.js';
import { constantViews, operationViews } from './operations.js';
import { memberNames, renderProperties } from './properties.js';

export const AUDITABLE_MODEL = 'com.axelor.auth.db.AuditableModel';

export function entityClass(java: JavaProject, entity: Entity): OutputFile {
  const hasIdClass = hasCompositeKey(entity) && rootOf(entity) === entity && !entity.mappedSuperclass;
  const reserved = [
    ...memberNames(entity.fields),
    ...entity.constants.map(({ name }) => name),
    ...(hasCompositeKey(entity) ? [idClassName(entity)] : []),
  ];
  const file = java.file(qualifiedName(entity), reserved);
  // The code of computed fields names classes by their simple names, so it has the first pick of them.
  const computed = computedFields(file, entity);
  const classic = classicEntity(file, entity);
  const interfaces = [
    ...classic.interfaces,
    ...entity.interfaces.map((type) => typeName(file, type)),
    ...(computed.length > 0 ? [file.use('Computed')] : []),
    ...(entity.ownFields.some(({ audit }) => audit?.startsWith('updated')) ? [file.use('Audited')] : []),
  ];
  const operations = operationViews(file, entity.operations);
  const properties = renderProperties(
    file,
    entity.ownFields.filter((field) => !isComputed(field)),
    entity.children.length > 0 ? 'protected' : 'private',
  );

  const sections = [
    file.part('entities/constants', {
      constants: constantViews(file, entity.constants),
    }),
    properties.fields,
    file.part('entities/constructors', {
      parameters: membersOf(
        file,
        entity.fields.filter((field) => field.constructorParameter),
      ),
    }),
    properties.accessors,
    classic.members,
    computedGetters(file, entity),
    file.part('entities/display-name', { parts: displayNameParts(entity), overrides: entity.parent !== undefined }),
    operations.length > 0 &&
      file.part('entities/operations', { operations, implementation: file.use(java.classes.operations(entity)) }),
    file.part('entities/computed', {
      computed,
      inherited: entity.parent?.fields.some((field) => field.kind === 'value' && field.body),
    }),
    auditCallbacks(file, entity),
    file.part('entities/equality', { getters: equalityFields(entity).map(({ name }) => getterName(name)) }),
    properties.converters,
    hasIdClass &&
      file.part('entities/id-class', {
        idClass: idClassName(entity),
        parts: keyParts(file, entity),
        hasSetters: java.model.settings.ivifApi,
      }),
  ];
  const view = {
    javadoc: javadoc(entity.documentation),
    annotations: entityAnnotations(file, entity),
    isAbstract: entity.abstract === true || entity.mappedSuperclass === true,
    parent: entity.parent ? file.use(qualifiedName(entity.parent)) : entity.auditable && file.use(AUDITABLE_MODEL),
    interfaces: unique(interfaces),
    body: sections.filter(isDefined).join(''),
  };
  return file.generated('entities/Class', view, entity.mappedSuperclass ? undefined : java.classes.service(entity));
}

function membersOf(file: JavaFile, fields: Field[]): { type: string; member: string }[] {
  return fields.map((field) => ({ type: fieldClass(file, field), member: javaMember(field.name) }));
}

function keyParts(file: JavaFile, entity: Entity): object[] {
  return entity.key.map((field) => ({
    type: field.kind === 'toOne' ? keyClass(file, field.target) : fieldClass(file, field),
    member: javaMember(field.name),
    getter: getterName(field.name),
    setter: setterName(field.name),
  }));
}

/** Undefined when the parent's method serves. */
function displayNameParts(entity: Entity): string[] | undefined {
  const partsOf = (owner: Entity): string[] => {
    const labels = labelFields(owner);
    return (labels.length > 0 ? labels.map((field) => [field]) : keyLeaves(owner)).map(([field]) => {
      const value = `${getterName(field?.name ?? '')}()`;
      const method =
        field?.kind === 'toOne'
          ? field.target === owner
            ? `${getterName(field.target.key[0]?.name ?? '')}()`
            : 'displayName()'
          : field?.type === 'enum' && 'getTitle()';
      return method ? `${value} == null ? null : ${value}.${method}` : value;
    });
  };
  const parts = [...new Set(partsOf(entity))];
  return entity.parent && parts.join() === [...new Set(partsOf(entity.parent))].join() ? undefined : parts;
}

function computedFields(
  file: JavaFile,
  entity: Entity,
): { member: string; method: string; type: string; lines: string[] }[] {
  return entity.ownFields.flatMap((field) => {
    if (field.kind !== 'value' || !field.body) return [];
    field.body.imports.forEach(file.use);
    return [
      {
        member: javaMember(field.name),
        method: `compute${capitalize(field.name)}`,
        type: valueClass(file, field),
        lines: field.body.code.split('\n'),
      },
    ];
  });
}

function auditCallbacks(file: JavaFile, entity: Entity): string {
  const stamps = (moment: string): { member: string; isUser: boolean }[] =>
    entity.ownFields
      .filter(({ audit }) => audit?.startsWith(moment))
      .map(({ name }) => ({ member: name, isUser: name.endsWith('By') }));
  const callbacks = [
    { annotation: 'PrePersist', method: 'stampCreation', stamps: stamps('created') },
    { annotation: 'PreUpdate', method: 'stampUpdate', stamps: stamps('updated') },
  ];
  const recomputes = family(entity)
    .flatMap(({ fields }) => fields)
    .some((field) => field.kind === 'value' && /(created|updated)On/i.test(field.body?.code ?? ''));
  return file.part('entities/audit', {
    recomputes,
    callbacks: callbacks.filter((callback) => callback.stamps.length > 0),
  });
}

/** Empty when the entity adds nothing to what its parent compares. */
function equalityFields(entity: Entity): Field[] {
  const isPlain = (field: Field): boolean =>
    field.kind === 'value' &&
    field.type !== 'binary' &&
    ![
      field.implicit,
      field.version,
      field.transient,
      field.formula,
      field.body,
      field.computed,
      field.numbering && !field.numbering.optional,
      field.generator,
    ].some(Boolean);
  const fields = entity.fields.filter(
    (field) =>
      field.kind !== 'toMany' &&
      field.type !== 'binary' &&
      (field.hashKey ?? (entity.hashAll === true && isPlain(field))),
  );
  return entity.hashAll || fields.some(({ owner }) => owner === entity) ? fields : [];
}
