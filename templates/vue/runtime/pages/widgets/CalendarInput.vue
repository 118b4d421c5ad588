<script setup lang="ts">
import { computed } from 'vue';
import type { Field } from '../../definitions';
import ValueEditor from '../../editors/ValueEditor.vue';
import { filters } from '../../expressions/filters';
import { clockOf, clockText, toInstant } from '../../values/dates';
import { Unreadable } from '../../values/unreadable';
import { type Input, useInput, usePage } from '../page-state';
import { plainOf, type Shown, textOf } from '../shown';
import InputFrame from './InputFrame.vue';
import MonthView from './MonthView.vue';

const props = defineProps<{
  label?: Shown;
  input?: Input;
  offer?: number;
  marked?: Shown;
  format?: Shown;
  navigator?: Shown;
  mode?: Shown;
}>();
const [page, value] = [usePage(), useInput(props, true)];
const field = computed<Field>(() => ({ key: '', title: '', type: props.input?.type ?? 'date' }));
const local = computed(() => (value.value instanceof Unreadable ? '' : clockText(clockOf(value.value))));
const markedDays = computed(() =>
  [props.marked ?? []].flat().map((day) => clockText(clockOf(plainOf(day))).slice(0, 10)),
);
const showsMonth = computed(
  () =>
    field.value.type !== 'time' &&
    !props.input?.disabled &&
    (textOf(props.mode).toLowerCase() === 'inline' || markedDays.value.length > 0),
);

function choose(day: string): void {
  value.value = field.value.type === 'date' ? day : toInstant(`${day}T${local.value.slice(11) || '00:00'}`);
  void page.fire(props.offer);
}
</script>

<template>
  <InputFrame v-slot="{ control }" :label="label" :input="input" @change="page.fire(offer)">
    <div class="d-flex align-items-center gap-2">
      <div class="widget-narrow flex-grow-1">
        <ValueEditor v-model="value" v-bind="control" :field="field" is-new />
      </div>
      <span v-if="textOf(format) && local" class="text-secondary formatted-date">{{
        filters.date(value, textOf(format))
      }}</span>
    </div>
    <MonthView
      v-if="showsMonth"
      :chosen="local.slice(0, 10)"
      :marked="markedDays"
      :navigates="textOf(navigator) !== 'No'"
      @choose="choose"
    />
  </InputFrame>
</template>
