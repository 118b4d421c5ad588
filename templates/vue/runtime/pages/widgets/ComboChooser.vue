<script setup lang="ts">
import { type Input, useInput } from '../page-state';
import { type Shown, textOf } from '../shown';
import InputFrame from './InputFrame.vue';

const props = defineProps<{ label?: Shown; input?: Input; offer?: number; lines?: number }>();
const value = useInput(props);
</script>

<template>
  <InputFrame v-slot="{ control }" :label="label" :input="input">
    <select v-model="value" v-bind="control" class="form-select widget-medium" :multiple="input?.many" :size="lines">
      <option v-if="!input?.many && !lines && (!input?.required || value === null)" :value="null" />
      <option v-for="(choice, position) in input?.choices" :key="position" :value="position">
        {{ textOf(choice) }}
      </option>
    </select>
  </InputFrame>
</template>
