<script setup lang="ts">
import type { Field } from '../definitions';
import { cellClasses } from '../editors/cell';
import FieldValue from '../editors/FieldValue.vue';
import type { EditableRow } from './editable-row';

defineProps<{ row: EditableRow; field: Field }>();
</script>

<template>
  <td :data-column="field.key" :data-title="field.title" :class="cellClasses(row, field)">
    <FieldValue :row="row" :field="field" />
  </td>
</template>
