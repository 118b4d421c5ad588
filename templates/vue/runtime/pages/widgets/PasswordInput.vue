<script setup lang="ts">
import type { Input } from '../page-state';
import type { Shown } from '../shown';
import TextInput from './TextInput.vue';

defineProps<{ label?: Shown; input?: Input; offer?: number; length?: Shown }>();
</script>

<template>
  <TextInput :label="label" :input="input" :offer="offer" :columns="length" secret />
</template>
