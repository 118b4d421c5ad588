<script setup lang="ts">
import type { Field } from '../definitions';
import { t } from '../language/texts';
import { isNumeric } from '../values/numbers';
import { isRange } from './address';
import FilterInput from './FilterInput.vue';
import type { GridState } from './grid-state';

defineProps<{ state: GridState; field: Field }>();
</script>

<template>
  <div v-if="isRange(field)" class="range-filter" :class="{ 'of-dates': !isNumeric(field) }">
    <label v-for="end in ['from', 'to'] as const" :key="end">
      <span v-if="!isNumeric(field)" aria-hidden="true">{{ end === 'from' ? t('from') : t('to') }}</span>
      <FilterInput :state="state" :field="field" :end="end" />
    </label>
  </div>
  <FilterInput v-else :state="state" :field="field" />
</template>
