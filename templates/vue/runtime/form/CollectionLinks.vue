<script setup lang="ts">
import RecordPicker from '../editors/RecordPicker.vue';
import { t } from '../language/texts';
import type { CollectionState } from './collections';

defineProps<{ collection: CollectionState }>();
</script>

<template>
  <div class="panel-body links">
    <template v-for="link in collection.links" :key="JSON.stringify(link.value)">
      <span v-if="!link.isDeleted" class="link-chip">
        {{ link.label || link.value }}
        <button
          v-if="collection.definition.editable"
          type="button"
          class="btn btn-icon"
          :aria-label="t('Remove {name}', { name: link.label })"
          @click="collection.toggleDeleted(link)"
        >
          <span class="icon icon-close" />
        </button>
      </span>
    </template>
    <RecordPicker
      v-if="collection.definition.editable"
      :placeholder="t('Add…')"
      :aria-label="t('Add to {title}', { title: collection.definition.title })"
      :source="collection.choicesRoute"
      @choose="(choice) => choice && collection.link(choice)"
    />
    <span v-else-if="collection.links.length === 0" class="text-secondary">{{ t('None') }}</span>
    <div v-if="collection.fault" class="field-fault w-100" role="alert">{{ collection.fault }}</div>
  </div>
</template>
