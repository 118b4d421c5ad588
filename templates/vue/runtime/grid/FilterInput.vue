<script setup lang="ts">
import { onUnmounted, watch } from 'vue';
import type { Field } from '../definitions';
import TextControl from '../editors/TextControl.vue';
import { t } from '../language/texts';
import { FilterText } from './filter-text';
import type { GridState } from './grid-state';

const { state, field, end = undefined } = defineProps<{ state: GridState; field: Field; end?: 'from' | 'to' }>();
const filter = FilterText.of(state, field, end);
watch(
  () => filter.applied,
  () => filter.follow(),
);
onUnmounted(() => filter.stop());
</script>

<template>
  <select
    v-if="filter.options"
    :value="filter.typed.text"
    class="form-select form-select-sm"
    :aria-label="filter.label"
    @change="filter.choose($event)"
  >
    <option value="">{{ t('All') }}</option>
    <option v-for="option in filter.options" :key="option.id" :value="String(option.id)">{{ option.title }}</option>
  </select>
  <TextControl
    v-else
    v-bind="filter.attributes"
    :typed="filter.typed"
    class="form-control-sm filter-input"
    :class="{ 'is-invalid': filter.fault }"
    @keydown.enter="filter.apply()"
    @blur="filter.isRefining = false"
  />
  <div v-if="filter.fault" class="field-fault" role="alert">{{ filter.fault }}</div>
</template>
