<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Field, FileValue } from '../definitions';
import { t } from '../language/texts';
import { formatFile, formatSize } from '../values/format';
import { readChosenFile } from './files';
import FileThumbnail from './FileThumbnail.vue';

defineOptions({ inheritAttrs: false });
const { field, download = undefined } = defineProps<{ field: Field; download?: string }>();
const value = defineModel<unknown>({ required: true });
const file = computed(() => value.value as FileValue | null | undefined);
const action = computed(() => (file.value ? t('Replace…') : t('Choose file…')));
const chooser = useTemplateRef('chooser');
</script>

<template>
  <div class="file-editor">
    <template v-if="file">
      <FileThumbnail :file="file" :download="download" />
      <div class="file-name">
        <span v-if="file.name || !download" :title="file.name">{{ download ? file.name : formatFile(file) }}</span>
        <a v-if="download" :href="download" download>{{ t('Download ({size})', { size: formatSize(file.size) }) }}</a>
      </div>
    </template>
    <button
      type="button"
      class="btn btn-sm btn-default"
      v-bind="$attrs"
      :aria-label="$attrs['aria-label'] ? `${field.title}: ${action}` : undefined"
      :aria-required="undefined"
      @click="chooser?.click()"
    >
      {{ action }}
    </button>
    <input ref="chooser" type="file" hidden @change="readChosenFile($event, field, (chosen) => (value = chosen))" />
    <button
      v-if="file"
      type="button"
      class="btn btn-icon"
      :aria-label="t('Remove {name}', { name: field.title })"
      @click="value = null"
    >
      <span class="icon icon-close" />
    </button>
  </div>
</template>
