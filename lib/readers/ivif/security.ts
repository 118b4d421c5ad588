import { type Declarations, GRANT_EFFECTS, GRANT_TARGETS, type GrantDeclaration } from '../../model/declarations.js';
import type { ElementReader } from '../xml/element-reader.js';

export function readSecurity(root: ElementReader, into: Declarations): void {
  root.children('role', (role) => {
    const [name, from] = [role.required('name'), role.string('renamed-from'), role.documentation()];
    if (name) into.roles.push(name);
    if (name && from) into.roleRenames.push({ from, to: name.value });
  });
  into.grants.push(...root.children(GRANT_EFFECTS, readGrant));
}

function readGrant(element: ElementReader): GrantDeclaration | undefined {
  const effect = element.name as GrantDeclaration['effect'];
  const roleAttribute = effect === 'allow' ? 'roles' : effect === 'run-as' ? 'role' : undefined;
  const roles = roleAttribute && element.required(roleAttribute) ? element.list(roleAttribute) : [];
  const operation = element.text('operation');
  const [first, second] = GRANT_TARGETS.flatMap((kind) => {
    const target = element.text(kind);
    return target ? [{ kind, target }] : [];
  });
  if (first && !second) return roleAttribute && roles.length === 0 ? undefined : { ...first, effect, roles, operation };
  element.diagnostics.report(
    'missing-attribute',
    element.span,
    `<${effect}> needs exactly one of the attributes ${GRANT_TARGETS.join(', ')}`,
  );
  return undefined;
}
