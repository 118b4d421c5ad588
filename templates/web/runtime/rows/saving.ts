import { nextTick, redrawSoon } from '../framework';
import type { EditableRow } from './editable-row';
import { guardUnsavedEdits } from './unsaved';

export interface ViewState {
  readonly hasEdits: boolean;
  load(): Promise<void>;
  save(): Promise<void>;
}

export async function focusFirstFault(): Promise<void> {
  await nextTick();
  const invalid = document.querySelector<HTMLElement>('main [aria-invalid="true"]:not(.filter-input)');
  if (invalid) invalid.focus();
  else document.querySelector('.record-form > .alert, .row-fault')?.scrollIntoView({ block: 'center' });
}

/** Shows the faults of the rows, and tells whether there are none. */
export function checkRows(rows: EditableRow[]): boolean {
  for (const row of rows) {
    row.wasSubmitted = true;
    row.refuse([]);
  }
  const allValid = rows.every((row) => row.isValid);
  if (!allValid) void focusFirstFault();
  return allValid;
}

/** Until the function that it returns is called, Ctrl+S or ⌘S saves the view, and leaving it with edits asks first. */
export function attendTo(view: ViewState): () => void {
  const listener = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 's') return;
    event.preventDefault();
    void view.save();
    redrawSoon();
  };
  const release = guardUnsavedEdits(() => view.hasEdits);
  addEventListener('keydown', listener);
  return () => {
    release();
    removeEventListener('keydown', listener);
  };
}
