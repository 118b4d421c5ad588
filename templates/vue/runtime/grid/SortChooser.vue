<script setup lang="ts">
/** Cards have no headings to click. */
import { t } from '../language/texts';
import { fieldsOf } from './address';
import type { GridState } from './grid-state';

const { state } = defineProps<{ state: GridState }>();
const fields = fieldsOf(state.grid).filter(({ sortable }) => sortable);

async function choose({ target }: Event): Promise<void> {
  const select = target as HTMLSelectElement;
  if (!(await state.go({ sort: select.value || undefined }))) select.value = state.address().text('sort');
}
</script>

<template>
  <label class="sort-chooser narrow-only">
    <span>{{ t('Sort by') }}</span>
    <select class="form-select form-select-sm" :value="state.address().text('sort')" @change="choose">
      <option value="">{{ t('Usual order') }}</option>
      <template v-for="{ key, title } in fields" :key="key">
        <option :value="key">{{ title }} ↑</option>
        <option :value="`-${key}`">{{ title }} ↓</option>
      </template>
    </select>
  </label>
</template>
