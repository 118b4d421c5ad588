/**
 * Who may use a thing: any of these roles. An empty list admits everyone who is logged in. The two markers stand alone
 * in their list, and are no valid names of roles; the runtimes know them too.
 */
export type Access = string[];

export const PERMIT_ALL = '*';
export const DENY_ALL = '!';

export interface Guarded {
  /** Absent when no rule applies. */
  roles?: Access;
  /** The role that it acts in. */
  runAs?: string;
}

/** The accounts that hold the role `from` are to hold `to`. */
export interface RoleRename {
  from: string;
  to: string;
}

/** Whether an entity's rule keeps anyone out. */
export function restricts(roles: Access | undefined): roles is Access {
  return roles !== undefined && roles.length > 0 && !roles.includes(PERMIT_ALL);
}

/** For a user with these roles, or without a list for a visitor who is not logged in. */
export function admits(access: Access, user: string[] | undefined): boolean {
  if (access.includes(PERMIT_ALL)) return true;
  return user !== undefined && (access.length === 0 || access.some((role) => role !== DENY_ALL && user.includes(role)));
}

export function describeAccess(roles: Access): string {
  if (roles.length === 0) return 'anyone logged in';
  return roles.includes(PERMIT_ALL) ? 'anyone' : roles.includes(DENY_ALL) ? 'no one' : roles.join(' or ');
}
