import type { Calculation } from '../../model/domain.js';
import type { Form, Grid, Slot } from '../../model/views.js';
import { conditionName } from '../../model/workflows.js';

/** Whether the slot is the state of the view's own record, and not that of a related one. */
export function isOwnState({ workflow, path }: Slot): boolean {
  return workflow !== undefined && !path.root.join && path.fields.length === 1;
}

/** The conditions of the moves that a view offers. */
export function moveConditions({ slots }: Grid | Form): { name: string; condition: Calculation }[] {
  return slots
    .filter((slot) => slot.editable && isOwnState(slot))
    .flatMap(({ key, workflow }) =>
      (workflow?.transitions ?? []).flatMap((transition) =>
        transition.condition ? [{ name: conditionName(key, transition), condition: transition.condition }] : [],
      ),
    );
}
