import { nextTick, onMounted, onUnmounted } from 'vue';
import type { EditableRow } from './editable-row';

export async function focusFirstFault(): Promise<void> {
  await nextTick();
  document.querySelector<HTMLElement>('main [aria-invalid="true"]')?.focus();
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

/** Ctrl+S, or ⌘S. */
export function useSaveShortcut(save: () => unknown): void {
  const listener = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 's') return;
    event.preventDefault();
    save();
  };
  onMounted(() => addEventListener('keydown', listener));
  onUnmounted(() => removeEventListener('keydown', listener));
}
