import type { Entity } from '../model/domain.js';
import { FIELD_TYPES, type FieldType, isOneOf, isWholeNumber } from '../model/types.js';
import { UserError } from '../support/errors.js';
import { humanize, snakeCase } from '../support/names.js';
import type { Write } from '../workspace/disk.js';
import { documentText, type NewElement, newModelFile } from './xml-document.js';
import { XmlEditor } from './xml-editor.js';

export interface NewField {
  name: string;
  type: FieldType;
  /** As IVIF's XML spells them. */
  attributes: Record<string, string | undefined>;
  /** Of a selection that is declared along with the field. */
  options?: string[];
}

const AXELOR_ATTRIBUTES: Record<string, string> = {
  'display-name': 'namecolumn',
  'mapped-by': 'mappedBy',
  'orphan-removal': 'orphanRemoval',
  'order-by': 'orderBy',
  length: 'max',
};
const NOT_IN_AXELOR: FieldType[] = ['character', 'float', 'double', 'embedded'];

/** Unless its fields include them, an entity gets a generated key and a version. */
export function newEntity(root: string, name: string, fields: NewField[]): Write[] {
  const has = (role: string): boolean =>
    fields.some((field) => field.attributes[role] === 'true' || field.name === role);
  const sequence: NewElement = { name: 'sequence', attributes: { name: `${snakeCase(name).toUpperCase()}_SEQ` } };
  const declaresKey = fields.some(({ attributes }) => attributes.id === 'true');
  const elements = fields.map((field): NewElement => {
    if (declaresKey || field.name !== 'id') return ivifField(field);
    return {
      ...ivifField({ ...field, attributes: { id: 'true', ...field.attributes } }),
      children: isWholeNumber(field.type) ? [sequence] : [],
    };
  });
  const children: NewElement[] = [
    ...(has('id') ? [] : [{ name: 'long', attributes: { name: 'id', id: 'true' }, children: [sequence] }]),
    ...(has('version') ? [] : [{ name: 'long', attributes: { name: 'version', version: 'true' } }]),
    ...elements,
  ];
  return [
    entitiesFile(root, name, [{ name: 'entity', attributes: { name }, children }]),
    ...selectionFiles(root, fields),
  ];
}

/** Adds to an entity in its own file and format. */
export function addFields(root: string, entity: Entity, fields: NewField[]): Write[] {
  const editor = new XmlEditor(root, entity.span);
  editor.addChildren(fields.map(editor.root.name === 'domain-models' ? axelorField : ivifField), (child) =>
    isOneOf(FIELD_TYPES, child.name),
  );
  return [editor.result(), ...selectionFiles(root, fields)];
}

function entitiesFile(root: string, name: string, elements: NewElement[]): Write {
  return newModelFile(root, 'entities', name, documentText('entities', 'ivif-entities', elements));
}

function selectionFiles(root: string, fields: NewField[]): Write[] {
  return fields.flatMap(({ options, attributes: { ref: name } }) => {
    if (!options || !name) return [];
    const children = options.map((option) => ({
      name: 'option',
      attributes: { name: option, title: humanize(option.toLowerCase()) },
    }));
    return [entitiesFile(root, name, [{ name: 'selection', attributes: { name, 'from-type': 'string' }, children }])];
  });
}

function ivifField({ name, type, attributes }: NewField): NewElement {
  return { name: type, attributes: { name, ...attributes } };
}

function axelorField({ name, type, attributes }: NewField): NewElement {
  if (NOT_IN_AXELOR.includes(type)) throw new UserError(`${name}: an Axelor domain model has no type ${type}.`);
  const renamed = Object.fromEntries(
    Object.entries(attributes).map(([key, value]) => [AXELOR_ATTRIBUTES[key] ?? key, value]),
  );
  return type === 'text'
    ? { name: 'string', attributes: { name, large: 'true', ...renamed } }
    : { name: type, attributes: { name, ...renamed } };
}
