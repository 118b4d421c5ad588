import { actionsIn, joinedBy, operandsOf, readsRow, readsSelection } from '../../model/expressions.js';
import { lastField, writtenFields } from '../../model/paths.js';
import type { Form, FormCollection, Grid, Code as CodeBlock } from '../../model/views.js';
import { humanize } from '../../support/names.js';
import { routeOf } from '../server/resources.js';
import { canComplete, fieldDefinition, rowsDefinition, typeDefinition } from './fields.js';
import { Code, type Script } from './script.js';

/** What the runtime needs to show a grid. `sourceOf` says how the front end draws a piece of `<code>`. */
export function gridDefinition(
  script: Script,
  grid: Grid,
  sourceOf: (code: CodeBlock) => object,
): Record<string, unknown> {
  const mayAdd = grid.editable && !grid.entity.abstract;
  // A save method of the user's may supply what the columns do not.
  const adds = mayAdd && (grid.saveMethod !== undefined || canComplete(grid, [grid.query]));
  const addsUnder =
    mayAdd && !adds
      ? grid.actions.filter(({ query }) => canComplete(grid, [grid.query, query])).map(({ name }) => name)
      : [];
  const canAdd = adds || addsUnder.length > 0;
  const conditions = grid.editableIf ? operandsOf(grid.editableIf.expression, '&&') : [];
  return {
    kind: 'grid',
    name: routeOf(grid),
    title: grid.title,
    titleIn: grid.titleIn,
    tabTitle: grid.tabTitle && new Code(`(row) => ${script.interpolated(grid.tabTitle)}`),
    ...rowsDefinition(
      script,
      grid,
      grid.cells.filter((cell) => cell.kind === 'column'),
      canAdd,
    ),
    editable: grid.editable,
    editableIf: script.callback(
      joinedBy(
        '&&',
        conditions.filter((condition) => !readsRow(condition)),
      ),
    ),
    rowEditableIf: script.callback(joinedBy('&&', conditions.filter(readsRow))),
    adds,
    addsUnder,
    selectable: grid.selectable,
    selectsMany: grid.selectsMany,
    form: grid.form && routeOf(grid.form),
    subclassForms:
      grid.subclassForms.size > 0 &&
      Object.fromEntries([...grid.subclassForms].map(([{ uniqueName }, forms]) => [uniqueName, forms.map(routeOf)])),
    formAdds: formAdds(grid),
    onOpen: grid.onOpen && { run: script.callback(grid.onOpen), actions: actionsIn(grid.onOpen) },
    onSelect: script.callback(grid.onSelect),
    toolbar: toolbarDefinition(script, grid, sourceOf),
    highlights: grid.highlights.map(({ colorClass, condition }) => ({
      colorClass,
      applies: script.callback(condition),
    })),
    columns: grid.cells.map((cell) =>
      cell.kind === 'column'
        ? { ...fieldDefinition(script, cell, canAdd), hasTotal: cell.slot.hasTotal }
        : { title: script.callback(cell.title), ...sourceOf(cell) },
    ),
    filters: grid.extraFilters.map((slot) => ({
      key: slot.key,
      title: slot.title,
      titleIn: slot.titleIn,
      ...typeDefinition(script, lastField(slot.path)),
      exact: lastField(slot.path).kind === 'toOne',
    })),
    parameters: grid.filterParameters.map(({ name, type, titleIn }) => ({
      key: name,
      title: humanize(name),
      titleIn,
      type: type.type,
      selection: type.selection && new Code(script.selection(type.selection)),
      exact: true,
    })),
  };
}

/** Whether the grid's form can create the grid's records. */
export function formAdds({ form, entity }: Grid): boolean {
  return form?.editable === true && !form.entity.abstract && form.entity === entity;
}

export function formDefinition(
  script: Script,
  form: Form,
  sourceOf: (code: CodeBlock) => object,
): Record<string, unknown> {
  const adds = form.editable && !form.entity.abstract;
  return {
    kind: 'form',
    name: routeOf(form),
    title: form.title,
    titleIn: form.titleIn,
    ...rowsDefinition(script, form, [...form.fields, ...form.states], adds),
    editable: form.editable,
    adds,
    afterSave: script.callback(form.afterSave),
    toolbar: toolbarDefinition(script, form, sourceOf),
    fields: [
      ...form.fields.map((field) => ({
        ...fieldDefinition(script, field, adds),
        span: field.colSpan,
        section: field.section,
        // Only its buttons change a state.
        ...(form.states.some((state) => state.slot === field.slot) && { editable: undefined, workflow: undefined }),
      })),
      ...form.states.map((state) => ({ ...fieldDefinition(script, state, adds), isState: true })),
    ],
    collections: form.collections.map((collection) => ({
      ...collectionDefinition(script, collection),
      section: collection.section,
    })),
    sections: form.sections.map(({ title, titleIn, colSpan, tab, tabIn }) => ({
      title,
      titleIn,
      span: colSpan && Math.min(12, colSpan),
      tab,
      tabIn,
    })),
  };
}

function toolbarDefinition(script: Script, { toolbar }: Grid | Form, sourceOf: (code: CodeBlock) => object): object[] {
  return toolbar.map((item) =>
    item.kind === 'code'
      ? sourceOf(item)
      : {
          title: item.title,
          titleIn: item.titleIn,
          roles: item.roles,
          run: script.callback(item.action),
          actions: actionsIn(item.action),
          needsRow: item.action && readsRow(item.action),
          needsSelection: item.action && readsSelection(item.action),
          disabledIf: script.callback(item.disabledIf),
        },
  );
}

function collectionDefinition(script: Script, { field, title, titleIn, editable, rows }: FormCollection): object {
  const adds = rows && editable && !field.target.abstract && canComplete(rows, [], field.mappedBy);
  return {
    key: field.name,
    title,
    titleIn,
    editable,
    rows: rows && {
      ...rowsDefinition(script, rows, rows.columns, adds === true, field.mappedBy),
      adds,
      columns: rows.columns.map((column) =>
        fieldDefinition(script, column, adds === true && writtenFields(column.slot.path)?.[0] !== field.mappedBy),
      ),
    },
  };
}
