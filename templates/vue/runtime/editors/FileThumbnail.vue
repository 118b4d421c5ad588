<script setup lang="ts">
/** A small picture of a file that is one. It is made by the server, except of a file that has only just been chosen. */
import { computed, ref } from 'vue';
import type { FileValue } from '../definitions';

const SHRUNK_BY_SERVER = /^image\/(png|jpeg|gif)$|^$/;
const ROUTE = /download(?=\/[^/]+\?)/;
const SHOWN_AS_IT_IS = /^image\/(webp|avif|bmp)$/;
/** A larger one of those is not worth its download. */
const SMALL_BYTES = 100_000;

const { file, download = undefined } = defineProps<{ file: FileValue; download?: string }>();
const failed = ref<string>();
const source = computed(() => {
  const { data, size, type = '' } = file;
  if (data !== undefined) return type.startsWith('image/') ? `data:${type};base64,${data}` : undefined;
  // A page keeps the pictures that it has shown, so a file that was replaced needs another address.
  if (SHRUNK_BY_SERVER.test(type)) return download && `${download.replace(ROUTE, 'thumbnail')}&size=${size}`;
  return SHOWN_AS_IT_IS.test(type) && size <= SMALL_BYTES ? download : undefined;
});
</script>

<template>
  <img
    v-if="source && source !== failed"
    class="thumbnail"
    :src="source"
    alt=""
    loading="lazy"
    @error="failed = source"
  />
</template>
