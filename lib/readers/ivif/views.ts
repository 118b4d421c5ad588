import type {
  ActionDeclaration,
  ButtonDeclaration,
  CodeDeclaration,
  ColumnDeclaration,
  Declarations,
  FormDeclaration,
  FormFieldDeclaration,
  GridDeclaration,
  PathDeclaration,
  QueryDeclaration,
} from '../../model/declarations.js';
import type { ElementReader } from '../xml/element-reader.js';

export function readViews(root: ElementReader, into: Declarations): void {
  into.grids.push(...root.children('grid', readGrid));
  into.forms.push(...root.children('form', readForm));
  into.actions.push(...root.children('action-open-view', readAction));
}

function readView(element: ElementReader): Omit<FormDeclaration, 'fields'> | undefined {
  const [name, entity] = [element.required('name'), element.required('entity')];
  const rest = {
    title: element.string('title'),
    roles: element.list('roles-allowed'),
    traits: { menu: element.string('menu'), notInMenu: element.boolean('in-menu') === false },
  };
  if (name && !entity) element.diagnostics.excuse(name.value);
  return name && entity && { name, entity, ...rest };
}

function readGrid(element: ElementReader): GridDeclaration | undefined {
  const view = readView(element);
  const rest = {
    tabTitle: element.code('tab-title'),
    selectable: element.choice('selection', ['single', 'none']) === 'single',
    editable: element.boolean('editable'),
    editableIf: element.code('editable-if'),
    onOpen: element.code('on-open'),
    onSelect: element.code('on-select'),
    saveMethod: element.text('service-save-method'),
    searchMethod: element.text('service-search-method'),
    form: element.text('form'),
    toolbar: element.child('toolbar', (toolbar) => toolbar.children(['button', 'code'], readToolbarItem)) ?? [],
    highlights: element.children('highlight', (highlight) => {
      const [colorClass, condition] = [
        highlight.required('color-class'),
        highlight.code('if') ?? highlight.required('if'),
      ];
      return colorClass && condition && { colorClass: colorClass.value, condition };
    }),
    cells: element.children(['column', 'code'], (cell) => (cell.name === 'code' ? readCode(cell) : readColumn(cell))),
    hiddenEdits: element.children('column-hidden-edit', readPath),
    filters: element.children('column-filter', readPath),
    filterParameters: element.children('column-filter-param', (parameter) => {
      const [name, type] = [parameter.required('name'), parameter.required('type')];
      return name && type && { name, type };
    }),
    sorts: element.children('column-sort', readPath),
    query: readQuery(element),
  };
  return view && { ...view, ...rest };
}

function readToolbarItem(element: ElementReader): ButtonDeclaration | CodeDeclaration | undefined {
  if (element.name === 'code') return readCode(element);
  const title = element.required('title')?.value ?? '';
  return { kind: 'button', title, action: element.code('action'), disabledIf: element.code('disabled-if') };
}

function readCode(element: ElementReader): CodeDeclaration | undefined {
  const code = element.markup();
  return code && { kind: 'code', code };
}

function readPath(element: ElementReader): PathDeclaration | undefined {
  const [ref, from] = [element.required('ref'), element.text('from')];
  return ref && { ref, from };
}

function readColumn(element: ElementReader): ColumnDeclaration | undefined {
  const path = readPath(element);
  const rest = {
    title: element.string('title'),
    editable: element.boolean('editable'),
    editableIf: element.code('editable-if'),
    requiredIf: element.code('required-if'),
  };
  return path && { kind: 'column', ...path, ...rest };
}

function readForm(element: ElementReader): FormDeclaration | undefined {
  const view = readView(element);
  const rest = { save: element.code('save'), fields: element.children('field', readFormField) };
  return view && { ...view, ...rest };
}

function readFormField(element: ElementReader): FormFieldDeclaration | undefined {
  const column = readColumn(element);
  const rest = { colSpan: element.integer('col-span'), fields: element.children('field', readFormField) };
  return column && { ...column, ...rest };
}

function readAction(element: ElementReader): ActionDeclaration | undefined {
  const [name, grid] = [element.required('name'), element.required('grid-name')];
  const rest = { roles: element.list('roles-allowed'), query: readQuery(element) };
  if (name && !grid) element.diagnostics.excuse(name.value);
  return name && grid && { name, grid, ...rest };
}

function readQuery(owner: ElementReader): QueryDeclaration {
  const query = owner.child('query', (element) => ({
    from: element.child('from', (child) => child.content()),
    where: element.child('where', (child) => child.content()),
    orderBy: element.child('default-order-by', (child) => child.content()),
    parameters: element.children('parameter', (parameter) => {
      const [name, value] = [parameter.required('name'), parameter.raw('value') ?? parameter.required('value')];
      return name && value && { name, value };
    }),
  }));
  return query ?? { parameters: [] };
}
