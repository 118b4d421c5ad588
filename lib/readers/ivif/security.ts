import type { Declarations, GrantDeclaration } from '../../model/declarations.js';
import type { DeclarationOf } from '../../model/vocabulary/declared.js';
import { type GRANT, GRANT_TARGETS, type SECURITY } from '../../model/vocabulary/security.js';

export function settleSecurity(file: DeclarationOf<typeof SECURITY>): Partial<Declarations> {
  return {
    ...file,
    roles: file.roles.map(({ name }) => name),
    roleRenames: file.roles.flatMap(({ name, renamedFrom: from }) => (from ? [{ from, to: name.value }] : [])),
    grants: file.grants.flatMap(settleGrant),
  };
}

function settleGrant(grant: DeclarationOf<typeof GRANT>): GrantDeclaration[] {
  const roles = grant.roles ?? grant.role;
  if (roles?.length === 0) return [];
  return GRANT_TARGETS.flatMap((kind) => {
    const target = grant[kind];
    return target ? [{ ...grant, kind, target, roles: roles ?? [] }] : [];
  });
}
