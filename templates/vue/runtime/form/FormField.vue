<script setup lang="ts">
import { computed, useId } from 'vue';
import type { Field } from '../definitions';
import FieldValue from '../editors/FieldValue.vue';
import type { EditableRow } from '../rows/editable-row';

const { field } = defineProps<{ row: EditableRow; field: Field }>();
const id = useId();
const width = computed(() =>
  field.span
    ? `col-md-${Math.min(12, field.span)}`
    : field.multiline || field.type === 'text'
      ? ''
      : 'col-md-6 col-xl-4',
);
</script>

<template>
  <div class="col-12 form-field" :class="width" :data-field="field.key">
    <label class="form-label" :class="{ 'is-required': row.isRequired(field) }" :for="id">{{ field.title }}</label>
    <FieldValue :id="id" :row="row" :field="field" />
    <div v-if="field.help" class="form-text">{{ field.help }}</div>
  </div>
</template>
