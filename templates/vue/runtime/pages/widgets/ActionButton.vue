<script setup lang="ts">
import { usePage } from '../page-state';
import { type Shown, textOf } from '../shown';

defineProps<{ title?: Shown; offer?: number; main?: boolean }>();
const page = usePage();
</script>

<template>
  <button
    type="button"
    class="btn widget-button"
    :class="main ? 'btn-primary' : 'btn-default'"
    @click="page.fire(offer)"
  >
    {{ textOf(title) }}
  </button>
</template>
