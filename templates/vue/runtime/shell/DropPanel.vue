<script setup lang="ts">
/** A button that opens a small panel below it. Escape, or a click or the focus elsewhere, closes that. */
import { onUnmounted, ref, useTemplateRef } from 'vue';

const { text = undefined } = defineProps<{ label: string; icon: string; text?: string }>();
const isOpen = ref(false);
const [root, opener] = [useTemplateRef('root'), useTemplateRef('opener')];

function close(): void {
  if (isOpen.value) opener.value?.focus();
  isOpen.value = false;
}

function closeIfOutside({ target }: Event): void {
  if (!root.value?.contains(target as Node)) isOpen.value = false;
}

const listening = new AbortController();
for (const type of ['pointerdown', 'focusin']) addEventListener(type, closeIfOutside, { signal: listening.signal });
onUnmounted(() => listening.abort());
</script>

<template>
  <div ref="root" class="drop" @keydown.esc="close">
    <button
      ref="opener"
      type="button"
      class="btn btn-default"
      :class="{ 'is-set': text }"
      :aria-label="text ? `${label}: ${text}` : label"
      :aria-expanded="isOpen"
      @click="isOpen = !isOpen"
    >
      <span class="icon" :class="`icon-${icon}`" /><span class="text-truncate wide-only">{{ text ?? label }}</span>
    </button>
    <div v-if="isOpen" class="drop-panel" tabindex="-1" role="group" :aria-label="label"><slot :close="close" /></div>
  </div>
</template>
