import { showFailure } from '../api';
import type { Field, FileValue } from '../definitions';
import { redrawSoon } from '../framework';
import { t } from '../language/texts';
import { settleBeforeSave } from '../rows/settling';

/** The file travels with the save, so that it is stored with its row or not at all. One that is too large is not read. */
export function readChosenFile({ target }: Event, field: Field, edit: (file: FileValue) => void): void {
  const chooser = target as HTMLInputElement;
  const chosen = chooser.files?.[0];
  if (!chosen) return;
  chooser.value = '';
  const { name, type, size } = chosen;
  if (size > (field.max ?? Infinity)) return edit({ name, type, size });
  const reading = base64Of(chosen)
    .then((data) => edit({ name, type, size, data }))
    .catch(() => showFailure(t('{name} could not be read.', { name })))
    .finally(() => {
      release();
      redrawSoon();
    });
  const release = settleBeforeSave(() => reading);
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*,|^data:$/, ''));
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });
}
