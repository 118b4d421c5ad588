import type { Entity } from '../../model/domain.js';
import { hasCompositeKey, isNumbered, isReadOnly, rootOf, sharedKeyOf, strategyOf } from '../../model/entities.js';
import { DISCRIMINATOR_COLUMN } from '../../model/schema.js';
import { DEFAULT_STRING_LENGTH } from '../../model/types.js';
import { isDefined } from '../../support/collections.js';
import { javaMember } from '../../support/java-names.js';
import { snakeCase } from '../../support/names.js';
import { checkAnnotations, numberingListeners } from '../calculations/entity-parts.js';
import { javaString } from '../escape.js';
import { javaArray, type JavaFile } from '../java/java-file.js';
import { idClassName } from '../java/java-types.js';
import { numberedRowsAnnotations } from './read-only.js';
import { joinTableAnnotation } from './relation-mapping.js';

export function entityAnnotations(file: JavaFile, entity: Entity): string[] {
  const refuses = isReadOnly(entity) && !(entity.parent && isReadOnly(entity.parent));
  const listening = [
    ...(refuses ? ['com.iorga.ivif.ja.save.ReadOnly'] : []),
    ...numberingListeners(entity),
    ...entity.listeners,
  ];
  const listeners =
    listening.length > 0 &&
    file.annotation('EntityListeners', { value: javaArray(listening.map((name) => `${file.use(name)}.class`)) });
  if (entity.mappedSuperclass)
    return [file.annotation('MappedSuperclass'), ...checkAnnotations(file, entity), listeners].filter(isDefined);

  const [isRoot, strategy] = [rootOf(entity) === entity, strategyOf(entity)];
  const hasTable = strategy === 'single-table' ? isRoot : !(strategy === 'table-per-class' && entity.abstract);
  const inherited = [...entity.joinTables].filter(([field]) => field.owner !== entity);
  return [
    file.annotation('Entity', { name: entity.uniqueName !== entity.name && javaString(entity.uniqueName) }),
    // An update sets only the columns that have changed.
    file.annotation('DynamicUpdate'),
    isRoot && entity.cacheable && file.annotation('Cacheable'),
    entity.fields.some(({ databaseDefault }) => databaseDefault) &&
      file.annotation('org.hibernate.annotations.DynamicInsert'),
    ...(isNumbered(entity) ? numberedRowsAnnotations(file, entity) : [hasTable && tableAnnotation(file, entity)]),
    isRoot &&
      strategy &&
      file.annotation('Inheritance', {
        strategy: `${file.use('InheritanceType')}.${snakeCase(strategy).toUpperCase()}`,
      }),
    isRoot &&
      strategy === 'single-table' &&
      file.annotation('DiscriminatorColumn', { name: javaString(DISCRIMINATOR_COLUMN), length: DEFAULT_STRING_LENGTH }),
    isRoot &&
      hasCompositeKey(entity) &&
      !sharedKeyOf(entity, file.project.model.entities) &&
      file.annotation('IdClass', { value: `${entity.name}.${idClassName(entity)}.class` }),
    ...inherited.map(([field, table]) =>
      file.annotation('AssociationOverride', {
        name: javaString(javaMember(field.name)),
        joinTable: joinTableAnnotation(file, table),
      }),
    ),
    ...checkAnnotations(file, entity),
    listeners,
  ].filter(isDefined);
}

function tableAnnotation(file: JavaFile, { table, indexes }: Entity): string {
  const declared = indexes.map(({ name, unique, columns }) =>
    file.annotation('Index', {
      name: name && javaString(name),
      columnList: javaString(columns.map((column) => column.name + (column.descending ? ' desc' : '')).join(', ')),
      unique: unique && 'true',
    }),
  );
  return file.annotation('Table', { name: javaString(table), indexes: javaArray(declared, '\n        ') });
}
