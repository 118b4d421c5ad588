import { qualifiedName } from './entities.js';
import type { Method, Program, Value } from './program.js';

/** It only opens a page on a new record, and nothing leads to it: without a menu entry no one could create that record. */
function isUnreachableForm({ owner, parameters, body: [only] = [], isCalled }: Method): boolean {
  const isNewRecord = ({ kind, type }: Value): boolean => kind === 'new' && type.kind === 'entity';
  const opensForm = only?.kind === 'show' && only.arguments.length > 0 && only.arguments.every(isNewRecord);
  return opensForm && !isCalled && parameters.length === 0 && owner.methods.some(({ isDefault }) => isDefault);
}

/** An action that the menu offers, with the name that it has in addresses. */
export interface Entry {
  entry: string;
  action: Method;
}

export function entriesOf({ controllers }: Pick<Program, 'controllers'>): Entry[] {
  const defaults = controllers
    .flatMap(({ methods }) => methods)
    .filter((action) => action.isDefault || isUnreachableForm(action));
  const entries = new Map(
    defaults
      .toSorted((a, b) => b.parameters.length - a.parameters.length)
      .map((action) => [`${qualifiedName(action.owner)}.${action.name}`, action]),
  );
  return defaults.flatMap((action) =>
    [...entries].filter(([, chosen]) => chosen === action).map(([entry]) => ({ entry, action })),
  );
}
