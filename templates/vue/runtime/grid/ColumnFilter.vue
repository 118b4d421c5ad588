<script setup lang="ts">
import type { Field } from '../definitions';
import { isNumeric } from '../values/numbers';
import { isRange } from './address';
import FilterInput from './FilterInput.vue';
import type { GridState } from './grid-state';

defineProps<{ state: GridState; field: Field }>();
</script>

<template>
  <div v-if="isRange(field)" class="range-filter" :class="{ 'of-dates': !isNumeric(field) }">
    <FilterInput :state="state" :field="field" end="from" />
    <FilterInput :state="state" :field="field" end="to" />
  </div>
  <FilterInput v-else :state="state" :field="field" />
</template>
