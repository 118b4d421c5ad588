<script setup lang="ts">
import { type Shown, textOf } from '../shown';
import ActionButton from './ActionButton.vue';

defineProps<{ text?: Shown; offer?: number }>();
</script>

<template>
  <details v-if="$slots.default" class="widget-menu">
    <summary class="btn btn-default">{{ textOf(text) }}<span class="icon icon-descending" /></summary>
    <div class="panel"><slot /></div>
  </details>
  <ActionButton v-else :title="text" :offer="offer" />
</template>
