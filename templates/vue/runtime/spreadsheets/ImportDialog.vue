<script setup lang="ts">
/** Takes a file, shows what would become of it, and imports it. */
import { onMounted, onUnmounted, reactive, ref, useId, useTemplateRef } from 'vue';
import type { GridDefinition } from '../definitions';
import { locale, plural, t } from '../language/texts';
import { messageService } from '../messages/messages';
import type { ImportReport } from './import-request';
import { ImportState } from './import-state';
import ImportChoices from './ImportChoices.vue';
import ImportColumns from './ImportColumns.vue';
import ImportErrors from './ImportErrors.vue';
import './import.css';

const { grid, filter } = defineProps<{ grid: GridDefinition; filter: unknown }>();
const emit = defineEmits<{ imported: []; close: [] }>();

const state = reactive(new ImportState(grid.name, filter)) as ImportState;
const dialog = useTemplateRef('dialog');
const id = useId();
const isDraggedOver = ref(false);

onMounted(() => dialog.value?.showModal());
onUnmounted(() => state.stop());

function take(files: FileList | null | undefined): void {
  isDraggedOver.value = false;
  if (files?.[0] && state.activity !== 'importing') void state.open(files[0]);
}

function takeChosen({ target }: Event): void {
  const input = target as HTMLInputElement;
  take(input.files);
  // So that the same file can be chosen again, once it is mended.
  input.value = '';
}

async function run(): Promise<void> {
  const report = await state.run();
  if (!report) return;
  const message = plural(report.created + report.updated, 'Imported 1 row.', 'Imported {count} rows.');
  messageService.addAlertMessage({ level: 'success', message });
  emit('imported');
  dialog.value?.close();
}

function counts({ created, updated, unchanged }: ImportReport): Record<string, string> {
  const written = (count: number): string => count.toLocaleString(locale());
  return { created: written(created), updated: written(updated), unchanged: written(unchanged) };
}

function close(): void {
  // The server may have been just finishing.
  if (state.activity === 'importing') emit('imported');
  emit('close');
}
</script>

<template>
  <dialog
    ref="dialog"
    class="message-dialog import-dialog"
    :aria-labelledby="id"
    @cancel.self="state.activity === 'importing' && $event.preventDefault()"
    @close="close"
    @dragover.prevent="isDraggedOver = true"
    @dragleave="isDraggedOver = false"
    @drop.prevent="take($event.dataTransfer?.files)"
  >
    <h2 :id="id" class="h5">{{ t('Import into {title}', { title: grid.title }) }}</h2>
    <div class="import-body">
      <fieldset class="import-steps" :disabled="state.activity === 'importing'">
        <label class="import-file" :class="{ 'is-empty': !state.fileName, 'is-dragged-over': isDraggedOver }">
          <span class="icon icon-upload" />
          <span class="import-file-name">{{ state.fileName || t('Drop a CSV file or an Excel workbook here.') }}</span>
          <span class="btn btn-default btn-sm">{{ state.fileName ? t('Choose another') : t('Choose a file') }}</span>
          <input type="file" class="visually-hidden" accept=".csv,.tsv,.txt,.xlsx,.xlsm" @change="takeChosen" />
        </label>
        <div v-if="state.failure" class="alert alert-danger message-text m-0" role="alert">{{ state.failure }}</div>
        <template v-if="state.layout">
          <ImportChoices :state="state" :layout="state.layout" />
          <ImportErrors v-if="state.report?.errors?.length" :report="state.report" :is-stale="!!state.activity" />
          <ImportColumns :state="state" :layout="state.layout" />
        </template>
      </fieldset>
    </div>
    <div class="import-foot">
      <div class="import-status" role="status">
        <template v-if="state.activity">
          {{ state.activity === 'checking' ? t('Checking the rows…') : t('Importing the rows…') }}
          <progress :aria-label="t('Progress')" :value="state.progress?.done" :max="state.progress?.total || 1" />
        </template>
        <template v-else-if="state.report?.questions?.length">{{ t('Answer the questions above to go on.') }}</template>
        <template v-else-if="state.report?.errors?.length">{{
          t('Nothing is imported until every row is right.')
        }}</template>
        <strong v-else-if="state.report">
          {{ t('New: {created} · Changed: {updated} · Unchanged: {unchanged}', counts(state.report)) }}
        </strong>
      </div>
      <button type="button" class="btn btn-default" @click="dialog?.close()">{{ t('Cancel') }}</button>
      <button type="button" class="btn btn-primary" :disabled="!state.isReady" @click="run">{{ t('Import') }}</button>
    </div>
  </dialog>
</template>
