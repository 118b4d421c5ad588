import type { SelectionOption } from '../../model/domain.js';
import type { Slot } from '../../model/views.js';
import { conditionName } from '../../model/workflows.js';

/** What the browser needs to offer only the moves that a row can make. */
export function workflowDefinition({ key, workflow, editable }: Slot): object | undefined {
  if (!workflow) return undefined;
  const { field, initial, transitions } = workflow;
  const idOf = ({ value }: SelectionOption): string | number =>
    field.selection?.storedAs === 'integer' ? Number(value) : value;
  return {
    initial: idOf(initial),
    transitions: (editable ? transitions : []).map((transition) => ({
      title: transition.title,
      titleIn: transition.titleIn,
      confirm: transition.confirm,
      confirmIn: transition.confirmIn,
      from: transition.from.map(idOf),
      to: idOf(transition.to),
      roles: transition.roles,
      condition: transition.condition && conditionName(key, transition),
    })),
  };
}
