<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Field } from '../definitions';
import { formatSize } from '../values/format';

defineOptions({ inheritAttrs: false });
const { field, download = undefined } = defineProps<{ field: Field; download?: string }>();
const value = defineModel<unknown>({ required: true });
const file = computed(() => value.value as { size: number; name?: string } | null | undefined);
const chooser = useTemplateRef('chooser');

/** The file travels with the save, so that it is stored with its row or not at all. One that is too large is not read. */
function onChosen(): void {
  const chosen = chooser.value?.files?.[0];
  if (!chosen || !chooser.value) return;
  chooser.value.value = '';
  const { name, size } = chosen;
  const reader = new FileReader();
  reader.onload = () => (value.value = { name, size, data: String(reader.result).replace(/^.*,/, '') });
  if (size > (field.max ?? Infinity)) value.value = { name, size };
  else reader.readAsDataURL(chosen);
}
</script>

<template>
  <div class="file-editor">
    <button type="button" class="btn btn-sm btn-default" v-bind="$attrs" @click="chooser?.click()">
      {{ file ? 'Replace…' : 'Choose file…' }}
    </button>
    <input ref="chooser" type="file" hidden @change="onChosen" />
    <template v-if="file">
      <a v-if="download" :href="download" download>Download ({{ formatSize(file.size) }})</a>
      <span v-else class="text-truncate">{{ file.name }} ({{ formatSize(file.size) }})</span>
      <button type="button" class="btn btn-icon" :aria-label="`Remove ${field.title}`" @click="value = null">
        <span class="icon icon-close" />
      </button>
    </template>
  </div>
</template>
