import type { Text } from '../diagnostics/source.js';
import type { Declarations } from './declarations.js';

export function declaredRoles({ roles, program }: Declarations): Text[] {
  return [...roles, ...program.filter(({ kind }) => kind === 'actor').map(({ name }) => name)];
}

/** Every place where a rule or a view names a role. */
export function usedRoles({ grants, grids, forms, actions }: Declarations): Text[] {
  const buttons = grids.flatMap(({ toolbar }) => toolbar).filter((item) => item.kind === 'button');
  return [...grants, ...grids, ...forms, ...actions, ...buttons].flatMap(({ roles }) => roles);
}
