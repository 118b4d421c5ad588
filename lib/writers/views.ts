import type { Span } from '../diagnostics/source.js';
import type { ModelEdit } from './model-edit.js';
import { documentText, type NewElement } from './xml-document.js';
import { XmlEditor } from './xml-editor.js';

/** What is undefined or false is left as it is. */
export interface ViewSettings {
  title?: string;
  editable?: boolean;
  roles?: string[];
}

export function columnElement(ref: string, editable: boolean, total = false): NewElement {
  return {
    name: 'column',
    attributes: { ref, editable: editable ? 'true' : undefined, total: total ? 'true' : undefined },
  };
}

function attributesOf({ title, editable, roles }: ViewSettings): Record<string, string | undefined> {
  return { title, editable: editable ? 'true' : undefined, 'roles-allowed': roles?.join(' ') };
}

export function newView(
  edit: ModelEdit,
  { name, attributes = {}, children }: NewElement,
  settings: ViewSettings = {},
): void {
  const given = Object.entries(attributesOf(settings)).filter(([, value]) => value);
  const element = { name, attributes: { ...attributes, ...Object.fromEntries(given) }, children };
  edit.create('views', attributes.name ?? name, 'xml', documentText('views', [element]));
}

/** Adds columns to a grid, or fields to a form. */
export function extendView(edit: ModelEdit, view: Span, children: NewElement[], settings: ViewSettings): void {
  const editor = XmlEditor.of(edit, view);
  for (const [name, value] of Object.entries(attributesOf(settings)))
    if (value !== undefined) editor.setAttribute(name, value);
  editor.addChildren(children, ({ name }) => ['column', 'code', 'field'].includes(name));
}

/** Gives totals to columns that a grid has already. */
export function addTotals(edit: ModelEdit, grid: Span, refs: string[]): void {
  for (const column of XmlEditor.of(edit, grid).element.children)
    if (column.name === 'column' && refs.includes(column.attributes.get('ref')?.text.value.trim() ?? ''))
      new XmlEditor(edit, column).setAttribute('total', 'true');
}

export function addButton(edit: ModelEdit, grid: Span, attributes: NewElement['attributes']): void {
  const editor = XmlEditor.of(edit, grid);
  const [button, toolbar] = [
    { name: 'button', attributes },
    editor.element.children.find(({ name }) => name === 'toolbar'),
  ];
  if (toolbar) new XmlEditor(edit, toolbar).addChildren([button]);
  else editor.addFirstChild({ name: 'toolbar', children: [button] });
}
