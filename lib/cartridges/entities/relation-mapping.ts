import type { JoinColumn, JoinTable, RelationField, SqlName } from '../../model/domain.js';
import { isChecked, strategyOf } from '../../model/entities.js';
import { POSITION_COLUMN } from '../../model/schema.js';
import { isDefined } from '../../support/collections.js';
import { javaMember } from '../../support/java-names.js';
import { pascalCase } from '../../support/names.js';
import { javaString } from '../escape.js';
import { javaArray, type JavaFile } from '../java/java-file.js';
import { ruleAnnotations } from './value-mapping.js';

export function relationAnnotations(file: JavaFile, field: RelationField): string[] {
  if (field.transient) return [];
  const isToOne = field.kind === 'toOne';
  const fetch = field.fetch ?? 'lazy';
  const joinTable = field.kind === 'toMany' ? field.owner?.joinTables.get(field) : undefined;
  const order =
    field.kind === 'toMany'
      ? field.orderBy.map((by) => javaMember(by.field.name) + (by.descending ? ' desc' : ''))
      : [];
  return [
    isChecked(field) && !field.id && file.annotation('NotNull'),
    ...ruleAnnotations(file, field),
    (field.min ?? field.max) !== undefined && file.annotation('Size', { min: field.min, max: field.max }),
    file.annotation(pascalCase(field.type), {
      mappedBy: field.mappedBy && javaString(javaMember(field.mappedBy.name)),
      fetch: isToOne === (fetch === 'lazy') && `${file.use('FetchType')}.${fetch.toUpperCase()}`,
      optional: isNeverNull(field) && 'false',
      cascade: javaArray((field.cascade ?? []).map((cascade) => `${file.use('CascadeType')}.${cascade.toUpperCase()}`)),
      orphanRemoval: field.orphanRemoval === true && 'true',
    }),
    ...joinColumns(file, field.joinColumns, field.foreignKey),
    joinTable && joinTableAnnotation(file, joinTable),
    field.numbered && file.annotation('jakarta.persistence.OrderColumn', { name: javaString(POSITION_COLUMN) }),
    field.positionedBy &&
      file.annotation('com.iorga.ivif.ja.values.Positioned', { value: javaString(javaMember(field.positionedBy)) }),
    order.length > 0 && file.annotation('OrderBy', { value: javaString(order.join(', ')) }),
  ].filter(isDefined);
}

export function joinTableAnnotation(file: JavaFile, table: JoinTable): string {
  return file.annotation('JoinTable', {
    name: javaString(table.name),
    joinColumns: javaArray(joinColumns(file, table.columns, table.foreignKey)),
    inverseJoinColumns: javaArray(joinColumns(file, table.inverseColumns, table.inverseForeignKey)),
  });
}

function joinColumns(file: JavaFile, columns: JoinColumn[], foreignKey?: SqlName): string[] {
  return columns.map(({ name, referenced, insertable, updatable }) =>
    file.annotation('JoinColumn', {
      name: javaString(name),
      referencedColumnName: (columns.length > 1 || !referenced.field.id) && javaString(referenced.name),
      insertable: !insertable && 'false',
      updatable: !updatable && 'false',
      foreignKey: foreignKey && file.annotation('ForeignKey', { name: javaString(foreignKey) }),
    }),
  );
}

/** In a hierarchy, the table may be shared with records that lack the field. */
function isNeverNull(field: RelationField): boolean {
  const { owner } = field;
  return owner !== undefined && !strategyOf(owner) && !owner.mappedSuperclass && !field.id && isChecked(field);
}
