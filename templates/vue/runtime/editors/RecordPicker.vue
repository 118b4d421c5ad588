<script setup lang="ts">
import { onUnmounted, reactive, useTemplateRef } from 'vue';
import { type Choice, Picker } from './picker';

defineOptions({ inheritAttrs: false });
const { source, label = '' } = defineProps<{ source: string; label?: string }>();
const emit = defineEmits<{ choose: [choice?: Choice] }>();
const input = useTemplateRef<HTMLInputElement>('input');
const picker = reactive(
  new Picker({
    source: () => source,
    label: () => label,
    input: () => input.value,
    choose: (choice) => emit('choose', choice),
  }),
);
onUnmounted(() => picker.close());
</script>

<template>
  <input
    ref="input"
    v-bind="{ ...$attrs, ...picker.attributes }"
    class="form-select picker"
    :value="picker.text"
    @input="picker.open(($event.target as HTMLInputElement).value)"
    @click="picker.onClick()"
    @keydown="picker.onKey($event)"
    @blur="picker.leave()"
  />
  <!-- Nothing outside a modal dialog can be reached. -->
  <Teleport v-if="picker.isOpen" :to="input?.closest('dialog') ?? 'body'">
    <div class="picker-list" :style="picker.position" @mousedown.prevent>
      <ul :id="picker.listId" role="listbox">
        <li
          v-for="(choice, index) in picker.choices"
          :id="`${picker.listId}-${index}`"
          :key="index"
          role="option"
          :aria-selected="index === picker.active"
          @mousemove="picker.active = index"
          @click="picker.choose(choice)"
        >
          {{ choice.label || choice.value }}
        </li>
      </ul>
      <div v-if="picker.note" class="picker-note" role="status">{{ picker.note }}</div>
    </div>
  </Teleport>
</template>
