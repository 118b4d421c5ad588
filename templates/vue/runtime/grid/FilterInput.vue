<script setup lang="ts">
import { onUnmounted, reactive, watch } from 'vue';
import type { Field } from '../definitions';
import { FilterText } from './filter-text';
import type { GridState } from './grid-state';

const { state, field, end = undefined } = defineProps<{ state: GridState; field: Field; end?: 'from' | 'to' }>();
const filter = reactive(new FilterText(state, field, end));
watch(
  () => filter.applied,
  () => filter.follow(),
);
onUnmounted(() => filter.stop());
</script>

<template>
  <select
    v-if="filter.options"
    v-model="filter.text"
    class="form-select form-select-sm"
    :aria-label="filter.label"
    @change="filter.apply()"
  >
    <option value="">All</option>
    <option v-for="option in filter.options" :key="option.id" :value="String(option.id)">{{ option.title }}</option>
  </select>
  <input
    v-else
    v-model="filter.text"
    v-bind="filter.attributes"
    class="form-control form-control-sm"
    :class="{ 'is-invalid': !filter.isValid, 'is-empty': !filter.text }"
    @input="filter.applySoon()"
    @keydown.enter="filter.apply()"
    @blur="filter.isRefining = false"
  />
</template>
