<script setup lang="ts">
const { text = undefined } = defineProps<{
  kind: 'loading' | 'empty' | 'search' | 'error' | 'locked';
  title: string;
  text?: string;
}>();
</script>

<template>
  <div class="state-notice" :role="kind === 'error' ? 'alert' : 'status'">
    <span v-if="kind === 'loading'" class="spinner-border" aria-hidden="true" />
    <span v-else class="icon" :class="`icon-${kind}`" />
    <p class="state-title">{{ title }}</p>
    <p v-if="text">{{ text }}</p>
    <slot />
  </div>
</template>
