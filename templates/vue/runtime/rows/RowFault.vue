<script setup lang="ts">
import type { EditableRow } from './editable-row';

defineProps<{ row: EditableRow; columns: number }>();
</script>

<template>
  <tr v-if="row.fault" class="row-fault">
    <td :colspan="columns" role="alert">{{ row.fault }}</td>
  </tr>
</template>
