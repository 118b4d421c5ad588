<script setup lang="ts">
import { type Shown, textOf } from '../shown';

defineProps<{ title?: Shown }>();
</script>

<template>
  <section class="widgets widget-panel" :aria-label="textOf(title)">
    <h2 v-if="textOf(title)">{{ textOf(title) }}</h2>
    <slot />
  </section>
</template>
