<script setup lang="ts">
import { type Shown, textOf } from '../shown';
import InputFrame from './InputFrame.vue';

defineProps<{ label?: Shown; text?: Shown }>();
</script>

<template>
  <InputFrame v-slot="{ control }" :label="label">
    <output :id="control.id" class="field-text py-0">{{ textOf(text) }}</output>
  </InputFrame>
</template>
