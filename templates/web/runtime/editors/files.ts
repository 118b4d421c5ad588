import type { Field } from '../definitions';
import { redrawSoon } from '../framework';

/** The file travels with the save, so that it is stored with its row or not at all. One that is too large is not read. */
export function readChosenFile({ target }: Event, field: Field, edit: (file: unknown) => void): void {
  const chooser = target as HTMLInputElement;
  const chosen = chooser.files?.[0];
  if (!chosen) return;
  chooser.value = '';
  const { name, size } = chosen;
  const reader = new FileReader();
  reader.onload = () => {
    edit({ name, size, data: String(reader.result).replace(/^.*,/, '') });
    redrawSoon();
  };
  if (size > (field.max ?? Infinity)) edit({ name, size });
  else reader.readAsDataURL(chosen);
}
