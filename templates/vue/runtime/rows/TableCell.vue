<script setup lang="ts">
import type { Field } from '../definitions';
import FieldValue from '../editors/FieldValue.vue';
import { isNumeric } from '../values/numbers';
import type { EditableRow } from './editable-row';

defineProps<{ row: EditableRow; field: Field }>();
</script>

<template>
  <td
    :data-column="field.key"
    :class="[
      `type-${field.type}`,
      {
        'is-number': isNumeric(field) && !field.isKey,
        'has-editor': row.canEdit(field),
        'is-changed': row.isChanged(field),
      },
    ]"
  >
    <FieldValue :row="row" :field="field" />
  </td>
</template>
