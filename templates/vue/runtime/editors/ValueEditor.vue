<script setup lang="ts">
import { reactive, watch } from 'vue';
import type { Field, Option } from '../definitions';
import TextControl from './TextControl.vue';
import { inputAttributes, TypedText } from './typed-text';

const { field, options = undefined } = defineProps<{ field: Field; isNew: boolean; options?: Option[] }>();
const value = defineModel<unknown>({ required: true });
const typed = reactive(
  new TypedText(
    () => field,
    (edited) => (value.value = edited),
  ),
) as TypedText;
watch(value, (changed) => typed.follow(changed), { immediate: true });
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
    <option v-if="!(field.required || field.workflow) || value == null" :value="null" />
    <option v-for="option in options ?? field.selection.options" :key="option.id" :value="option.id">
      {{ option.title }}
    </option>
  </select>
  <textarea v-else-if="typed.isMultiline" class="form-control" :value="typed.text" @input="typed.onInput($event)" />
  <TextControl v-else v-bind="inputAttributes(field, isNew)" :typed="typed" />
</template>
