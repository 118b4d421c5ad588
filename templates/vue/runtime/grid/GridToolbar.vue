<script setup lang="ts">
import { computed } from 'vue';
import ToolbarItems from '../commands/ToolbarItems.vue';
import { t } from '../language/texts';
import SpreadsheetButtons from '../spreadsheets/SpreadsheetButtons.vue';
import type { GridState } from './grid-state';
import NewButton from './NewButton.vue';

const { state } = defineProps<{ state: GridState }>();
defineEmits<{ add: [] }>();
const { grid } = state;
const changes = computed(() => state.dirtyRows.length);
</script>

<template>
  <div class="page-actions" role="toolbar" :aria-label="t('Actions')">
    <span v-if="grid.selectsMany && state.selection.length > 0" class="tick-count" role="status">
      {{ t('{count} selected', { count: state.selection.length }) }}
    </span>
    <ToolbarItems :items="grid.toolbar" :view="state" />
    <SpreadsheetButtons :state="state" />
    <NewButton :state="state" @add="$emit('add')" />
    <div v-if="grid.editable" class="save-actions" :class="{ 'is-idle': changes === 0 }">
      <button type="button" class="btn btn-default" :disabled="changes === 0 || state.isSaving" @click="state.load()">
        {{ t('Discard') }}
      </button>
      <button
        type="button"
        class="btn btn-primary"
        :title="t('Ctrl+S')"
        :disabled="changes === 0 || state.isSaving"
        @click="state.save()"
      >
        {{ t('Save') }}<span v-if="changes > 0" class="badge" aria-hidden="true">{{ changes }}</span>
      </button>
    </div>
  </div>
</template>
