import type { SourceFile } from '../diagnostics/source.js';
import { namesOf } from '../model/paths.js';
import type { Form, Grid } from '../model/views.js';
import { sha256 } from '../support/names.js';
import type { ModelEdit } from './model-edit.js';
import { columnElement } from './views.js';
import { documentText, type NewElement } from './xml-document.js';

const MARK = /^<!-- A default screen that was kept \((\w+)\)\..*-->\r?\n/m;

/** Writes a default screen into the model as it is. Its mark has a checksum, which tells whether it has been edited. */
export function keepScreen(edit: ModelEdit, screen: Grid | Form, entity: string, roles: string[]): void {
  const { kind, name, title } = screen;
  const attributes = { name, entity, title, 'roles-allowed': roles.join(' ') || undefined };
  const element: NewElement =
    kind === 'form'
      ? { name: kind, attributes: { ...attributes, 'in-menu': 'false' } }
      : {
          name: kind,
          attributes: { ...attributes, menu: screen.menu, editable: 'true' },
          children: screen.cells
            .filter((cell) => cell.kind === 'column')
            .map(({ slot }) => columnElement(namesOf(slot.path).join('.'), slot.editable)),
        };
  const text = documentText('views', [element]);
  const mark = `<!-- A default screen that was kept (${checksum(text)}). Until this file changes, "ivif ${kind}" replaces it. -->`;
  edit.create('screens', name, 'xml', text.replace('\n', `\n${mark}\n`));
}

/** Whether a file is a kept screen that nobody has changed, so that nothing is lost with it. */
export function isUntouchedScreen(file: SourceFile): boolean {
  const written = MARK.exec(file.text)?.[1];
  return written !== undefined && written === checksum(withoutKeptMark(file));
}

export function withoutKeptMark({ text }: SourceFile): string {
  return text.replace(MARK, '').replaceAll('\r\n', '\n');
}

function checksum(text: string): string {
  return sha256(text).slice(0, 8);
}
