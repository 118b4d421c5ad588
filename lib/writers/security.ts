import type { Declarations, GrantDeclaration } from '../model/declarations.js';
import { guaranteed } from '../support/collections.js';
import type { ModelEdit } from './model-edit.js';
import { documentText, type NewElement } from './xml-document.js';
import { elementsAround, XmlEditor } from './xml-editor.js';
import { declaredRoles, usedRoles } from '../model/roles.js';

export interface Grant {
  kind: string;
  target: string;
  operation?: string;
  field?: string;
  access?: string;
  where?: string;
}

/** The rules that allow the role the same thing, in whatever way. */
export function rulesOn(
  { kind, target, operation, field }: Grant,
  role: string,
  { grants }: Declarations,
): GrantDeclaration[] {
  return grants.filter(
    (rule) =>
      rule.effect === 'allow' &&
      rule.kind === kind &&
      rule.target.value === target &&
      rule.operation?.value === operation &&
      rule.field?.value === field &&
      rule.roles.some(({ value }) => value === role),
  );
}

export function saysTheSame(rule: GrantDeclaration, { access = '', where }: Grant): boolean {
  return (rule.access ?? []).join(' ') === access && rule.where?.jpql?.value.trim() === where;
}

/** Declares a role unless it is declared, and allows it these things. Each new role has a file of its own. */
export function addRole(edit: ModelEdit, declarations: Declarations, role: string, grants: Grant[]): void {
  const declared = declaredRoles(declarations).map(({ value }) => value);
  const isGranted = (grant: Grant): boolean =>
    rulesOn(grant, role, declarations).some((rule) => saysTheSame(rule, grant));
  // The first declaration would make every role that is only used a warning.
  const used = usedRoles(declarations).map(({ value }) => value);
  const missing = [...new Set([...(declared.length === 0 ? used : []), role])].filter(
    (name) => !declared.includes(name),
  );
  const rules = grants
    .filter((grant) => !isGranted(grant))
    .map(({ kind, target, operation, field, access, where }): NewElement => ({
      name: 'allow',
      attributes: { roles: role, [kind]: target, operation, field, access },
      children: where ? [{ name: 'where', text: where }] : [],
    }));
  const create = (name: string, children: NewElement[]): void =>
    edit.create('security', name.replace(/^\.|:/g, '_'), 'xml', documentText('security', children));
  for (const name of missing) create(name, [{ name: 'role', attributes: { name } }, ...(name === role ? rules : [])]);
  if (missing.includes(role) || rules.length === 0) return;

  const home = [...declarations.roles, ...declarations.grants.flatMap(({ roles }) => roles)].find(
    ({ value, span }) => value === role && /<(\w+:)?security[\s>]/.test(span.file.text.slice(0, span.start)),
  );
  if (!home) return create(role, rules);
  new XmlEditor(edit, guaranteed(elementsAround(home.span)[0], 'the root of the security file')).addChildren(rules);
}
