<script setup lang="ts">
import type { Field } from '../definitions';
import { t } from '../language/texts';
import { isNumeric } from '../values/numbers';
import { GridAddress, isRange } from './address';
import FilterInput from './FilterInput.vue';
import type { GridState } from './grid-state';

const { state, field } = defineProps<{ state: GridState; field: Field }>();
const ENDS = ['from', 'to'] as const;
const isSet = (): boolean => ENDS.some((end) => state.address().text(GridAddress.filterName(field, end)));
</script>

<template>
  <div v-if="isRange(field)" class="range-filter" :class="{ 'of-dates': !isNumeric(field), 'is-set': isSet() }">
    <label v-for="end in ENDS" :key="end">
      <span v-if="!isNumeric(field)" aria-hidden="true">{{ end === 'from' ? t('from') : t('to') }}</span>
      <FilterInput :state="state" :field="field" :end="end" />
    </label>
  </div>
  <FilterInput v-else :state="state" :field="field" />
</template>
