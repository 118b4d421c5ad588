import type { ValueField } from '../model/domain.js';
import { guaranteed } from '../support/collections.js';
import { UserError } from '../support/errors.js';
import { isIsml } from '../readers/model-files.js';
import type { ModelEdit } from './model-edit.js';
import { elementsAround, XmlEditor } from './xml-editor.js';

export interface NewTransition {
  name: string;
  from: string[];
  to: string;
  title?: string;
  confirm?: string;
  roles?: string[];
  condition?: string;
}

export function requireTransitionsFit({ name, span }: ValueField): void {
  if (isIsml(span.file) || elementsAround(span)[0]?.name !== 'entities')
    throw new UserError(`"${name}" is declared in ${span.file.path}, and only IVIF XML has transitions.`);
}

export function addTransition(edit: ModelEdit, field: ValueField, initial: string, transition: NewTransition): void {
  const { name, from, to, title, confirm, roles = [], condition } = transition;
  const editor = new XmlEditor(edit, guaranteed(elementsAround(field.span).at(-1), 'the element of a field'));
  if (initial !== field.default) editor.setAttribute('default', initial);
  const attributes = {
    name,
    from: from.join(' '),
    to,
    title,
    'roles-allowed': roles.join(' ') || undefined,
    if: condition || undefined,
    confirm,
  };
  editor.addChildren([{ name: 'transition', attributes }]);
}
