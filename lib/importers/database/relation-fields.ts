import { words } from '../../support/names.js';
import type { FieldDescription } from '../../writers/descriptions.js';
import type { SourceForeignKey, SourceTable } from './catalogue.js';
import { type Reference, sameColumns, uniqueIndexOn } from './layout.js';
import { memberName, type Names, pluralName, roleName } from './names.js';
import type { Source } from './source.js';
import { flag, helpOf, ownName } from './value-fields.js';

/** A form loads all the rows of a collection, so it gets none that has more than this on average. */
const DETAILS_PER_RECORD = 100;

/** An entity in the making. */
export interface Draft {
  name: string;
  table: SourceTable;
  fields: FieldDescription[];
  names: Names;
  /** The field that writes each column. */
  holders: Map<string, { field: FieldDescription; columns: string[] }>;
}

export function relationField(
  { key, target, writes, isKey }: Reference,
  owner: Draft,
  ref: string,
  { server }: Source,
): FieldDescription {
  const { table } = owner;
  const columns = table.columns.filter(({ name }) => key.columns.includes(name));
  const [first = ''] = key.columns;
  const isWholeKey = sameColumns(table.key, key.columns);
  const unique = isWholeKey || !writes ? undefined : uniqueIndexOn(table, key.columns);
  const isSimple = writes && key.columns.length === 1 && sameColumns(target.key, key.referenced);
  const required = columns.every((column) => column.required);
  const action = (name?: string): string | undefined => (required && name === 'set-null' ? undefined : name);
  const role = isWholeKey ? '' : roleName(key.columns.at(-1) ?? '', key.referenced.at(-1) ?? '');
  const isNamed = key.columns.length === 1 || key.columns.at(-1) !== key.referenced.at(-1);
  return {
    name: owner.names.claim((isNamed && role) || memberName(ref), `${memberName(first)}${ref}`),
    type: (isWholeKey && isKey) || unique ? 'one-to-one' : 'many-to-one',
    attributes: {
      ref,
      id: flag(isKey),
      column: isSimple ? server.writtenName(first) : undefined,
      required: flag(required && !isKey && writes),
      readonly: flag(!writes),
      'unique-name': ownName(unique, 'uk', table.name, ...key.columns),
      'foreign-key': ownName(key.name, 'fk', table.name, ...key.columns),
      'on-delete': action(key.onDelete),
      'on-update': action(key.onUpdate),
      help: helpOf(columns.length === 1 ? columns[0]?.comment : undefined),
    },
    children: isSimple
      ? undefined
      : key.columns.map((column, index) => ({
          name: 'join-column',
          attributes: {
            column: server.writtenName(column),
            'ref-column': key.referenced[index],
            insertable: flag(writes),
            updatable: flag(writes),
          },
        })),
  };
}

/** Gives a record its lines, where the key or the name of their table says that they are parts of it. */
export function addDetails(
  { key, isKey, writes }: Reference,
  field: FieldDescription,
  detail: Draft,
  whole: Draft,
): void {
  const [own, wholeWords] = [words(detail.name), words(whole.name)];
  const isNamedAfter = own.length > wholeWords.length && wholeWords.every((word, index) => own[index] === word);
  const isPart = isKey
    ? key.columns.includes(detail.table.key[0] ?? '')
    : isNamedAfter && field.attributes.required === 'true';
  const areFew = detail.table.rows <= DETAILS_PER_RECORD * Math.max(1, whole.table.rows);
  const isEditable = writes && detail.table.key.length > 0 && sameColumns(whole.table.key, key.referenced);
  if (!isPart || !areFew || !isEditable || field.type !== 'many-to-one') return;
  whole.fields.push({
    name: whole.names.claim(
      pluralName((isNamedAfter ? own.slice(wholeWords.length) : own).join('_')),
      pluralName(detail.name),
    ),
    type: 'one-to-many',
    attributes: { ref: detail.name, 'mapped-by': field.name },
  });
}

export function addJoinTable(
  table: SourceTable,
  [toOwner, toItem]: [SourceForeignKey, SourceForeignKey],
  [owner, item]: [Draft, Draft],
  { server }: Source,
): void {
  const nameOf = (
    holder: Draft,
    { columns: [column = ''], referenced: [key = ''] }: SourceForeignKey,
    other: Draft,
  ): string => {
    // A column that only repeats the name of the key has no better word for the records than their entity has.
    const role = (column.toLowerCase() !== key.toLowerCase() && roleName(column, key)) || other.name;
    return holder.names.claim(pluralName(role), pluralName(table.name));
  };
  const hasOneOwner = uniqueIndexOn(table, toItem.columns) !== undefined;
  const name = nameOf(owner, toItem, item);
  const attributes = {
    name: server.writtenName(table.name),
    column: server.writtenName(toOwner.columns.join()),
    'inverse-column': server.writtenName(toItem.columns.join()),
    'inverse-foreign-key': ownName(toItem.name, 'fk', table.name, ...toItem.columns),
  };
  owner.fields.push({
    name,
    type: hasOneOwner ? 'one-to-many' : 'many-to-many',
    attributes: {
      ref: item.name,
      'foreign-key': ownName(toOwner.name, 'fk', table.name, ...toOwner.columns),
      help: helpOf(table.comment),
    },
    children: [{ name: 'join-table', attributes }],
  });
  if (!hasOneOwner)
    item.fields.push({
      name: nameOf(item, toOwner, owner),
      type: 'many-to-many',
      attributes: { ref: owner.name, 'mapped-by': name },
    });
}
