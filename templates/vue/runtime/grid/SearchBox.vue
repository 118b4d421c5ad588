<script setup lang="ts">
import { onUnmounted, watch } from 'vue';
import { t } from '../language/texts';
import { FilterText } from './filter-text';
import type { GridState } from './grid-state';

const { state } = defineProps<{ state: GridState }>();
const search = FilterText.ofSearch(state);
watch(
  () => search.applied,
  () => search.follow(),
);
onUnmounted(() => search.stop());
</script>

<template>
  <div class="search-box" role="search">
    <span class="icon icon-search" />
    <input
      type="search"
      class="form-control"
      maxlength="200"
      autocomplete="off"
      :placeholder="t('Search')"
      :aria-label="t('Search')"
      :value="search.typed.text"
      @input="search.typed.onInput($event)"
      @keydown.enter="search.apply()"
      @blur="search.isRefining = false"
    />
  </div>
</template>
