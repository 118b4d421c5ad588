<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { request, showFailure } from '../api';
import type { Values } from '../definitions';
import { t } from '../language/texts';
import { formatValue } from '../values/format';
import type { GridAddress } from './address';
import type { GridColumn } from './columns';
import type { GridState } from './grid-state';

const { state, columns } = defineProps<{ state: GridState; columns: GridColumn[] }>();
const totals = ref<Values>({});
const before = computed(() => state.newKeys.length + Number(state.grid.selectsMany === true));
let asked: { address: GridAddress; search: string; loading: AbortController } | undefined;

/** Another page or order has the same totals. Rows that are read again at one address, as after a save, may not. */
async function load(): Promise<void> {
  const address = state.address();
  const body = { ...address.search, sorting: undefined };
  const search = JSON.stringify(body);
  if (asked?.search === search && asked.address !== address) return void (asked.address = address);
  asked?.loading.abort();
  const { signal } = (asked = { address, search, loading: new AbortController() }).loading;
  totals.value = {};
  try {
    totals.value = await request<Values>(`${state.grid.name}/totals`, { body, signal });
  } catch (error) {
    if (!signal.aborted) showFailure(error);
  }
}

watch(
  () => state.isLoading,
  (isLoading) => isLoading || state.failure || load(),
  { immediate: true },
);
</script>

<template>
  <tfoot v-if="state.total > 0">
    <tr>
      <td v-if="before > 0" :colspan="before" />
      <template v-for="({ id, cell }, index) in columns" :key="id">
        <td v-if="'key' in cell && cell.hasTotal" class="is-number" :data-total="cell.key" :data-title="cell.title">
          {{ formatValue(cell, totals) || '…' }}
        </td>
        <th v-else-if="index === 0" scope="row">{{ t('Sum of all rows') }}</th>
        <td v-else />
      </template>
      <td v-if="state.hasRowButtons" class="row-buttons" />
    </tr>
  </tfoot>
</template>
