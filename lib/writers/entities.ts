import type { Entity } from '../model/domain.js';
import { keepsHistory } from '../model/recording.js';
import { FIELD_TYPES, type FieldType, isOneOf, isWholeNumber } from '../model/types.js';
import { UserError } from '../support/errors.js';
import { snakeCase } from '../support/names.js';
import { fieldElement } from './descriptions.js';
import { addIsmlMembers, ismlBlock, ismlFile } from './isml-editor.js';
import { ismlField } from './isml-fields.js';
import type { ModelEdit } from './model-edit.js';
import type { NewField } from './new-field.js';
import { newSelection } from './selections.js';
import { documentText, type NewElement } from './xml-document.js';
import { XmlEditor } from './xml-editor.js';
import { isIsml } from '../readers/model-files.js';

const AXELOR_ATTRIBUTES: Record<string, string> = {
  'display-name': 'namecolumn',
  'mapped-by': 'mappedBy',
  'orphan-removal': 'orphanRemoval',
  'order-by': 'orderBy',
  length: 'max',
};
const NOT_IN_AXELOR: FieldType[] = ['character', 'float', 'double', 'embedded'];

export function sequenceOf(entity: string): NewElement {
  return { name: 'sequence', attributes: { name: `${snakeCase(entity).toUpperCase()}_SEQ` } };
}

/** Unless its fields include them, an entity gets a generated key and a version. */
export function newEntity(
  edit: ModelEdit,
  attributes: { name: string; table?: string; menu?: string; history?: string },
  fields: NewField[],
  checks: NewElement[] = [],
): void {
  const { name } = attributes;
  const has = (role: string): boolean =>
    fields.some((field) => field.attributes[role] === 'true' || field.name === role);
  const sequence = sequenceOf(name);
  const declaresKey = fields.some((field) => field.attributes.id === 'true');
  const elements = fields.map((field): NewElement => {
    if (declaresKey || field.name !== 'id') return fieldElement(field);
    return {
      ...fieldElement({ ...field, attributes: { id: 'true', ...field.attributes } }),
      children: isWholeNumber(field.type) ? [sequence] : [],
    };
  });
  const children: NewElement[] = [
    ...(has('id') ? [] : [{ name: 'long', attributes: { name: 'id', id: 'true' }, children: [sequence] }]),
    ...(has('version') ? [] : [{ name: 'long', attributes: { name: 'version', version: 'true' } }]),
    ...elements,
    ...checks,
  ];
  edit.create('entities', name, 'xml', documentText('entities', [{ name: 'entity', attributes, children }]));
  declareSelections(edit, fields);
}

export function newIsmlEntity(edit: ModelEdit, packageName: string, name: string, fields: NewField[]): void {
  edit.create('entities', name, 'isml', ismlFile(packageName, [ismlBlock(`entity ${name}`, fields.map(ismlField))]));
  declareSelections(edit, fields);
}

/** Adds to an entity in its own file and format. */
export function addFields(edit: ModelEdit, { span }: Entity, fields: NewField[]): void {
  const editor = isIsml(span.file) ? undefined : XmlEditor.of(edit, span);
  if (editor)
    editor.addChildren(fields.map(editor.isAxelor ? axelorField : fieldElement), (child) =>
      isOneOf(FIELD_TYPES, child.name),
    );
  else if (fields.length > 0) addIsmlMembers(edit, span, fields.map(ismlField));
  declareSelections(edit, fields);
}

export function addChecks(edit: ModelEdit, { name, span }: Entity, checks: NewElement[]): void {
  if (checks.length === 0) return;
  const editor = isIsml(span.file) ? undefined : XmlEditor.of(edit, span);
  if (!editor || editor.isAxelor) throw new UserError(`${name} cannot have a check. An entity in IVIF XML can.`);
  editor.addChildren(checks);
}

export function setHistory(edit: ModelEdit, { name, span, parent }: Entity, isOn: boolean): void {
  const editor = isIsml(span.file) ? undefined : XmlEditor.of(edit, span);
  if (!editor || editor.isAxelor)
    throw new UserError(`${name} has no --history. ${editor ? 'Give it a <track>.' : 'An entity in IVIF XML has.'}`);
  editor.setAttribute('history', isOn ? 'true' : parent && keepsHistory(parent) ? 'false' : '');
}

function declareSelections(edit: ModelEdit, fields: NewField[]): void {
  for (const { options, attributes } of fields)
    if (options && attributes.ref) newSelection(edit, attributes.ref, options);
}

function axelorField({ name, type, attributes }: NewField): NewElement {
  if (NOT_IN_AXELOR.includes(type)) throw new UserError(`${name}: an Axelor domain model has no type ${type}.`);
  const unsaid = ['computed', 'numbering', 'hashed', 'history'].find((key) => attributes[key] !== undefined);
  if (unsaid) throw new UserError(`${name}: an Axelor domain model cannot say ${unsaid}. An entity in IVIF XML can.`);
  const renamed = Object.fromEntries(
    Object.entries(attributes).map(([key, value]) => [AXELOR_ATTRIBUTES[key] ?? key, value]),
  );
  return type === 'text'
    ? { name: 'string', attributes: { name, large: 'true', ...renamed } }
    : { name: type, attributes: { name, ...renamed } };
}
