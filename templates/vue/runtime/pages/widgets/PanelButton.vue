<script setup lang="ts">
import { type Shown, textOf } from '../shown';

defineProps<{ title?: Shown }>();
</script>

<template>
  <div class="widget-buttons" role="toolbar" :aria-label="textOf(title)">
    <span v-if="textOf(title)" class="form-label mb-0">{{ textOf(title) }}</span>
    <slot />
  </div>
</template>
