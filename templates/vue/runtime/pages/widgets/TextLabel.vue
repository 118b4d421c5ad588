<script setup lang="ts">
import { type Shown, textOf } from '../shown';

defineProps<{ text?: Shown }>();
</script>

<template>
  <div class="widget-label">{{ textOf(text) }}</div>
</template>
