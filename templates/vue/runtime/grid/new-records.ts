import { catalogue } from '../catalogue';
import type { Field, FormDefinition, GridDefinition, Values } from '../definitions';
import type { EditableRow } from '../rows/editable-row';
import { labelKey } from '../values/format';
import { fieldsOf } from './address';
import type { GridState } from './grid-state';

/** The values of a grid's new row, on their way to the form. */
let draft: { form: string; values: Values } | undefined;

const fieldsForNew = ({ newKeys = [], fields = [] }: FormDefinition): Field[] =>
  [...newKeys, ...fields].filter(({ editable }) => editable === 'always' || editable === 'new');

/** The form in which the user can create a record of this grid, if there is one. */
export function formForNew({ form, formAdds }: GridDefinition): string | undefined {
  return formAdds && catalogue.canOpen(form) ? form : undefined;
}

/** If the form has no place for something that was typed, the row stays an unsaved edit, which is asked about. */
export async function continueInForm(state: GridState, row: EditableRow): Promise<void> {
  const name = formForNew(state.grid) ?? '';
  const form = (await catalogue.page(name)?.load())?.default;
  if (form?.kind !== 'form') return;
  const taken = fieldsForNew(form).map(({ key }) => key);
  const typed = [...state.newKeys, ...fieldsOf(state.grid)].filter(
    (field) => row.canEdit(field) && row.isChanged(field),
  );
  const { rows } = state;
  if (typed.every(({ key }) => taken.includes(key))) state.toggleDeleted(row);
  draft = { form: name, values: { ...row.line } };
  if (await state.navigation().go(state.navigation().formAddress(name))) return;
  [state.rows, draft] = [rows, undefined];
}

/** Fills the form's new record with what the grid's row had. */
export function takeDraft(form: FormDefinition, row: EditableRow): void {
  const values = row.isNew && draft?.form === form.name ? draft.values : {};
  draft = undefined;
  for (const field of fieldsForNew(form))
    if (values[field.key] != null) row.edit(field, values[field.key], values[labelKey(field.key)]);
}
