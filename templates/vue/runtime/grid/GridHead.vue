<script setup lang="ts">
import type { Field } from '../definitions';
import { isNumeric } from '../values/numbers';
import { fieldsOf } from './address';
import ColumnFilter from './ColumnFilter.vue';
import type { GridState } from './grid-state';

const { state } = defineProps<{ state: GridState; newKeys: Field[]; hasRowButtons: boolean }>();
const hasFilters = fieldsOf(state.grid).some(({ filterable }) => filterable);

function directionOf({ key }: Field): 'ascending' | 'descending' | undefined {
  const { sorting } = state.address();
  return sorting?.ref !== key ? undefined : sorting.type === 'asc' ? 'ascending' : 'descending';
}

/** Ascending, then descending, then the grid's own order. */
function sortBy(field: Field): void {
  const direction = directionOf(field);
  void state.go({
    sort: direction === undefined ? field.key : direction === 'ascending' ? `-${field.key}` : undefined,
  });
}
</script>

<template>
  <thead>
    <tr>
      <th v-for="field in newKeys" :key="field.key" scope="col">{{ field.title }}</th>
      <template v-for="(column, index) in state.grid.columns" :key="index">
        <th v-if="'component' in column" scope="col">{{ column.title?.(state.context) }}</th>
        <th
          v-else
          scope="col"
          :class="{ 'is-number': isNumeric(column) && !column.isKey }"
          :aria-sort="directionOf(column)"
          :title="column.help"
        >
          <button v-if="column.sortable" type="button" class="sort-button" @click="sortBy(column)">
            {{ column.title }}<span class="icon" :class="`icon-${directionOf(column) ?? 'unsorted'}`" />
          </button>
          <template v-else>{{ column.title }}</template>
        </th>
      </template>
      <th v-if="hasRowButtons" scope="col" class="row-buttons"><span class="visually-hidden">Actions</span></th>
    </tr>
    <tr v-if="hasFilters" class="filter-row">
      <td v-for="field in newKeys" :key="field.key" />
      <td v-for="(column, index) in state.grid.columns" :key="index">
        <ColumnFilter v-if="'key' in column && column.filterable" :state="state" :field="column" />
      </td>
      <td v-if="hasRowButtons" class="row-buttons" />
    </tr>
  </thead>
</template>
