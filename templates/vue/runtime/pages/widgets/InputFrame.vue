<script setup lang="ts">
import { computed, useId } from 'vue';
import { Unreadable } from '../../values/unreadable';
import { sentence } from '../../values/validate';
import { type Input, usePage } from '../page-state';
import { type Shown, textOf } from '../shown';

/** The label above an input and the fault below it. Its slot gets what the control itself needs. */
const { label = '', input = undefined } = defineProps<{ label?: Shown; input?: Input }>();
const page = usePage();
const id = useId();
const fault = computed(() => {
  const typed = input && page.typed[input.id];
  const found = typed instanceof Unreadable ? !typed.isUnfinished && typed.fault : input && page.faults[input.id];
  return found ? sentence(found) : undefined;
});
const control = computed(() => ({
  id,
  disabled: input?.disabled,
  class: { 'is-invalid': fault.value },
  'aria-labelledby': `${id}-label`,
  'aria-required': input?.required,
  'aria-invalid': fault.value !== undefined,
  'aria-describedby': fault.value && `${id}-fault`,
}));
</script>

<template>
  <div class="form-field widget-input">
    <label :id="`${id}-label`" class="form-label" :class="{ 'is-required': input?.required }" :for="id">{{
      textOf(label)
    }}</label>
    <slot :control="control" />
    <div v-if="fault" :id="`${id}-fault`" class="field-fault" role="alert">{{ fault }}</div>
  </div>
</template>
