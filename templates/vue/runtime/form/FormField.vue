<script setup lang="ts">
import { useId } from 'vue';
import type { Field } from '../definitions';
import { widthOf } from '../editors/cell';
import FieldValue from '../editors/FieldValue.vue';
import type { EditableRow } from '../rows/editable-row';

defineProps<{ row: EditableRow; field: Field }>();
const id = useId();
</script>

<template>
  <div class="col-12 form-field" :class="widthOf(field)" :data-field="field.key">
    <label class="form-label" :class="{ 'is-required': row.isRequired(field) }" :for="id">{{ field.title }}</label>
    <FieldValue :id="id" :row="row" :field="field" />
    <div v-if="field.help" class="form-text">{{ field.help }}</div>
  </div>
</template>
