<script setup lang="ts">
/** It adds a row where the grid can, and otherwise opens the form. */
import { t } from '../language/texts';
import type { GridState } from './grid-state';
import { formForNew } from './new-records';

const { state } = defineProps<{ state: GridState }>();
const emit = defineEmits<{ add: [] }>();

function create(): void {
  if (state.canAdd) emit('add');
  else void state.navigation().go(state.navigation().formAddress(formForNew(state.grid) ?? ''));
}
</script>

<template>
  <button
    v-if="state.canAdd || formForNew(state.grid)"
    type="button"
    class="btn"
    :class="state.hasEdits ? 'btn-default' : 'btn-primary'"
    :disabled="state.canAdd && (state.isLoading || state.failure !== '')"
    @click="create"
  >
    <span class="icon icon-add" />{{ t('New') }}
  </button>
</template>
