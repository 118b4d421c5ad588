<script setup lang="ts">
/** The state of a form's record among the others, and a button for each move from it. */
import { computed } from 'vue';
import type { Field } from '../definitions';
import type { EditableRow } from '../rows/editable-row';
import { isPossible, movesOf, stateOf } from '../rows/moves';
import type { FormState } from './form-state';

const { row, field } = defineProps<{ state: FormState; row: EditableRow; field: Field }>();
const moves = computed(() => (row.canEdit(field) ? movesOf(row, field) : []));
</script>

<template>
  <section class="panel workflow" :aria-label="field.title" :data-state="field.key">
    <ol class="workflow-states">
      <li
        v-for="option in field.selection?.options"
        :key="option.id"
        :aria-current="option.id === stateOf(row, field) ? 'step' : undefined"
      >
        {{ option.title }}
      </li>
    </ol>
    <div class="page-actions">
      <button
        v-for="(move, index) in moves"
        :key="move.to"
        type="button"
        class="btn"
        :class="index === 0 ? 'btn-primary' : 'btn-default'"
        :disabled="!isPossible(row, move)"
        @click="state.move(field, move)"
      >
        {{ move.title }}
      </button>
    </div>
  </section>
</template>
