import type { Field } from '../../model/domain.js';
import { isChecked, ownsItems } from '../../model/entities.js';
import { readsRow } from '../../model/expressions.js';
import { isSpeltAsText } from '../../model/native-types.js';
import { fieldsFromRecord, lastField, writtenFields } from '../../model/paths.js';
import type { Alias, Query } from '../../model/queries.js';
import type { Column, Form, FormCollection, Grid, Rows, Slot } from '../../model/views.js';
import { sizeCall } from '../entities/secrets.js';
import { javaString } from '../escape.js';
import { roleArguments } from '../java/guards.js';
import type { JavaFile } from '../java/java-file.js';
import { VIEW_COLUMN } from '../java/library.js';
import { javaTranslations } from '../java/translations.js';
import { conditionLambda } from './conditions.js';
import { JpqlWriter } from './jpql.js';
import { restrictionOf } from './restriction.js';
import { chain, identityOf, propertyPath, runtimeFieldType, runtimeValueType } from './runtime-types.js';
import type { ViewParts } from './view-parts.js';

const RECORD_TYPE = 'com.iorga.ivif.ja.values.RecordType';
const INDENT = 12;
const STEP = 8;
const LONGEST_COLUMN = 100;

/** Java for the runtime's `View`: all that the server lets a client of this grid do. */
export function gridDefinition(file: JavaFile, grid: Grid, parts: ViewParts): string {
  const jpql = new JpqlWriter(grid.query, file.project.model.rules);
  const shown = grid.cells.filter((cell) => cell.kind === 'column');
  const rule = grid.editableIf?.onServer;
  // A rule that reads no row also decides whether rows can be added.
  const editable = rule
    ? `${readsRow(rule) ? 'editableIf' : 'editableWhen'}(${conditionLambda(file, rule)})`
    : grid.editable && 'editable()';
  const columns = columnCalls(file, grid, shown, jpql);
  const repeating = grid.query.joins.filter(({ join }) => join?.path?.fields.at(-1)?.kind !== 'toOne');
  const query = restrictionOf(file, grid.query, grid.roles, jpql, INDENT + STEP);
  const actions = grid.actions.map((action, index) => {
    const restriction = restrictionOf(
      file,
      action.query,
      action.roles,
      new JpqlWriter(action.query, file.project.model.rules, `a${index + 1}`, jpql),
      INDENT + STEP,
    );
    return `action(${javaString(action.name)}, ${restriction ?? `new ${file.use('Restriction')}()`})`;
  });
  return parts.viewOf(
    grid.entity,
    [
      query && `query(${query})`,
      ...guardCalls(grid),
      editable,
      ...columns,
      grid.subclassForms.size > 0 && typeColumnCall(file),
      ...grid.filterParameters.map(
        ({ name, type }) => `filterParameter(${javaString(name)}, ${runtimeValueType(file, type)})`,
      ),
      ...repeating.map((alias) => `thenBy(${javaString(jpql.aliasOf(alias))}, ${identityOf(file, alias.entity)})`),
      ...actions,
    ],
    INDENT,
  );
}

export function formDefinition(file: JavaFile, form: Form, parts: ViewParts): string {
  const jpql = new JpqlWriter(form.query, file.project.model.rules);
  const columns = columnCalls(file, form, [], jpql);
  const query = restrictionOf(file, form.query, form.roles, jpql, INDENT + STEP);
  const collections = form.collections.map((collection) => collectionCall(file, collection, parts));
  return parts.viewOf(
    form.entity,
    [query && `query(${query})`, ...guardCalls(form), form.editable && 'editable()', ...columns, ...collections],
    INDENT,
  );
}

/** It tells the browser which form a row opens. */
function typeColumnCall(file: JavaFile): string {
  return `column(${file.use(VIEW_COLUMN)}.of("$type", "type(r)", new ${file.use(RECORD_TYPE)}()))`;
}

function guardCalls({ guards }: Grid | Form): string[] {
  return guards.map((roles) => `guardedBy(${roleArguments(roles)})`);
}

function collectionCall(file: JavaFile, { field, rows, editable }: FormCollection, parts: ViewParts): string {
  const record: Alias = rows?.query.record ?? { name: '$record', entity: field.target };
  const orderBy = field.orderBy.map((by): Query['orderBy'][number] => ({
    value: [{ kind: 'path', path: { root: record, fields: [by.field] } }],
    direction: by.descending ? 'desc' : '',
  }));
  if (field.numbered) orderBy.push({ value: ['index(r)'], direction: '' });
  const query: Query = { record, joins: [], orderBy, parameters: [], presets: [] };
  const jpql = new JpqlWriter(query, file.project.model.rules);
  const columns = rows ? columnCalls(file, rows, [], jpql) : [];
  const restriction = restrictionOf(file, query, [], jpql, INDENT + 2 * STEP);
  const view = parts.viewOf(
    record.entity,
    [restriction && `query(${restriction})`, editable && 'editable()', ...columns],
    INDENT + STEP,
  );
  const mode = !rows ? 'LINKS' : ownsItems(field) ? 'OWNED_ROWS' : 'ROWS';
  return `collection(${javaString(field.name)}, ${javaString(propertyPath([field]))}, ${file.use('Items')}.Mode.${mode}, ${view})`;
}

/** Shown columns come first and in their order, which is the order of an export. */
function columnCalls(file: JavaFile, { slots }: Rows, shown: Column[], jpql: JpqlWriter): string[] {
  const ordered = new Set([...shown.map(({ slot }) => slot), ...slots]);
  return [...ordered].map(
    (slot) =>
      `column(${columnOf(
        file,
        slot,
        shown.find((column) => column.slot === slot),
        jpql,
      )})`,
  );
}

function columnOf(file: JavaFile, slot: Slot, shown: Column | undefined, jpql: JpqlWriter): string {
  const field = lastField(slot.path);
  const [key, type, Column] = [javaString(slot.key), runtimeFieldType(file, field), file.use(VIEW_COLUMN)];
  const fields = fieldsFromRecord(slot.path);
  const property = fields && propertyPath(fields);
  const isRead = !field.transient && !field.password;
  const expression = isRead ? expressionOf(slot, jpql) : undefined;
  const head = expression
    ? `${Column}.of(${key}, ${javaString(expression)}, ${type})`
    : `${Column}.unread(${key}, ${property ? javaString(property) : 'null'}, ${type})`;

  const writes = writeCalls(file, slot);
  const details = field.kind === 'value' && field.fileDetails;
  const calls = [
    expression &&
      property &&
      expression !== `r.${property}` &&
      !writes[0]?.startsWith('choosing') &&
      `at(${javaString(property)})`,
    details &&
      `describedBy(${[details.name, details.type].map((each) => javaString(propertyPath([each]))).join(', ')})`,
    sizeCall(file, field),
    shown && `titled(${[javaString(shown.title), ...javaTranslations(shown.titleIn)].join(', ')})`,
    !slot.inRow && 'hidden()',
    slot.labelled && isRead && 'labelled()',
    slot.filterable && slot.sortable
      ? 'searchable()'
      : (slot.filterable && 'filterable()') || (slot.sortable && 'sortable()'),
    slot.hasTotal && 'totalled()',
    ...writes,
    // An import can find a record by a value that it cannot write, such as its number.
    writes.length === 0 && shown !== undefined && fields?.length === 1 && !field.id && isUnique(field) && 'unique()',
  ].filter(Boolean);
  const conditions = [
    readCall(slot, jpql),
    slot.editable && slot.editableIf?.onServer && `editableIf(${conditionLambda(file, slot.editableIf.onServer)})`,
    slot.requiredIf?.onServer && `requiredIf(${conditionLambda(file, slot.requiredIf.onServer)})`,
  ];
  const line = [head, ...calls].join('.');
  const fits = line.length <= LONGEST_COLUMN;
  return chain(fits ? line : head, [!fits && calls.join('.'), ...conditions], INDENT + STEP);
}

/** A row needs its key, even one that refers to a record which the user cannot read. */
function readCall({ path, labelled }: Slot, jpql: JpqlWriter): string | false {
  const test = jpql.readTest([{ kind: 'path', path }]);
  const isKey = !path.root.join && path.fields.every(({ id }) => id);
  return test !== '' && (!isKey || labelled) && `${isKey ? 'namedIf' : 'readableIf'}(${javaString(test)})`;
}

/** PostgreSQL can search and sort JSON and the like only as text. */
export function expressionOf({ path }: Pick<Slot, 'path'>, jpql: JpqlWriter): string {
  const field = lastField(path);
  if (field.kind === 'toOne') return jpql.joined(path);
  return isSpeltAsText(field) ? `cast(${jpql.path(path)} as String)` : jpql.path(path);
}

function isUnique({ unique, type, transient }: Field): boolean {
  return (unique === true || type === 'one-to-one') && !transient;
}

/** A key is not written through its column: a new row brings it, and it never changes. */
function writeCalls(file: JavaFile, slot: Slot): string[] {
  const fields = slot.editable ? writtenFields(slot.path) : undefined;
  const written = fields?.at(-1);
  if (!fields || !written || written.id) return [];
  const [noInsert, noUpdate] =
    written.kind === 'toOne' && written.joinColumns[0]
      ? [!written.joinColumns[0].insertable, !written.joinColumns[0].updatable]
      : [written.noInsert, written.noUpdate];
  return [
    written.kind === 'toOne' &&
      written !== lastField(slot.path) &&
      `choosing(${javaString(propertyPath(fields))}, ${identityOf(file, written.target)})`,
    noInsert ? 'updatable()' : noUpdate ? 'insertable()' : 'editable()',
    fields.length === 1 && isChecked(written) && 'required()',
    fields.length === 1 && isUnique(written) && 'unique()',
  ].filter((call) => typeof call === 'string');
}
