import type { Grid } from '../model/views.js';
import type { Write } from '../workspace/disk.js';
import { documentText, type NewElement, newModelFile } from './xml-document.js';
import { XmlEditor } from './xml-editor.js';

export interface NewColumn {
  ref: string;
  editable: boolean;
}

/** What is undefined or false is left as it is. */
export interface GridSettings {
  title?: string;
  editable: boolean;
  roles?: string[];
}

function columnElement({ ref, editable }: NewColumn): NewElement {
  return { name: 'column', attributes: { ref, editable: editable ? 'true' : undefined } };
}

export function newGrid(
  root: string,
  name: string,
  entity: string,
  columns: NewColumn[],
  { title, editable, roles }: GridSettings,
): Write {
  const attributes = {
    name,
    entity,
    title,
    editable: editable ? 'true' : undefined,
    'roles-allowed': roles?.join(' ') || undefined,
  };
  return newModelFile(
    root,
    'views',
    name,
    documentText('views', 'ivif-views', [{ name: 'grid', attributes, children: columns.map(columnElement) }]),
  );
}

export function addColumns(
  root: string,
  grid: Grid,
  columns: NewColumn[],
  { title, editable, roles }: GridSettings,
): Write {
  const editor = new XmlEditor(root, grid.span);
  if (title !== undefined) editor.setAttribute('title', title);
  if (editable) editor.setAttribute('editable', 'true');
  if (roles) editor.setAttribute('roles-allowed', roles.join(' '));
  editor.addChildren(columns.map(columnElement), ({ name }) => name === 'column' || name === 'code');
  return editor.result();
}
