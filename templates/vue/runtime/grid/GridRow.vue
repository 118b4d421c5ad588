<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import { catalogue } from '../catalogue';
import type { Field } from '../definitions';
import DeleteButton from '../rows/DeleteButton.vue';
import type { EditableRow } from '../rows/editable-row';
import TableCell from '../rows/TableCell.vue';
import type { GridState } from './grid-state';

const { state, row } = defineProps<{ state: GridState; row: EditableRow; newKeys: Field[]; hasRowButtons: boolean }>();
const { grid } = state;
const router = useRouter();

/** Models name Bootstrap 3's classes for rows, which now have a prefix. */
const CONTEXTUAL = /\b(active|success|info|warning|danger)\b(?<!-\w+)/g;
const highlights = computed(() =>
  grid.highlights
    ?.filter(({ applies }) => applies(row))
    .map(({ colorClass }) => colorClass.replace(CONTEXTUAL, '$1 table-$1')),
);
const form = computed(() =>
  grid.form && !row.isNew && catalogue.canOpen(grid.form)
    ? state.navigation().formAddress(grid.form, row.key)
    : undefined,
);
const hasCommand = computed(
  () => grid.onOpen !== undefined && !row.isNew && (grid.onOpen.actions ?? []).every(catalogue.canUse),
);
const opens = computed(
  () => hasCommand.value || (form.value !== undefined && !grid.onOpen && !grid.selectable && !grid.editable),
);

function open(): void {
  if (hasCommand.value) grid.onOpen?.run?.(row);
  else if (opens.value && form.value) void router.push(form.value);
}

function onClick({ target }: MouseEvent): void {
  state.select(row);
  const isOwnControl = (target as Element).closest('a, button, input, select, textarea, label, .has-editor');
  if (!isOwnControl && getSelection()?.isCollapsed !== false) open();
}
</script>

<template>
  <tr
    :class="[
      highlights,
      { 'is-new': row.isNew, 'is-deleted': row.isDeleted, 'is-clickable': opens || grid.selectable },
    ]"
    :tabindex="opens || grid.selectable ? 0 : undefined"
    :aria-selected="grid.selectable ? state.selected === row : undefined"
    @click="onClick"
    @keydown.enter.self="(state.select(row), open())"
    @keydown.space.self.prevent="state.select(row)"
  >
    <TableCell v-for="field in newKeys" :key="field.key" :row="row" :field="field" />
    <template v-for="(column, index) in grid.columns" :key="index">
      <component :is="column.component" v-if="'component' in column" :row="row" />
      <TableCell v-else :row="row" :field="column" />
    </template>
    <td v-if="hasRowButtons" class="row-buttons">
      <RouterLink v-if="form" :to="form" class="btn btn-icon" title="Open form" aria-label="Open form"
        ><span class="icon icon-form"
      /></RouterLink>
      <DeleteButton v-if="state.isEditable(row)" :is-deleted="row.isDeleted" @click.stop="state.toggleDeleted(row)" />
      <button v-if="hasCommand" type="button" class="btn btn-icon" title="Open" aria-label="Open" @click="open">
        <span class="icon icon-next" />
      </button>
    </td>
  </tr>
</template>
