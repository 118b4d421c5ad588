<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue';
import type { GridDefinition } from '../definitions';
import { t } from '../language/texts';
import RowFault from '../rows/RowFault.vue';
import { focusEditorIn, moveBetweenRows } from '../rows/table-keys';
import PageHeader from '../shell/PageHeader.vue';
import StateNotice from '../shell/StateNotice.vue';
import { useView } from '../shell/use-view';
import ColumnFilter from './ColumnFilter.vue';
import { openGrid } from './grid-state';
import GridHead from './GridHead.vue';
import GridPager from './GridPager.vue';
import GridRow from './GridRow.vue';
import GridToolbar from './GridToolbar.vue';

const { grid } = defineProps<{ grid: GridDefinition }>();
const state = useView((bar) => openGrid(grid, bar));

const body = useTemplateRef('body');
const extraFilters = [...(grid.filters ?? []), ...(grid.parameters ?? [])];

async function add(): Promise<void> {
  await state.add();
  await nextTick();
  focusEditorIn(body.value?.rows[0]);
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
        <GridHead :state="state" />
        <tbody ref="body" :inert="state.isLoading || state.isSaving" @keydown="moveBetweenRows">
          <template v-for="row in state.rows" :key="row.id">
            <GridRow :state="state" :row="row" />
            <RowFault
              :row="row"
              :columns="
                state.newKeys.length +
                grid.columns.length +
                Number(state.hasRowButtons) +
                Number(grid.selectsMany === true)
              "
            />
          </template>
        </tbody>
      </table>
    </div>
    <template v-if="state.rows.length === 0">
      <StateNotice v-if="state.isLoading" kind="loading" :title="t('Loading…')" />
      <StateNotice
        v-else-if="state.failure"
        kind="error"
        :title="t('The rows could not be loaded')"
        :text="state.failure"
      >
        <button type="button" class="btn btn-default" @click="state.load()">{{ t('Try again') }}</button>
      </StateNotice>
      <StateNotice
        v-else-if="state.address().filterNames.length > 0"
        kind="search"
        :title="t('No rows match the filters')"
      >
        <button type="button" class="btn btn-default" @click="state.clearFilters()">{{ t('Clear filters') }}</button>
      </StateNotice>
      <StateNotice
        v-else
        kind="empty"
        :title="t('No rows yet')"
        :text="state.canAdd ? t('Choose Add row to enter the first.') : undefined"
      />
    </template>
    <GridPager v-if="state.total > 0" :state="state" />
  </section>
</template>
