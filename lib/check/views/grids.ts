import type { Text } from '../../diagnostics/source.js';
import { checkExpression, checkInterpolation, type Usage } from '../../languages/expressions/check-expression.js';
import type { ActionSignature } from '../../languages/expressions/scope.js';
import type { ParameterUse } from '../../languages/queries/scope.js';
import { checkCells } from '../../languages/templates/check-template.js';
import type { ColumnDeclaration, GridDeclaration } from '../../model/declarations.js';
import type { DataType, Entity, Field } from '../../model/domain.js';
import { isReadOnly } from '../../model/entities.js';
import { type Expression, readsRow, readsSelection } from '../../model/expressions.js';
import { lastField } from '../../model/paths.js';
import type { Query } from '../../model/queries.js';
import { isNumeric } from '../../model/types.js';
import type { Column, Grid } from '../../model/views.js';
import { isDefined } from '../../support/collections.js';
import { humanize } from '../../support/names.js';
import type { LinkContext } from '../context.js';
import { isMemberName, Namespace } from '../naming.js';
import { linkQuery } from './queries.js';
import { SlotTable } from './slots.js';
import { linkToolbar } from './toolbar.js';
import { linkConditions, linkJavaMethod, linkRoles } from './view-parts.js';

/** A grid as far as actions need it: its expressions call actions, so they are linked afterwards. */
export interface GridHead {
  declaration: GridDeclaration;
  query: Query;
  filterParameters: Grid['filterParameters'];
}

export function linkGridHead(declaration: GridDeclaration, entity: Entity, context: LinkContext): GridHead {
  const { diagnostics } = context;
  const names = new Namespace(diagnostics);
  const fromCaller = new Map<string, ParameterUse>();
  const filterParameters = declaration.filterParameters.flatMap(({ name, type: written }) => {
    const isNew =
      isMemberName(name, 'parameter', diagnostics) && names.claim(name.value, name.span, `a filter "${name.value}"`);
    const type =
      isNew &&
      (written.value === 'enum'
        ? impliedSelection(name, declaration, entity, context)
        : context.dataType(written, entity.package));
    if (!type) return [];
    if (type.kind === 'value' && !type.list && type.type !== 'binary') {
      fromCaller.set(name.value, { at: name, type });
      return [{ name: name.value, type }];
    }
    diagnostics.report('invalid-value', written.span, 'a filter parameter is a single plain value or a selection');
    return [];
  });
  const { query } = linkQuery(declaration.query, { record: { name: '$record', entity }, fromCaller }, context);
  return { declaration, query, filterParameters };
}

/** A parameter of the type `enum` has the selection that the query compares it with, or that of the field of its name. */
function impliedSelection(name: Text, { query }: GridDeclaration, entity: Entity, context: LinkContext): DataType {
  const { parameters } = linkQuery(query, { record: { name: '$record', entity } }, context.trial()).query;
  const [selection] = [
    ...parameters.filter((parameter) => parameter.name === name.value).map(({ type }) => type),
    ...entity.fields.filter((field) => field.name === name.value),
  ].flatMap((typed) => (typed.kind === 'value' && typed.selection) || []);
  if (selection) return { kind: 'value', type: 'enum', selection };
  context.diagnostics.report(
    'not-applied',
    name.span,
    `nothing tells which selection "${name.value}" is of, so it is a text`,
    'name the selection, as in type="enum[Status]"',
  );
  return { kind: 'value', type: 'string' };
}

export function linkGrid(
  { declaration, query, filterParameters }: GridHead,
  actions: Map<string, ActionSignature>,
  context: LinkContext,
): Grid {
  const { diagnostics } = context;
  const { name } = declaration;
  const slots = new SlotTable(query, name.span, actions, context);
  slots.scope.hasSelection = true;
  const expression = (text: Text | undefined, usage: Usage): Expression | undefined =>
    text && checkExpression(text, usage, slots.scope);
  const { entity } = query.record;
  const isAsked = declaration.editable === true || declaration.editableIf !== undefined;
  const editable = isAsked && !isReadOnly(entity);
  if (isAsked && !editable && !declaration.traits.builtIn)
    diagnostics.report('read-only-column', name.span, `${name.value} cannot be edited: ${entity.name} is read-only`);

  const cells = declaration.cells.flatMap((cell): Grid['cells'] =>
    cell.kind === 'code' ? checkCells(cell.code, slots.scope) : linkColumn(cell, editable, slots),
  );
  if (declaration.cells.length === 0) diagnostics.report('invalid-view', name.span, `${name.value} has no columns`);
  for (const hidden of declaration.hiddenEdits) {
    const path = slots.resolve(hidden);
    const slot = path && slots.fetch(path, hidden.ref.span);
    if (slot) makeEditable(slot, hidden.ref, editable, slots);
  }
  const shown = new Set(cells.flatMap((cell) => (cell.kind === 'column' ? [cell.slot] : [])));
  const extraFilters = declaration.filters
    .map((filter) => slots.searchBy(filter, 'filterable'))
    .filter(isDefined)
    .filter((slot) => !shown.has(slot));
  for (const sort of declaration.sorts) slots.searchBy(sort, 'sortable');

  const beforeToolbar = slots.scope.checked.length;
  const toolbar = linkToolbar(declaration.toolbar, slots.scope);
  // A toolbar that reads the selected rows could never work without a selection.
  const ofToolbar = slots.scope.checked.slice(beforeToolbar);
  const selectsMany =
    declaration.selection === 'multiple' || (declaration.selection !== 'single' && ofToolbar.some(readsSelection));
  const selectable =
    selectsMany || declaration.selection === 'single' || declaration.onSelect !== undefined || ofToolbar.some(readsRow);
  if (declaration.selection === 'multiple' && context.settings.ui !== 'vue')
    diagnostics.report('needs-vue', name.span, 'AngularJS cannot select several rows', 'use Vue: --ui vue');

  const behaviour = {
    tabTitle: declaration.tabTitle && checkInterpolation(declaration.tabTitle, slots.scope),
    editableIf: editable ? slots.condition(declaration.editableIf, '&&') : undefined,
    onOpen: expression(declaration.onOpen, 'statements'),
    onSelect: expression(declaration.onSelect, 'statements'),
    highlights: declaration.highlights.flatMap(({ colorClass, condition: text }) => {
      const condition = expression(text, 'value');
      return condition ? [{ colorClass, condition }] : [];
    }),
  };
  const grid: Grid = {
    kind: 'grid',
    ...declaration.traits,
    ...behaviour,
    name: name.value,
    span: name.span,
    entity,
    query,
    title: declaration.title ?? humanize(name.value.replace(/(?<=.)Grid$/, '')),
    roles: linkRoles(declaration.roles, diagnostics),
    guards: [],
    saveMethod: linkJavaMethod(declaration.saveMethod, diagnostics),
    searchMethod: linkJavaMethod(declaration.searchMethod, diagnostics),
    editable,
    selectable,
    selectsMany,
    toolbar,
    cells,
    extraFilters,
    filterParameters,
    actions: [],
    subclassForms: new Map(),
    slots: slots.finish(),
    expressions: slots.scope.checked,
  };
  for (const { name: parameter } of declaration.filterParameters) {
    if (grid.slots.some(({ key, filterable }) => filterable && key === parameter.value))
      diagnostics.report('duplicate-name', parameter.span, `the column "${parameter.value}" is a filter already`);
  }
  return grid;
}

function linkColumn(declaration: ColumnDeclaration, gridIsEditable: boolean, slots: SlotTable): Column[] {
  const path = slots.resolve(declaration);
  const slot = path && slots.show(path, declaration.ref.span, true);
  if (!slot) return [];
  if (declaration.editable === true || declaration.editableIf)
    makeEditable(slot, declaration.ref, gridIsEditable, slots);
  linkConditions(slot, declaration, slots);
  if (declaration.total) addTotal(slot, declaration.ref, slots.scope);
  return [{ kind: 'column', slot, title: declaration.title ?? slot.title }];
}

function addTotal(slot: Column['slot'], { value, span }: Text, { diagnostics, ui }: SlotTable['scope']): void {
  const reason = whyNoTotal(lastField(slot.path));
  if (reason) diagnostics.report('invalid-view', span, `"${value}" can have no total: ${reason}`);
  else if (ui !== 'vue') diagnostics.report('needs-vue', span, 'AngularJS shows no totals', 'use Vue: --ui vue');
  else slot.hasTotal = true;
}

export function whyNoTotal(field: Field): string | undefined {
  if (field.kind !== 'value' || !isNumeric(field.type)) return 'it is not a number';
  if (field.selection ?? field.options) return 'its numbers stand for options';
  return field.transient || field.encrypted ? 'the database cannot read it' : undefined;
}

function makeEditable(slot: Column['slot'], at: Text, gridIsEditable: boolean, slots: SlotTable): void {
  if (gridIsEditable) slots.edit(slot, at.span);
  else
    slots.scope.diagnostics.report(
      'read-only-column',
      at.span,
      `"${at.value}" cannot be edited: its grid is not editable`,
      'add editable="true" to the grid',
    );
}
