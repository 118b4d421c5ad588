<script setup lang="ts">
import type { Input } from '../page-state';
import type { Shown } from '../shown';
import ComboChooser from './ComboChooser.vue';

defineProps<{ label?: Shown; input?: Input; offer?: number }>();
</script>

<template>
  <ComboChooser
    :label="label"
    :input="input"
    :offer="offer"
    :lines="Math.min(Math.max(input?.choices?.length ?? 0, 2), 8)"
  />
</template>
