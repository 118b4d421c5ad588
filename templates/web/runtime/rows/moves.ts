import type { Field, Option, Transition } from '../definitions';
import { session } from '../session';
import type { EditableRow } from './editable-row';

/** A row that was stored without a state is in the first. */
export function stateOf(row: EditableRow, { key, workflow }: Field): unknown {
  return row.record[key] ?? workflow?.initial;
}

/** The transitions from the stored state that the user's roles allow. A new record makes none. */
export function movesOf(row: EditableRow, field: Field): Transition[] {
  const isOpen = ({ from, roles }: Transition): boolean =>
    from.some((id) => id === stateOf(row, field)) && (!roles || session.hasAnyRole(roles));
  return row.isNew ? [] : (field.workflow?.transitions ?? []).filter(isOpen);
}

/** Where the browser cannot tell, the server will. */
export function isPossible(row: EditableRow, { condition }: Transition): boolean {
  return condition === undefined || row.holds(condition) !== false;
}

/** The options of a selection. Of a workflow, only the state that the row has and those that it can move to. */
export function optionsFor(row: EditableRow, field: Field): Option[] {
  const { options = [] } = field.selection ?? {};
  if (!field.workflow) return options;
  const targets = movesOf(row, field).flatMap((move) => (isPossible(row, move) ? [move.to] : []));
  return options.filter(({ id }) => [stateOf(row, field), row.line[field.key], ...targets].includes(id));
}
