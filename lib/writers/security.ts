import type { Declarations } from '../model/declarations.js';
import { guaranteed } from '../support/collections.js';
import type { ModelEdit } from './model-edit.js';
import { documentText, type NewElement } from './xml-document.js';
import { elementsAround, XmlEditor } from './xml-editor.js';
import { declaredRoles, usedRoles } from '../model/roles.js';

export interface Grant {
  kind: string;
  target: string;
  operation?: string;
}

/** Declares a role unless it is declared, and allows it these things. It goes into the security file that the model has. */
export function addRole(edit: ModelEdit, declarations: Declarations, role: string, grants: Grant[]): void {
  const declared = declaredRoles(declarations).map(({ value }) => value);
  const isGranted = ({ kind, target, operation }: Grant): boolean =>
    declarations.grants.some(
      (grant) =>
        grant.effect === 'allow' &&
        grant.kind === kind &&
        grant.target.value === target &&
        grant.operation?.value === operation &&
        grant.roles.some(({ value }) => value === role),
    );
  // The first declaration would make every role that is only used a warning.
  const used = usedRoles(declarations).map(({ value }) => value);
  const missing = [...new Set([...(declared.length === 0 ? used : []), role])].filter(
    (name) => !declared.includes(name),
  );
  const roles = missing.map((name): NewElement => ({ name: 'role', attributes: { name } }));
  const rules = grants
    .filter((grant) => !isGranted(grant))
    .map(({ kind, target, operation }): NewElement => ({
      name: 'allow',
      attributes: { roles: role, [kind]: target, operation },
    }));
  if (roles.length + rules.length === 0) return;

  const home = [...declarations.roles, ...declarations.grants.map(({ target }) => target)].find(({ span }) =>
    /<(\w+:)?security[\s>]/.test(span.file.text.slice(0, span.start)),
  );
  if (!home) return edit.create('security', 'roles', 'xml', documentText('security', [...roles, ...rules]));
  const editor = new XmlEditor(edit, guaranteed(elementsAround(home.span)[0], 'the root of the security file'));
  const hasRoles = editor.element.children.some(({ name }) => name === 'role');
  editor.addChildren(roles, ({ name }) => name === 'role' || !hasRoles);
  editor.addChildren(rules);
}
