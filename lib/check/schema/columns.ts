// What a column is, and was called, whichever table it is put in.
import { columnTypeOf, storedValuesOf } from '../../model/column-types.js';
import type { Entity, Field, ValueField } from '../../model/domain.js';
import { family, isIdentity } from '../../model/entities.js';
import { positionFieldName } from '../../model/positions.js';
import {
  COUNTER_NAME_COLUMN,
  COUNTER_VALUE_COLUMN,
  DISCRIMINATOR_COLUMN,
  ORIGINS,
  type Table,
  type TableColumn,
} from '../../model/schema.js';
import { DEFAULT_STRING_LENGTH } from '../../model/types.js';
import { isDefined } from '../../support/collections.js';

export const COUNTER_TABLE: Pick<Table, 'columns' | 'primaryKey'> = {
  columns: [
    {
      name: COUNTER_NAME_COLUMN,
      origin: COUNTER_NAME_COLUMN,
      type: 'string',
      length: DEFAULT_STRING_LENGTH,
      required: true,
    },
    { name: COUNTER_VALUE_COLUMN, origin: COUNTER_VALUE_COLUMN, type: 'long' },
  ],
  primaryKey: [COUNTER_NAME_COLUMN],
};

export function actionsOf({ onDelete, onUpdate }: Field): string | undefined {
  const actions = [onDelete && `on delete ${onDelete}`, onUpdate && `on update ${onUpdate}`].filter(isDefined);
  return actions.join(' ').replaceAll('-', ' ') || undefined;
}

export function pastNames({ name, renamedFrom }: { name: string; renamedFrom?: string }): string[] {
  return renamedFrom ? [name, renamedFrom] : [name];
}

export function valueColumn(field: ValueField): Omit<TableColumn, 'name' | 'origin'> {
  const values = storedValuesOf(field);
  const initial = field.version ? (field.type === 'datetime' ? 'now' : '0') : field.default;
  return Object.assign({}, columnTypeOf(field), {
    definition: field.columnDefinition,
    ...(isIdentity(field) && { identity: true }),
    values,
    selection: field.selection?.name,
    fill: values ? values.find(({ name }) => name === initial)?.value : initial,
  });
}

export function discriminatorOf(root: Entity): TableColumn {
  const values = family(root).map(({ uniqueName, renamedFrom }) => ({
    name: uniqueName,
    value: uniqueName,
    formerName: renamedFrom,
  }));
  return {
    name: DISCRIMINATOR_COLUMN,
    origin: ORIGINS.type,
    type: 'string',
    length: DEFAULT_STRING_LENGTH,
    required: true,
    fill: root.uniqueName,
    values,
  };
}

/** A position is named after its relation, and so is renamed with it. */
export function formerNameOf(field: Field): string | undefined {
  if (!field.positionIn) return field.renamedFrom;
  const others = field.owner?.fields.filter((other) => other !== field) ?? [];
  const formerRelation = others.find(({ name }) => name === field.positionIn)?.renamedFrom;
  if (!formerRelation) return field.renamedFrom;
  return positionFieldName(formerRelation, (taken) =>
    others.some(({ name, renamedFrom }) => (renamedFrom ?? name) === taken),
  );
}
