<script setup lang="ts">
import { computed } from 'vue';
import { isAmount } from '../editors/cell';
import { t } from '../language/texts';
import ColumnFilter from './ColumnFilter.vue';
import type { GridColumn } from './columns';
import type { GridState } from './grid-state';

const { state, columns } = defineProps<{ state: GridState; columns: GridColumn[] }>();
const hasFilters = computed(() => columns.some(({ cell }) => 'key' in cell && cell.filterable));
</script>

<template>
  <thead>
    <tr>
      <th v-if="state.grid.selectsMany" scope="col" class="row-tick">
        <input
          type="checkbox"
          class="form-check-input"
          :aria-label="t('Select all rows')"
          :checked="state.ticks.hasAll(state.rows)"
          :indeterminate="state.selection.length > 0 && !state.ticks.hasAll(state.rows)"
          @change="state.ticks.set(state.ticks.hasAll(state.rows) ? [] : state.rows)"
        />
      </th>
      <th v-for="field in state.newKeys" :key="field.key" scope="col">{{ field.title }}</th>
      <template v-for="{ id, cell: column } in columns" :key="id">
        <th v-if="'component' in column" scope="col">{{ column.title?.(state.context) }}</th>
        <th
          v-else
          scope="col"
          :class="{ 'is-number': isAmount(column) }"
          :aria-sort="state.directionOf(column)"
          :title="column.help"
        >
          <button v-if="column.sortable" type="button" class="sort-button" @click="state.sortBy(column)">
            {{ column.title }}<span class="icon" :class="`icon-${state.directionOf(column) ?? 'unsorted'}`" />
          </button>
          <template v-else>{{ column.title }}</template>
        </th>
      </template>
      <th v-if="state.hasRowButtons" scope="col" class="row-buttons">
        <span class="visually-hidden">{{ t('Actions') }}</span>
      </th>
    </tr>
    <tr v-if="hasFilters" class="filter-row">
      <td v-if="state.grid.selectsMany" class="row-tick" />
      <td v-for="field in state.newKeys" :key="field.key" />
      <td v-for="{ id, cell: column } in columns" :key="id" :data-title="'key' in column ? column.title : undefined">
        <ColumnFilter v-if="'key' in column && column.filterable" :state="state" :field="column" />
      </td>
      <td v-if="state.hasRowButtons" class="row-buttons" />
    </tr>
  </thead>
</template>
