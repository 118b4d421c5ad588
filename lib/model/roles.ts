import type { Text } from '../diagnostics/source.js';
import type { Declarations } from './declarations.js';

export function declaredRoles({ roles, program }: Declarations): Text[] {
  return [...roles, ...program.filter(({ kind }) => kind === 'actor').map(({ name }) => name)];
}

/** Every place where a rule, a view or a transition names a role. */
export function usedRoles({ grants, grids, forms, dashboards, actions, calls, entities }: Declarations): Text[] {
  const transitions = entities.flatMap(({ fields }) => fields).flatMap((field) => field.transitions ?? []);
  const buttons = [...grids, ...forms].flatMap(({ toolbar }) => toolbar).filter((item) => item.kind === 'button');
  return [...grants, ...grids, ...forms, ...dashboards, ...actions, ...calls, ...transitions, ...buttons].flatMap(
    ({ roles }) => roles,
  );
}
