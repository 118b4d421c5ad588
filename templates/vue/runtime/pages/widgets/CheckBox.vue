<script setup lang="ts">
import { type Input, useInput } from '../page-state';
import type { Shown } from '../shown';
import InputFrame from './InputFrame.vue';

const props = defineProps<{ label?: Shown; input?: Input; offer?: number }>();
const value = useInput<boolean | null>(props);
</script>

<template>
  <InputFrame v-slot="{ control }" class="widget-check" :label="label" :input="input">
    <input v-model="value" v-bind="control" type="checkbox" class="form-check-input" />
  </InputFrame>
</template>
