import type { Entity, Field, JoinColumn, RelationField } from '../../model/domain.js';
import { columnsOf, family, keyColumns, lineage, mappedFields, rootOf, strategyOf } from '../../model/entities.js';
import type { LinkEnd, StoredClass, StoredLink } from '../../model/schema.js';

const storedLineage = (entity: Entity): Entity[] => lineage(entity).filter((each) => !each.mappedSuperclass);

export function storedClass(entity: Entity): StoredClass {
  const strategy = strategyOf(entity);
  const holders = strategy === 'joined' ? storedLineage(entity) : [entity];
  return {
    name: entity.uniqueName,
    formerName: entity.renamedFrom,
    root: rootOf(entity).uniqueName,
    tables: strategy === 'table-per-class' && entity.abstract ? [] : holders.map(({ table }) => table),
    columns: strategy === 'single-table' ? entity.fields.flatMap(columnsOf).map(({ name }) => name) : undefined,
  };
}

/** The relations whose pairs this entity's fields store. */
export function storedLinks(entity: Entity): StoredLink[] {
  const names = (columns: Pick<JoinColumn, 'name'>[]): string[] => columns.map(({ name }) => name);
  const endsOf = (field: RelationField): StoredLink['ends'] => [
    endOf(entity, field),
    endOf(field.target, field.opposite),
  ];
  const inTables = [...entity.joinTables].map(([field, { name, columns, inverseColumns }]): StoredLink => ({
    table: name,
    columns: [names(columns), names(inverseColumns)],
    ends: endsOf(field),
  }));
  const fields = strategyOf(entity) === 'table-per-class' ? entity.fields : mappedFields(entity);
  const inColumns = fields.flatMap((field): StoredLink[] => {
    if (field.kind !== 'toOne' && field.kind !== 'toMany') return [];
    if (field.joinColumns.length === 0 || field.transient || field.id) return [];
    const [near, far] = endsOf(field);
    const holder = field.kind === 'toOne' ? entity : field.target;
    const columns: StoredLink['columns'] = [names(keyColumns(holder)), names(field.joinColumns)];
    return [{ table: holder.table, columns, ends: field.kind === 'toOne' ? [near, far] : [far, near] }];
  });
  return [...inTables, ...inColumns];
}

function endOf(entity: Entity, field: Field | undefined): LinkEnd {
  return {
    classes: [...family(entity), ...storedLineage(entity).slice(1)].map(({ uniqueName }) => uniqueName),
    field: field && { name: field.name, formerName: field.renamedFrom },
  };
}
