<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULT_PAGE_SIZE, PAGE_SIZES } from './address';
import type { GridState } from './grid-state';

const { state } = defineProps<{ state: GridState }>();
const page = computed(() => state.address().page);
const size = computed(() => state.address().size);
const pages = computed(() => Math.max(1, Math.ceil(state.total / size.value)));
const shown = computed(() => {
  const [first, last, total] = [
    (page.value - 1) * size.value + 1,
    Math.min(page.value * size.value, state.total),
    state.total,
  ].map((count) => count.toLocaleString());
  return `${first}–${last} of ${total}`;
});
const steps = computed(() => [
  { label: 'First page', icon: 'first', to: 1 },
  { label: 'Previous page', icon: 'previous', to: Math.max(1, page.value - 1) },
  { label: 'Next page', icon: 'next', to: Math.min(pages.value, page.value + 1) },
  { label: 'Last page', icon: 'last', to: pages.value },
]);

async function resize({ target }: Event): Promise<void> {
  const select = target as HTMLSelectElement;
  if (!(await state.go({ size: Number(select.value) === DEFAULT_PAGE_SIZE ? undefined : select.value })))
    select.value = String(size.value);
}
</script>

<template>
  <nav class="pager" aria-label="Pages">
    <span class="me-auto" role="status">{{ shown }}</span>
    <label class="d-flex align-items-center gap-2 text-nowrap">
      Rows per page
      <select class="form-select form-select-sm" :value="size" @change="resize">
        <option v-for="choice in PAGE_SIZES" :key="choice">{{ choice }}</option>
      </select>
    </label>
    <span>Page {{ page.toLocaleString() }} of {{ pages.toLocaleString() }}</span>
    <span>
      <button
        v-for="{ label, icon, to } in steps"
        :key="icon"
        type="button"
        class="btn btn-icon"
        :title="label"
        :aria-label="label"
        :disabled="to === page"
        @click="state.go({ page: to > 1 ? to : undefined })"
      >
        <span class="icon" :class="`icon-${icon}`" />
      </button>
    </span>
  </nav>
</template>
