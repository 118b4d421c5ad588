import type { FieldType } from '../model/types.js';
import { documentText, INDENT, type NewElement } from './xml-document.js';
import type { ModelEdit } from './model-edit.js';

/** As IVIF's XML spells them. One that is undefined is left out. */
export type Attributes = Record<string, string | undefined>;

/** A whole entity as plain data. Nothing is added to it, not even a key. */
export interface EntityDescription {
  name: string;
  attributes?: Attributes;
  documentation?: string;
  fields: FieldDescription[];
  /** What follows the fields, such as indexes. */
  children?: NewElement[];
  /** Without it, the entity gets a grid and a form like the default ones. With `false`, it gets none. */
  screens?: ScreensDescription | false;
}

export interface FieldDescription {
  name: string;
  type: FieldType;
  attributes: Attributes;
  documentation?: string;
  /** Its sequence, join columns or join table. */
  children?: NewElement[];
  /** The importer adds it, and the source does not have it. An entity that exists already does not get it. */
  supplied?: boolean;
}

export interface ScreensDescription {
  /** The grid and the form only show. */
  readOnly?: boolean;
  /** The grid's paths, in place of those that a default grid would show. */
  columns?: string[];
  /** For a relation that the grid shows, the field of its target to show in place of the target's display name. */
  shownBy?: Record<string, string>;
  /** The form's fields, in place of all. */
  formFields?: string[];
}

export interface SelectionDescription {
  name: string;
  attributes?: Attributes;
  documentation?: string;
  options: OptionDescription[];
}

export interface OptionDescription {
  name: string;
  attributes?: Attributes;
}

export function fieldElement({ name, type, attributes, documentation, children }: FieldDescription): NewElement {
  return { name: type, attributes: { name, ...attributes }, text: documentation, children };
}

function optionElement({ name, attributes }: OptionDescription): NewElement {
  return { name: 'option', attributes: { name, ...attributes } };
}

export function writeEntity(edit: ModelEdit, entity: EntityDescription): void {
  const { fields, children = [] } = entity;
  writeType(edit, 'entity', entity, [...fields.map(fieldElement), ...children]);
}

export function writeSelection(edit: ModelEdit, selection: SelectionDescription): void {
  writeType(edit, 'selection', selection, selection.options.map(optionElement));
}

function writeType(
  edit: ModelEdit,
  element: string,
  { name, attributes, documentation }: EntityDescription | SelectionDescription,
  children: NewElement[],
): void {
  const text = documentation?.replace(/\n(?=.)/g, `\n${INDENT.repeat(2)}`);
  const type = { name: element, attributes: { name, ...attributes }, text, children };
  edit.create('entities', name, 'xml', documentText('entities', [type]));
}
