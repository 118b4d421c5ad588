<script setup lang="ts">
import { computed } from 'vue';
import type { Field, FileValue } from '../definitions';
import type { EditableRow } from '../rows/editable-row';
import { Cell } from './cell';
import FileEditor from './FileEditor.vue';
import FileThumbnail from './FileThumbnail.vue';
import RecordPicker from './RecordPicker.vue';
import ValueEditor from './ValueEditor.vue';

/** One value of a row: its editor where it can be edited, otherwise its text, and any fault under it. */
const { row, field, id = undefined } = defineProps<{ row: EditableRow; field: Field; id?: string }>();
const cell = computed(() => new Cell(row, field, id));
const control = computed(() => ({ ...cell.value.control, class: { 'is-invalid': cell.value.fault } }));
</script>

<template>
  <div v-if="row.canEdit(field)" class="field-editor" @keydown="cell.onKey($event)">
    <RecordPicker
      v-if="field.choices"
      v-bind="control"
      :source="cell.choicesRoute"
      :label="cell.chosenLabel"
      @choose="cell.choose($event)"
    />
    <FileEditor
      v-else-if="field.type === 'binary'"
      v-model="cell.value"
      v-bind="control"
      :field="field"
      :download="cell.download"
    />
    <ValueEditor
      v-else
      v-model="cell.value"
      v-bind="control"
      :field="field"
      :is-new="row.isNew"
      :options="cell.options"
    />
  </div>
  <a v-else-if="cell.download" class="field-file" :href="cell.download" download>
    <FileThumbnail :file="cell.value as FileValue" :download="cell.download" />
    <span class="field-text">{{ cell.text }}</span>
  </a>
  <span v-else :id="id" class="field-text">{{ cell.text }}</span>
  <div v-if="cell.fault" :id="cell.faultId" class="field-fault" role="alert">{{ cell.fault }}</div>
</template>
