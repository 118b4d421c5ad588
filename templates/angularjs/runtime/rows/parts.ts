import { part } from '../part';
import deleteMarkup from './delete-button.html?raw';
import type { EditableRow } from './editable-row';

export const rowParts = {
  /** `of` is the grid or the collection that `$row` is in. */
  ivifDeleteButton: part<{ $row: EditableRow }>(deleteMarkup, (scope, _, { of }) => ({
    owner: scope.$eval(of),
    label: () => (scope.$row.isDeleted ? 'Keep row' : 'Delete row'),
  })),

  /** A `<tr>` with the refusal that belongs to no cell of the row above it. */
  ivifRowFault: part('<td colspan="{{ columns() }}" role="alert">{{ $row.fault }}</td>', (_, element) => {
    element.classList.add('row-fault');
    return { columns: () => element.previousElementSibling?.childElementCount };
  }),
};
