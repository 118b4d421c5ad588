<script setup lang="ts">
import { numberOf, type Shown } from '../shown';

defineProps<{ columns?: Shown }>();
</script>

<template>
  <div class="widget-grid" :style="{ '--columns': numberOf(columns) ?? 2 }"><slot /></div>
</template>
