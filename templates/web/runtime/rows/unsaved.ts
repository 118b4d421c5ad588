import { t } from '../language/texts';
import { messageService } from '../messages/messages';

const guards = new Set<() => boolean>();
export const hasUnsavedEdits = (): boolean => [...guards].some((isDirty) => isDirty());

addEventListener('beforeunload', (event) => {
  if (hasUnsavedEdits()) event.preventDefault();
});

/** Makes leaving the page, or loading other rows into it, ask first while it has unsaved edits. It returns what ends that. */
export function guardUnsavedEdits(isDirty: () => boolean): () => void {
  guards.add(isDirty);
  return () => guards.delete(isDirty);
}

export async function confirmLeaving(): Promise<boolean> {
  return (
    !hasUnsavedEdits() ||
    messageService.confirm(
      t('Unsaved changes'),
      t('Your changes on this page have not been saved.'),
      t('Discard changes'),
    )
  );
}
