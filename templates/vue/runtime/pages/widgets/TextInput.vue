<script setup lang="ts">
import { computed } from 'vue';
import type { Field } from '../../definitions';
import FileEditor from '../../editors/FileEditor.vue';
import ValueEditor from '../../editors/ValueEditor.vue';
import { type Input, useInput, usePage } from '../page-state';
import { numberOf, type Shown, textOf } from '../shown';
import ComboChooser from './ComboChooser.vue';
import InputFrame from './InputFrame.vue';

const props = defineProps<{
  label?: Shown;
  input?: Input;
  offer?: number;
  columns?: Shown;
  rows?: Shown;
  secret?: boolean;
}>();
const [page, value] = [usePage(), useInput(props, true)];
const lines = computed(() => numberOf(props.rows) ?? 1);
const field = computed<Field>(() => ({
  key: '',
  title: textOf(props.label),
  type: props.input?.type ?? 'string',
  multiline: lines.value > 1,
  password: props.secret,
}));
const width = computed(() =>
  field.value.type === 'boolean' ? undefined : { maxWidth: `${Math.max(numberOf(props.columns) ?? 40, 14) + 8}ch` },
);
</script>

<template>
  <ComboChooser v-if="input?.choices" :label="label" :input="input" :offer="offer" />
  <InputFrame v-else v-slot="{ control }" :label="label" :input="input" @change="page.fire(offer)">
    <FileEditor v-if="field.type === 'binary'" v-model="value" v-bind="control" :field="field" />
    <div v-else :style="width">
      <ValueEditor v-model="value" v-bind="control" :field="field" is-new :rows="field.multiline ? lines : undefined" />
    </div>
  </InputFrame>
</template>
