import type { Selection } from '../model/domain.js';
import { humanize } from '../support/names.js';
import { addIsmlMembers } from './isml-editor.js';
import type { ModelEdit } from './model-edit.js';
import { documentText, type NewElement } from './xml-document.js';
import { XmlEditor } from './xml-editor.js';
import { isIsml } from '../readers/model-files.js';

function optionElement(name: string, element = 'option', value?: number): NewElement {
  return { name: element, attributes: { name, value: value?.toString(), title: humanize(name.toLowerCase()) } };
}

export function newSelection(edit: ModelEdit, name: string, options: string[]): void {
  const selection = {
    name: 'selection',
    attributes: { name, 'from-type': 'string' },
    children: options.map((option) => optionElement(option)),
  };
  edit.create('entities', name, 'xml', documentText('entities', [selection]));
}

/** In a selection of numbers, each new option takes the next one. */
export function addOptions(edit: ModelEdit, { span, storedAs, options: present }: Selection, options: string[]): void {
  if (isIsml(span.file)) return addIsmlMembers(edit, span, [options.join(', ')]);
  const editor = XmlEditor.of(edit, span);
  const next = storedAs === 'integer' ? Math.max(...present.map(({ value }) => Number(value))) + 1 : undefined;
  editor.addChildren(
    options.map((name, index) =>
      optionElement(name, editor.isAxelor ? 'item' : 'option', next === undefined ? undefined : next + index),
    ),
  );
}
