<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue';
import type { GridDefinition } from '../definitions';
import RowFault from '../rows/RowFault.vue';
import { useSaveShortcut } from '../rows/saving';
import { focusEditorIn, moveBetweenRows } from '../rows/table-keys';
import PageHeader from '../shell/PageHeader.vue';
import StateNotice from '../shell/StateNotice.vue';
import ColumnFilter from './ColumnFilter.vue';
import { useGridState } from './grid-state';
import GridHead from './GridHead.vue';
import GridPager from './GridPager.vue';
import GridRow from './GridRow.vue';
import GridToolbar from './GridToolbar.vue';

const { grid } = defineProps<{ grid: GridDefinition }>();
const state = useGridState(grid);
useSaveShortcut(() => state.save());

const body = useTemplateRef('body');
const extraFilters = [...(grid.filters ?? []), ...(grid.parameters ?? [])];
const hasRowButtons = Boolean(grid.editable || grid.form || grid.onOpen);
const newKeys = computed(() => (state.rows.some((row) => row.isNew) ? (grid.newKeys ?? []) : []));
const filterNames = computed(() => state.address().filterNames);

async function add(): Promise<void> {
  await state.add();
  await nextTick();
  focusEditorIn(body.value?.rows[0]);
}

function clearFilters(): void {
  void state.go(Object.fromEntries(filterNames.value.map((name) => [name, undefined])));
}
</script>

<template>
  <PageHeader :title="grid.title" :tab-title="state.tabTitle" :navigation="state.navigation()">
    <GridToolbar :state="state" @add="add" />
  </PageHeader>
  <section
    class="panel grid-panel"
    :class="{ 'is-loading': state.isLoading || state.isSaving }"
    :aria-busy="state.isLoading"
  >
    <div v-if="extraFilters.length > 0" class="extra-filters">
      <div v-for="field in extraFilters" :key="field.key">
        <span class="form-label" aria-hidden="true">{{ field.title }}</span>
        <ColumnFilter :state="state" :field="field" />
      </div>
    </div>
    <div class="table-scroll">
      <table class="table data-table" :aria-label="grid.title">
        <GridHead :state="state" :new-keys="newKeys" :has-row-buttons="hasRowButtons" />
        <tbody ref="body" :inert="state.isLoading || state.isSaving" @keydown="moveBetweenRows">
          <template v-for="row in state.rows" :key="row.id">
            <GridRow :state="state" :row="row" :new-keys="newKeys" :has-row-buttons="hasRowButtons" />
            <RowFault :row="row" :columns="newKeys.length + grid.columns.length + Number(hasRowButtons)" />
          </template>
        </tbody>
      </table>
    </div>
    <template v-if="state.rows.length === 0">
      <StateNotice v-if="state.isLoading" kind="loading" title="Loading…" />
      <StateNotice v-else-if="state.failure" kind="error" title="The rows could not be loaded" :text="state.failure">
        <button type="button" class="btn btn-default" @click="state.load()">Try again</button>
      </StateNotice>
      <StateNotice v-else-if="filterNames.length > 0" kind="search" title="No rows match the filters">
        <button type="button" class="btn btn-default" @click="clearFilters">Clear filters</button>
      </StateNotice>
      <StateNotice
        v-else
        kind="empty"
        title="No rows yet"
        :text="state.canAdd ? 'Choose Add row to enter the first.' : undefined"
      />
    </template>
    <GridPager v-if="state.total > 0" :state="state" />
  </section>
</template>
