<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue';
import type { Field } from '../definitions';
import { isNumberText, isNumeric, normalizeNumber } from '../values/numbers';
import { faultOf } from '../values/validate';
import { GridAddress } from './address';
import type { GridState } from './grid-state';

const { state, field, end = undefined } = defineProps<{ state: GridState; field: Field; end?: 'from' | 'to' }>();

const TYPING_PAUSE = 300;
const YES_NO = [
  { id: 'true', title: 'Yes' },
  { id: 'false', title: 'No' },
];
const name = GridAddress.filterName(field, end);
const options = field.type === 'boolean' ? YES_NO : field.selection?.options;
const inputType =
  { date: 'date', datetime: end ? 'date' : 'datetime-local', time: 'time' }[field.type as string] ??
  (isNumeric(field) ? 'text' : 'search');
const label = `Filter ${field.title}${end ? ` ${end}` : ''}`;

const applied = computed(() => state.address().text(name));
const text = ref(applied.value);
const wanted = computed(() => (isNumeric(field) ? normalizeNumber(text.value) : text.value));
const isValid = computed(() => {
  if (wanted.value === '' || !(isNumeric(field) || field.type === 'uuid')) return true;
  return field.type === 'uuid' || field.type === 'integer' || field.type === 'long'
    ? !faultOf({ ...field, min: undefined, max: undefined }, wanted.value)
    : isNumberText(wanted.value);
});
let timer: number | undefined;
/** One stretch of typing is one step for the Back button. */
let isRefining = false;

async function apply(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  if (!isValid.value || wanted.value === applied.value) return;
  if (await state.go({ [name]: wanted.value || undefined }, isRefining)) isRefining = !options;
  else text.value = applied.value;
}

function applySoon(): void {
  clearTimeout(timer);
  timer = setTimeout(apply, TYPING_PAUSE);
}

watch(applied, (value) => {
  if (timer === undefined && value !== wanted.value) [text.value, isRefining] = [value, false];
});
onUnmounted(() => clearTimeout(timer));
</script>

<template>
  <select v-if="options" v-model="text" class="form-select form-select-sm" :aria-label="label" @change="apply">
    <option value="">All</option>
    <option v-for="option in options" :key="option.id" :value="String(option.id)">{{ option.title }}</option>
  </select>
  <input
    v-else
    v-model="text"
    class="form-control form-control-sm"
    :class="{ 'is-invalid': !isValid, 'is-empty': !text }"
    :type="inputType"
    :max="inputType === 'date' ? '9999-12-31' : undefined"
    :inputmode="isNumeric(field) ? 'decimal' : undefined"
    :placeholder="end ? { from: 'Min', to: 'Max' }[end] : 'Filter'"
    :title="label"
    :aria-label="label"
    @input="applySoon"
    @keydown.enter="apply"
    @blur="isRefining = false"
  />
</template>
