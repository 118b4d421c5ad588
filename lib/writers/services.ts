import type { Span } from '../diagnostics/source.js';
import { primitiveName } from '../languages/isml/symbols.js';
import { unique } from '../support/collections.js';
import { UserError } from '../support/errors.js';
import { addIsmlMembers } from './isml-editor.js';
import type { ModelEdit } from './model-edit.js';
import { documentText, type NewElement } from './xml-document.js';
import { XmlEditor } from './xml-editor.js';
import { isIsml } from '../readers/model-files.js';

export interface NewOperation {
  name: string;
  parameters: { name: string; type: string; nullable: boolean }[];
  returns?: string;
}

/** By the names of operations, new or not. */
export interface Triggers {
  exposed: string[];
  schedules: Map<string, string>;
}

function triggerAttributes(name: string, { exposed, schedules }: Triggers): Record<string, string | undefined> {
  return { exposed: exposed.includes(name) ? 'true' : undefined, schedule: schedules.get(name) };
}

function operationElement({ name, returns, parameters }: NewOperation, triggers: Triggers): NewElement {
  const children = parameters.map(({ nullable, ...rest }) => ({
    name: 'parameter',
    attributes: { ...rest, nullable: nullable ? 'true' : undefined },
  }));
  return { name: 'operation', attributes: { name, returns, ...triggerAttributes(name, triggers) }, children };
}

function ismlType(type: string): string {
  const item = /^list\[(.+)\]$/.exec(type)?.[1];
  return item ? `Collection<${ismlType(item)}>` : (primitiveName(type) ?? type);
}

export function newService(
  edit: ModelEdit,
  name: string,
  operations: NewOperation[],
  uses: string[],
  triggers: Triggers,
): void {
  const service = {
    name: 'service',
    attributes: { name, uses: uses.join(' ') || undefined },
    children: operations.map((operation) => operationElement(operation, triggers)),
  };
  edit.create('services', name, 'xml', documentText('services', [service]));
}

export function addOperations(
  edit: ModelEdit,
  service: Span,
  operations: NewOperation[],
  uses: string[],
  triggers: Triggers,
): void {
  if (isIsml(service.file)) {
    if (uses.length > 0) throw new UserError('An ISML service says what it uses with "has".');
    const methods = operations.map(
      ({ name, returns = 'Void', parameters }) =>
        `native ${ismlType(returns)} ${name}(${parameters.map((each) => `${ismlType(each.type)} ${each.name}`).join(', ')});`,
    );
    return addIsmlMembers(edit, service, methods);
  }
  const editor = XmlEditor.of(edit, service);
  if (uses.length > 0)
    editor.setAttribute('uses', unique([...(editor.element.values.uses?.match(/[^\s,]+/g) ?? []), ...uses]).join(' '));
  for (const element of editor.element.children.filter(({ name }) => name === 'operation'))
    for (const [name, value] of Object.entries(triggerAttributes(element.values.name ?? '', triggers)))
      if (value) new XmlEditor(edit, element).setAttribute(name, value);
  editor.addChildren(operations.map((operation) => operationElement(operation, triggers)));
}
