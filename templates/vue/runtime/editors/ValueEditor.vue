<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { Field } from '../definitions';
import { toInstant, toLocalInput } from '../values/dates';
import { isNumeric, parseNumber } from '../values/numbers';
import { INCOMPLETE } from '../values/validate';

const { field, isNew } = defineProps<{ field: Field; isNew: boolean }>();
const value = defineModel<unknown>({ required: true });

const INPUT_TYPES: Record<string, string> = { date: 'date', time: 'time', datetime: 'datetime-local' };
const LAST_VALUES: Record<string, string> = { date: '9999-12-31', datetime: '9999-12-31T23:59' };
const inputType = computed(() => (field.password ? 'password' : (INPUT_TYPES[field.type] ?? 'text')));

function toText(shown: unknown): string {
  if (shown === INCOMPLETE && field.type in INPUT_TYPES) return '';
  if (field.type === 'datetime') return toLocalInput(shown);
  if (field.type === 'time') return String(shown ?? '').replace(/^(\d\d:\d\d):00$/, '$1');
  const places = Math.min(field.scale ?? 0, 2);
  return typeof shown === 'number' && Number(shown.toFixed(places)) === shown
    ? shown.toFixed(places)
    : String(shown ?? '');
}

function fromText(typed: string): unknown {
  if (isNumeric(field)) return parseNumber(typed);
  if (typed === '') return null;
  return field.type === 'datetime' ? toInstant(typed) : field.type === 'time' ? typed.padEnd(8, ':00') : typed;
}

// The text is kept apart from the value, so that "1." is not rewritten to "1" while it is being typed.
const text = ref(toText(value.value));
let lastTyped: unknown;
watch(value, (changed) => {
  if (changed !== lastTyped) text.value = toText(changed);
  lastTyped = undefined;
});

function onInput({ target }: Event): void {
  const input = target as HTMLInputElement;
  if (input.value === text.value && input.value !== '') return;
  text.value = input.value;
  value.value = lastTyped = input.validity.badInput ? INCOMPLETE : fromText(input.value);
}
</script>

<template>
  <input
    v-if="field.type === 'boolean'"
    type="checkbox"
    class="form-check-input"
    :checked="value === true"
    @change="value = ($event.target as HTMLInputElement).checked"
  />
  <select v-else-if="field.selection" v-model="value" class="form-select">
    <option v-if="!field.required || value == null" :value="null" />
    <option v-for="option in field.selection.options" :key="option.id" :value="option.id">{{ option.title }}</option>
  </select>
  <textarea v-else-if="field.multiline || field.type === 'text'" class="form-control" :value="text" @input="onInput" />
  <input
    v-else
    class="form-control"
    :class="{ 'is-empty': text === '' && value == null }"
    :type="inputType"
    :value="text"
    :max="LAST_VALUES[field.type]"
    :maxlength="field.type === 'character' ? 1 : undefined"
    :inputmode="isNumeric(field) ? 'decimal' : undefined"
    :autocomplete="field.password ? 'new-password' : 'off'"
    :placeholder="field.password && !isNew ? 'Unchanged' : undefined"
    @input="onInput"
    @blur="field.type in INPUT_TYPES && onInput($event)"
  />
</template>
