<script setup lang="ts">
import { computed, nextTick, ref } from 'vue';
import { t } from '../language/texts';
import type { Columns, GridColumn } from './columns';

const { columns } = defineProps<{ columns: Columns }>();
const shown = computed(() => columns.shown.map(({ id }) => id));
const dragged = ref<GridColumn>();
const announcement = ref('');

async function move(column: GridColumn, place: number): Promise<void> {
  const count = columns.all.length;
  if (place < 0 || place >= count) return;
  // An element that moves in the page loses the focus.
  const focused = document.activeElement as HTMLElement | null;
  columns.move(column, place);
  announcement.value = t('{title} is now column {place}.', { title: columns.titleOf(column), place: place + 1 });
  await nextTick();
  focused?.focus();
}

function isFixed(column: GridColumn): boolean {
  return columns.isNeeded(column) || (shown.value.length === 1 && shown.value.includes(column.id));
}
</script>

<template>
  <div>
    <ul class="drop-list">
      <li
        v-for="(column, place) in columns.all"
        :key="column.id"
        draggable="true"
        :class="{ 'is-dragged': dragged?.id === column.id }"
        @dragstart="dragged = column"
        @dragend="dragged = undefined"
        @dragover.prevent
        @drop.prevent="dragged && move(dragged, place)"
      >
        <span class="icon icon-grip" />
        <label class="drop-choice">
          <input
            type="checkbox"
            class="form-check-input"
            :checked="shown.includes(column.id)"
            :disabled="isFixed(column)"
            @change="columns.toggle(column)"
          />{{ columns.titleOf(column) }}
        </label>
        <button
          type="button"
          class="btn btn-icon"
          :aria-label="t('Move {title} up', { title: columns.titleOf(column) })"
          :aria-disabled="place === 0"
          @click="move(column, place - 1)"
        >
          <span class="icon icon-ascending" />
        </button>
        <button
          type="button"
          class="btn btn-icon"
          :aria-label="t('Move {title} down', { title: columns.titleOf(column) })"
          :aria-disabled="place === columns.all.length - 1"
          @click="move(column, place + 1)"
        >
          <span class="icon icon-descending" />
        </button>
      </li>
    </ul>
    <div class="drop-foot">
      <button
        type="button"
        class="btn btn-sm btn-default"
        :aria-disabled="!columns.isArranged"
        @click="columns.reset()"
      >
        {{ t('Reset columns') }}
      </button>
      <span class="visually-hidden" role="status">{{ announcement }}</span>
    </div>
  </div>
</template>
