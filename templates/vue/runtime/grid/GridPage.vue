<script setup lang="ts">
import { computed, nextTick, reactive, ref, useTemplateRef } from 'vue';
import type { GridDefinition } from '../definitions';
import { t } from '../language/texts';
import RowFault from '../rows/RowFault.vue';
import { focusEditorIn, moveBetweenRows } from '../rows/table-keys';
import PageHeader from '../shell/PageHeader.vue';
import StateNotice from '../shell/StateNotice.vue';
import { useView } from '../shell/use-view';
import { fieldsOf } from './address';
import ColumnFilter from './ColumnFilter.vue';
import { Columns } from './columns';
import { openGrid } from './grid-state';
import GridBar from './GridBar.vue';
import GridHead from './GridHead.vue';
import GridPager from './GridPager.vue';
import GridRow from './GridRow.vue';
import GridToolbar from './GridToolbar.vue';
import GridTotals from './GridTotals.vue';
import { formForNew } from './new-records';
import { Preferences } from './preferences';
import SortChooser from './SortChooser.vue';

const { grid } = defineProps<{ grid: GridDefinition }>();
const state = useView((bar) => openGrid(grid, bar));
const preferences = reactive(new Preferences(grid.name)) as Preferences;
void preferences.load();
const columns = new Columns(state, preferences);
/** The same list for as long as it has the same columns, so that typing in one row does not redraw the others. */
const shown = computed<Columns['shown']>((last) => {
  const now = columns.shown;
  return last?.length === now.length && last.every((column, index) => column === now[index]) ? last : now;
});
const isLoading = computed(() => state.isLoading || !preferences.isLoaded);
const showsFilters = ref(false);
const hasTotals = fieldsOf(grid).some(({ hasTotal }) => hasTotal);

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
  <GridBar v-model:shows-filters="showsFilters" :state="state" :columns="columns" :preferences="preferences" />
  <section
    class="panel grid-panel"
    :class="{ 'is-loading': isLoading || state.isSaving, 'shows-filters': showsFilters }"
    :aria-busy="isLoading"
  >
    <SortChooser v-if="showsFilters" :state="state" />
    <div v-if="extraFilters.length > 0" class="extra-filters">
      <div v-for="field in extraFilters" :key="field.key">
        <span class="form-label" aria-hidden="true">{{ field.title }}</span>
        <ColumnFilter :state="state" :field="field" />
      </div>
    </div>
    <div v-if="preferences.isLoaded" class="table-scroll">
      <table class="table data-table as-cards" :aria-label="grid.title">
        <GridHead :state="state" :columns="shown" />
        <tbody ref="body" :inert="state.isLoading || state.isSaving" @keydown="moveBetweenRows">
          <template v-for="row in state.rows" :key="row.id">
            <GridRow :state="state" :row="row" :columns="shown" />
            <RowFault
              :row="row"
              :columns="
                state.newKeys.length + shown.length + Number(state.hasRowButtons) + Number(grid.selectsMany === true)
              "
            />
          </template>
        </tbody>
        <GridTotals v-if="hasTotals" :state="state" :columns="shown" />
      </table>
    </div>
    <template v-if="state.rows.length === 0 || !preferences.isLoaded">
      <StateNotice v-if="isLoading" kind="loading" :title="t('Loading…')" />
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
        :text="state.canAdd || formForNew(grid) ? t('Choose New to enter the first.') : undefined"
      />
    </template>
    <GridPager v-if="state.total > 0" :state="state" />
  </section>
</template>
