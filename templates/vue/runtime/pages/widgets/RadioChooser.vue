<script setup lang="ts">
import { type Input, useInput } from '../page-state';
import { type Shown, textOf } from '../shown';
import InputFrame from './InputFrame.vue';

const props = defineProps<{ label?: Shown; input?: Input; offer?: number }>();
const value = useInput(props);
</script>

<template>
  <InputFrame v-slot="{ control }" :label="label" :input="input">
    <fieldset v-bind="control" class="widget-choices" :role="input?.many ? undefined : 'radiogroup'" tabindex="-1">
      <label v-for="(choice, position) in input?.choices" :key="position">
        <input
          v-model="value"
          class="form-check-input"
          :type="input?.many ? 'checkbox' : 'radio'"
          :name="control.id"
          :value="position"
        />
        {{ textOf(choice) }}
      </label>
    </fieldset>
  </InputFrame>
</template>
