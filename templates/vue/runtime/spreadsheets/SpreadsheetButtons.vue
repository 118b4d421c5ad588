<script setup lang="ts">
/** A grid's import and its exports. The dialog is loaded when it is opened. */
import { computed, defineAsyncComponent, ref } from 'vue';
import { apiUrl } from '../api';
import type { GridState } from '../grid/grid-state';
import { t } from '../language/texts';
import { confirmLeaving } from '../rows/unsaved';
import DropPanel from '../shell/DropPanel.vue';

const ImportDialog = defineAsyncComponent(() => import('./ImportDialog.vue'));

const { state } = defineProps<{ state: GridState }>();
const { grid } = state;
const takesValues = Boolean(grid.adds) || grid.columns.some((cell) => 'key' in cell && cell.editable);
const isImporting = ref(false);

const workbookUrl = computed(() =>
  apiUrl(`${grid.name}/export`, {
    search: state.address().search,
    format: 'xlsx',
    zone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  }),
);

async function startImport(): Promise<void> {
  if (!(await confirmLeaving())) return;
  if (state.hasEdits) void state.load();
  isImporting.value = true;
}
</script>

<template>
  <button
    v-if="state.isUnlocked && takesValues"
    type="button"
    class="btn btn-default align-self-stretch"
    :aria-label="t('Import')"
    @click="startImport"
  >
    <span class="icon icon-upload" /><span class="wide-only">{{ t('Import') }}</span>
  </button>
  <div class="export-buttons">
    <a class="btn btn-default" :href="state.exportUrl" :download="`${grid.title}.csv`">
      <span class="icon icon-download" />{{ t('Export') }}
    </a>
    <DropPanel v-slot="{ close }" :label="t('File formats')" icon="formats">
      <a class="dropdown-item" :href="workbookUrl" :download="`${grid.title}.xlsx`" @click="close">
        {{ t('Excel workbook') }}
      </a>
      <a class="dropdown-item" :href="state.exportUrl" :download="`${grid.title}.csv`" @click="close">
        {{ t('CSV file') }}
      </a>
    </DropPanel>
  </div>
  <Teleport v-if="isImporting" to="body">
    <ImportDialog
      :grid="grid"
      :filter="state.address().scope"
      @imported="state.refresh()"
      @close="isImporting = false"
    />
  </Teleport>
</template>

<style>
.icon-upload {
  --icon: url('bootstrap-icons/icons/upload.svg');
}
.icon-formats {
  --icon: url('bootstrap-icons/icons/chevron-down.svg');
}
.export-buttons,
.export-buttons > .drop {
  position: relative;
  display: flex;
}
.export-buttons > .btn {
  border-start-end-radius: 0;
  border-end-end-radius: 0;
}
.export-buttons > .drop > .btn {
  min-width: 0;
  min-height: 0;
  margin-left: -1px;
  padding-inline: 0.5rem;
  border-start-start-radius: 0;
  border-end-start-radius: 0;
}
.export-buttons > .drop .text-truncate {
  display: none;
}
.export-buttons .drop-panel {
  width: max-content;
  min-width: 0;
  padding: 0.35rem;
}
.export-buttons .dropdown-item {
  padding: 0.45rem 0.75rem;
  border-radius: 0.35rem;
  color: inherit;
}
.export-buttons .dropdown-item:is(:hover, :focus-visible) {
  background: var(--app-accent-soft);
}
</style>
