<script setup lang="ts">
import { computed, ref, useId, useTemplateRef } from 'vue';
import { t } from '../language/texts';
import type { GridState } from './grid-state';
import type { Preferences, SavedFilter } from './preferences';
import { applyFilter, currentFilter, isApplied } from './saved-filters';

const { state, preferences } = defineProps<{ state: GridState; preferences: Preferences }>();
const emit = defineEmits<{ done: [] }>();
const id = useId();
const root = useTemplateRef('root');
const name = ref('');
const query = computed(() => currentFilter(state));
const isTaken = computed(() => preferences.filters.some((filter) => filter.name === name.value));

function apply(filter: SavedFilter): void {
  emit('done');
  void applyFilter(state, filter);
}

async function save(): Promise<void> {
  await preferences.saveFilter({ name: name.value, query: query.value });
  emit('done');
}

async function remove(filter: SavedFilter): Promise<void> {
  await preferences.deleteFilter(filter.name);
  root.value?.focus();
}
</script>

<template>
  <div ref="root" tabindex="-1">
    <ul v-if="preferences.filters.length > 0" class="drop-list">
      <li v-for="filter in preferences.filters" :key="filter.name">
        <button type="button" class="drop-choice" :aria-current="isApplied(state, filter)" @click="apply(filter)">
          {{ filter.name }}
        </button>
        <button
          type="button"
          class="btn btn-icon"
          :title="t('Delete')"
          :aria-label="t('Delete {name}', { name: filter.name })"
          @click="remove(filter)"
        >
          <span class="icon icon-delete" />
        </button>
      </li>
    </ul>
    <form v-if="Object.keys(query).length > 0" class="drop-foot" @submit.prevent="save">
      <label class="form-label" :for="id">{{ t('Save this filter as') }}</label>
      <div class="d-flex gap-2">
        <input :id="id" v-model.trim="name" class="form-control" maxlength="100" autocomplete="off" required />
        <button class="btn btn-primary" :disabled="name === ''">{{ isTaken ? t('Replace') : t('Add') }}</button>
      </div>
    </form>
    <p v-else class="drop-foot text-secondary">{{ t('Search, filter or sort the rows, and then save that here.') }}</p>
  </div>
</template>
