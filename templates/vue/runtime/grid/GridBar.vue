<script setup lang="ts">
/** What chooses the rows and the columns of a grid. */
import { computed, defineAsyncComponent } from 'vue';
import { t } from '../language/texts';
import DropPanel from '../shell/DropPanel.vue';
import { fieldsOf, SEARCH } from './address';
import type { Columns } from './columns';
import type { GridState } from './grid-state';
import type { Preferences } from './preferences';
import { isApplied } from './saved-filters';
import SearchBox from './SearchBox.vue';

const ColumnChooser = defineAsyncComponent(() => import('./ColumnChooser.vue'));
const SavedFilters = defineAsyncComponent(() => import('./SavedFilters.vue'));

const { state, preferences } = defineProps<{ state: GridState; columns: Columns; preferences: Preferences }>();
/** On a phone the filters are folded away. */
const showsFilters = defineModel<boolean>('showsFilters', { required: true });
const hasTexts = fieldsOf(state.grid).some(
  ({ filterable, type }) => filterable && ['string', 'text', 'character', 'relation'].includes(type),
);
const filterCount = computed(() => state.address().filterNames.filter((name) => name !== SEARCH).length);
const applied = computed(() => preferences.filters.find((filter) => isApplied(state, filter)));
</script>

<template>
  <div class="grid-bar">
    <SearchBox v-if="hasTexts" :state="state" />
    <button
      v-if="state.address().filterNames.length > 0"
      type="button"
      class="btn btn-link"
      :class="{ 'wide-only': !showsFilters }"
      @click="state.clearFilters()"
    >
      {{ t('Show all') }}
    </button>
    <div class="grid-bar-end">
      <button
        type="button"
        class="btn btn-default narrow-only"
        :class="{ 'is-set': filterCount > 0 }"
        :aria-expanded="showsFilters"
        @click="showsFilters = !showsFilters"
      >
        <span class="icon icon-filter" /><span class="visually-hidden">{{ t('Filter and sort') }}</span
        >{{ filterCount || '' }}
      </button>
      <DropPanel
        v-if="preferences.areKept"
        v-slot="{ close }"
        :label="t('Saved filters')"
        :text="applied?.name"
        icon="bookmark"
      >
        <SavedFilters :state="state" :preferences="preferences" @done="close" />
      </DropPanel>
      <DropPanel v-if="state.grid.columns.length > 1" :label="t('Columns')" icon="columns">
        <ColumnChooser :columns="columns" />
      </DropPanel>
    </div>
  </div>
</template>
