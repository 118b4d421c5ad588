import { computed, type ComputedRef, ref, watch } from 'vue';
import { request } from '../api';
import type { FormState } from './form-state';

/** Keeps the heading's height while the name is on its way. */
const BLANK = '\u00A0';

/** The display name of a form's record. It is asked for again after a save, which may have changed it. */
export function useHeading(state: FormState): ComputedRef<string> {
  const label = ref(BLANK);
  watch(
    () => state.row,
    async (row) => {
      if (!row || row.isNew) return void (label.value = BLANK);
      const query = { key: row.key };
      const found = await request<{ label?: string }>(`${state.form.name}/label`, { query }).catch(() => undefined);
      if (state.row === row) label.value = found?.label?.trim() || state.title;
    },
  );
  return computed(() => (state.row?.isNew || state.failure ? state.title : label.value));
}
