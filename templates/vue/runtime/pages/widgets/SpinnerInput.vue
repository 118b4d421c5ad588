<script setup lang="ts">
import { parseNumber } from '../../values/numbers';
import { type Input, useInput, usePage } from '../page-state';
import { numberOf, type Shown, textOf } from '../shown';
import InputFrame from './InputFrame.vue';

const props = defineProps<{
  label?: Shown;
  input?: Input;
  offer?: number;
  step?: Shown;
  min?: Shown;
  max?: Shown;
  prefix?: Shown;
}>();
const [page, value] = [usePage(), useInput<string | number | null>(props, true)];

/** A spinner never leaves its range, however a number gets into it. */
function onChange(): void {
  if (typeof value.value === 'number')
    value.value = Math.min(Math.max(value.value, numberOf(props.min) ?? -Infinity), numberOf(props.max) ?? Infinity);
  void page.fire(props.offer);
}
</script>

<template>
  <InputFrame v-slot="{ control }" :label="label" :input="input">
    <div class="input-group widget-narrow">
      <span v-if="textOf(prefix)" class="input-group-text">{{ textOf(prefix) }}</span>
      <input
        v-bind="control"
        type="number"
        class="form-control"
        :value="value"
        :step="numberOf(step) ?? 'any'"
        :min="numberOf(min)"
        :max="numberOf(max)"
        @input="value = parseNumber(($event.target as HTMLInputElement).value)"
        @change="onChange"
      />
    </div>
  </InputFrame>
</template>
