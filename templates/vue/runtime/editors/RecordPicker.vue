<script setup lang="ts">
import { computed, nextTick, onUnmounted, ref, useId, useTemplateRef, watch } from 'vue';
import { request } from '../api';

export interface Choice {
  value: unknown;
  label: string | null;
}

defineOptions({ inheritAttrs: false });
const { source, label = '' } = defineProps<{ source: string; label?: string }>();
const emit = defineEmits<{ choose: [choice?: Choice] }>();

const TYPING_PAUSE = 150;
/** As many as the server sends. */
const FULL_LIST = 20;
const LIST_HEIGHT = 280;

const listId = useId();
const input = useTemplateRef('input');
const isOpen = ref(false);
/** What the user has typed since the list opened. */
const typed = ref<string>();
const choices = ref<Choice[]>();
const failure = ref('');
const active = ref(0);
const position = ref<Record<string, string>>({});
const note = computed(() => {
  if (failure.value || !choices.value) return failure.value || 'Searching…';
  return choices.value.length === 0 ? 'No matches' : choices.value.length >= FULL_LIST ? 'Type to find more' : '';
});
let searching: AbortController | undefined;
let timer: number | undefined;

async function search(): Promise<void> {
  const { signal } = (searching = new AbortController());
  try {
    choices.value = await request<Choice[]>(source, { query: { text: typed.value }, signal });
    active.value = Math.max(
      0,
      choices.value.findIndex((choice) => typed.value === undefined && choice.label === label),
    );
  } catch (error) {
    if (!signal.aborted) failure.value = (error as Error).message;
  }
}

/** The list is fixed to the window, since a table that scrolls would cut it off. */
function place(): void {
  const box = input.value?.getBoundingClientRect();
  if (!box) return;
  const opensUpwards = innerHeight - box.bottom < LIST_HEIGHT && box.top > LIST_HEIGHT;
  const edge: Record<string, string> = opensUpwards
    ? { bottom: `${innerHeight - box.top + 2}px` }
    : { top: `${box.bottom + 2}px` };
  position.value = { ...edge, left: `${box.left}px`, minWidth: `${box.width}px`, maxHeight: `${LIST_HEIGHT}px` };
}

function open(text?: string): void {
  close();
  [isOpen.value, typed.value, choices.value, failure.value] = [true, text, undefined, ''];
  timer = setTimeout(search, text === undefined ? 0 : TYPING_PAUSE);
  place();
  addEventListener('scroll', place, true);
}

function close(): void {
  clearTimeout(timer);
  searching?.abort();
  removeEventListener('scroll', place, true);
  [isOpen.value, typed.value] = [false, undefined];
}

function choose(choice?: Choice): void {
  close();
  emit('choose', choice);
}

/** Emptying the text clears the relation; other text that was never matched changes nothing. */
function leave(): void {
  if (typed.value === '') choose();
  else close();
}

function onKey(event: KeyboardEvent): void {
  const current = isOpen.value ? choices.value?.[active.value] : undefined;
  const count = choices.value?.length || 1;
  if (event.key === 'Tab' && current && typed.value) return choose(current);
  if (event.key === 'ArrowDown' && !isOpen.value) open();
  else if (!isOpen.value) return;
  else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
    active.value = (active.value + (event.key === 'ArrowDown' ? 1 : count - 1)) % count;
  else if (event.key === 'Escape') close();
  else if (event.key !== 'Enter') return;
  else if (current) choose(current);
  event.preventDefault();
}

watch(active, async () => {
  await nextTick();
  document.getElementById(`${listId}-${active.value}`)?.scrollIntoView({ block: 'nearest' });
});
onUnmounted(close);
</script>

<template>
  <input
    ref="input"
    v-bind="$attrs"
    class="form-select picker"
    role="combobox"
    autocomplete="off"
    aria-autocomplete="list"
    :aria-expanded="isOpen"
    :aria-controls="listId"
    :aria-activedescendant="isOpen && choices?.length ? `${listId}-${active}` : undefined"
    :value="typed ?? label"
    @input="open(($event.target as HTMLInputElement).value)"
    @click="isOpen || (input?.select(), open())"
    @keydown="onKey"
    @blur="leave"
  />
  <Teleport v-if="isOpen" to="body">
    <div class="picker-list" :style="position" @mousedown.prevent>
      <ul :id="listId" role="listbox">
        <li
          v-for="(choice, index) in choices"
          :id="`${listId}-${index}`"
          :key="index"
          role="option"
          :aria-selected="index === active"
          @mousemove="active = index"
          @click="choose(choice)"
        >
          {{ choice.label || choice.value }}
        </li>
      </ul>
      <div v-if="note" class="picker-note" role="status">{{ note }}</div>
    </div>
  </Teleport>
</template>
