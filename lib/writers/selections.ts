import type { Selection } from '../model/domain.js';
import { humanize } from '../support/names.js';
import { type OptionDescription, writeSelection } from './descriptions.js';
import { addIsmlMembers } from './isml-editor.js';
import type { ModelEdit } from './model-edit.js';
import { XmlEditor } from './xml-editor.js';
import { isIsml } from '../readers/model-files.js';

export function titledOption(name: string, value?: string): OptionDescription {
  return { name, attributes: { value, title: humanize(name.toLowerCase()) } };
}

export function newSelection(edit: ModelEdit, name: string, options: string[]): void {
  const attributes = { 'from-type': 'string' };
  writeSelection(edit, { name, attributes, options: options.map((option) => titledOption(option)) });
}

/** In a selection of numbers, each new option takes the next one. */
export function addOptions(edit: ModelEdit, selection: Selection, names: string[]): void {
  const { storedAs, options } = selection;
  const next = storedAs === 'integer' ? Math.max(...options.map(({ value }) => Number(value))) + 1 : undefined;
  addDescribedOptions(
    edit,
    selection,
    names.map((name, index) => titledOption(name, next === undefined ? undefined : String(next + index))),
  );
}

export function addDescribedOptions(edit: ModelEdit, { span }: Selection, options: OptionDescription[]): void {
  if (isIsml(span.file)) return addIsmlMembers(edit, span, [options.map(({ name }) => name).join(', ')]);
  const editor = XmlEditor.of(edit, span);
  const element = editor.isAxelor ? 'item' : 'option';
  editor.addChildren(options.map(({ name, attributes }) => ({ name: element, attributes: { name, ...attributes } })));
}
