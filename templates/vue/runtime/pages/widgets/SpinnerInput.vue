<script setup lang="ts">
import { computed } from 'vue';
import type { Field } from '../../definitions';
import ValueEditor from '../../editors/ValueEditor.vue';
import { t } from '../../language/texts';
import { plainNumber } from '../../values/numbers';
import { type Input, useInput, usePage } from '../page-state';
import { numberOf, type Shown, textOf } from '../shown';
import InputFrame from './InputFrame.vue';

const STEPS = [
  { sign: '−', title: t('Less'), direction: -1 },
  { sign: '+', title: t('More'), direction: 1 },
] as const;

const props = defineProps<{
  label?: Shown;
  input?: Input;
  offer?: number;
  step?: Shown;
  min?: Shown;
  max?: Shown;
  prefix?: Shown;
}>();
const [page, value] = [usePage(), useInput(props, true)];
const field = computed<Field>(() => ({ key: '', title: '', type: props.input?.type ?? 'double' }));

/** A spinner never leaves its range, however a number gets into it. */
function onChange(): void {
  if (typeof value.value === 'number')
    value.value = Math.min(Math.max(value.value, numberOf(props.min) ?? -Infinity), numberOf(props.max) ?? Infinity);
  void page.fire(props.offer);
}

function spin(direction: 1 | -1): void {
  const [from, step] = [value.value ?? 0, numberOf(props.step) ?? 1];
  if (typeof from !== 'number') return;
  // 0.1 + 0.2 has more digits than either.
  const places = Math.max(...[from, step].map((number) => plainNumber(number)?.split('.')[1]?.length ?? 0));
  value.value = Number((from + direction * step).toFixed(Math.min(places, 100)));
  onChange();
}
</script>

<template>
  <InputFrame v-slot="{ control }" :label="label" :input="input">
    <div class="input-group widget-narrow">
      <span v-if="textOf(prefix)" class="input-group-text">{{ textOf(prefix) }}</span>
      <ValueEditor
        v-model="value"
        v-bind="control"
        :field="field"
        is-new
        role="spinbutton"
        :aria-valuenow="typeof value === 'number' ? value : undefined"
        :aria-valuemin="numberOf(min)"
        :aria-valuemax="numberOf(max)"
        @keydown.up.prevent="spin(1)"
        @keydown.down.prevent="spin(-1)"
        @change="onChange"
      />
      <button
        v-for="{ sign, title, direction } in STEPS"
        :key="sign"
        type="button"
        class="btn btn-default"
        tabindex="-1"
        :title="title"
        :disabled="input?.disabled"
        @click="spin(direction)"
      >
        {{ sign }}
      </button>
    </div>
  </InputFrame>
</template>
