<script setup lang="ts">
import { t } from '../../language/texts';
import { type Input, useInput } from '../page-state';

defineOptions({ inheritAttrs: false });
const props = defineProps<{ input?: Input; offer?: number; position: number }>();
const value = useInput(props);
</script>

<template>
  <td class="row-choice">
    <input
      v-model="value"
      class="form-check-input"
      :type="input?.many ? 'checkbox' : 'radio'"
      :name="`rows-${input?.id}`"
      :value="position"
      :aria-label="t('Select row {number}', { number: position + 1 })"
    />
  </td>
</template>
