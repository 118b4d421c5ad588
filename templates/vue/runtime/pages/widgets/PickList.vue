<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../../language/texts';
import { type Input, useInput } from '../page-state';
import { type Shown, textOf } from '../shown';
import InputFrame from './InputFrame.vue';

const props = defineProps<{ label?: Shown; input?: Input; offer?: number }>();
const chosen = useInput<number[]>(props);
const sides = computed(() => [
  {
    title: t('Available'),
    icon: 'next',
    positions: (props.input?.choices ?? [])
      .map((_, position) => position)
      .filter((position) => !chosen.value.includes(position)),
  },
  { title: t('Chosen'), icon: 'close', positions: chosen.value ?? [] },
]);

function move(position: number): void {
  chosen.value = chosen.value.includes(position)
    ? chosen.value.filter((other) => other !== position)
    : [...chosen.value, position];
}
</script>

<template>
  <InputFrame v-slot="{ control }" :label="label" :input="input">
    <fieldset v-bind="control" class="pick-list" tabindex="-1">
      <div v-for="{ title, icon, positions } in sides" :key="title" role="group" :aria-label="title">
        <small>{{ title }}</small>
        <button v-for="position in positions" :key="position" type="button" class="home-link" @click="move(position)">
          {{ textOf(input?.choices?.[position]) }}<span class="icon" :class="`icon-${icon}`" />
        </button>
      </div>
    </fieldset>
  </InputFrame>
</template>
