import type { RoleRename } from '../model/access.js';
import type { SchemaState } from './state.js';

/** Of the renames that the model states, those that no migration has carried out. */
export function pendingRoleRenames(stated: readonly RoleRename[], { roleRenames: done }: SchemaState): RoleRename[] {
  /** What the role that had this name before a migration is called now. */
  const nameNow = (name: string, since: number): string =>
    done.slice(since).reduce((present, renames) => renames.find(({ from }) => from === present)?.to ?? present, name);
  // A statement stays in the model when its role is renamed a second time.
  const isDone = ({ from, to }: RoleRename): boolean =>
    done.some((renames, index) => {
      const now = renames.some((rename) => rename.from === from) && nameNow(from, index);
      return now === to || (now !== from && stated.some((other) => other.from === now && other.to === to));
    });
  return stated.filter((rename) => !isDone(rename));
}
