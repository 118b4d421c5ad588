<script setup lang="ts">
import { computed, useId } from 'vue';
import { apiUrl } from '../api';
import type { Field } from '../definitions';
import type { EditableRow } from '../rows/editable-row';
import { formatValue, labelKey } from '../values/format';
import FileEditor from './FileEditor.vue';
import RecordPicker, { type Choice } from './RecordPicker.vue';
import ValueEditor from './ValueEditor.vue';

/** One value of a row: its editor where it can be edited, otherwise its text, and any fault under it. */
const { row, field, id = undefined } = defineProps<{ row: EditableRow; field: Field; id?: string }>();
const faultId = useId();
const fault = computed(() => row.faultAt(field));
const value = computed({
  get: () => row.line[field.key],
  set: (edited) => row.edit(field, edited),
});
const control = computed(() => ({
  id,
  'aria-label': id ? undefined : field.title,
  'aria-required': row.isRequired(field),
  'aria-invalid': fault.value !== undefined,
  'aria-describedby': fault.value && faultId,
  class: { 'is-invalid': fault.value },
}));
const download = computed(() => {
  const isStored = field.type === 'binary' && !row.isNew && value.value != null && !row.isChanged(field);
  return isStored
    ? apiUrl(`${row.host.route}/download/${row.host.prefix}${field.key}`, { key: row.key, filter: row.host.scope() })
    : undefined;
});

function choose(choice?: Choice): void {
  row.edit(field, choice?.value ?? null, choice?.label);
}

function revert(event: KeyboardEvent): void {
  if (!event.defaultPrevented) row.revert(field);
}
</script>

<template>
  <div v-if="row.canEdit(field)" class="field-editor" @keydown.esc="revert">
    <RecordPicker
      v-if="field.choices"
      v-bind="control"
      :source="`${row.host.route}/choices/${row.host.prefix}${field.choices}`"
      :label="String(row.line[labelKey(field.key)] || (value ?? ''))"
      @choose="choose"
    />
    <FileEditor
      v-else-if="field.type === 'binary'"
      v-model="value"
      v-bind="control"
      :field="field"
      :download="download"
    />
    <ValueEditor v-else v-model="value" v-bind="control" :field="field" :is-new="row.isNew" />
  </div>
  <a v-else-if="download" class="field-text" :href="download" download>{{ formatValue(field, row.line) }}</a>
  <span v-else :id="id" class="field-text">{{ formatValue(field, row.line) }}</span>
  <div v-if="fault" :id="faultId" class="field-fault" role="alert">{{ fault }}</div>
</template>
