<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { Board } from './board';
import type { Figure, Total } from './definitions';
import { formatTotal } from './points';
import TileFrame from './TileFrame.vue';
import { useAnswer } from './use-answer';

const { board, figure } = defineProps<{ board: Board; figure: Figure }>();
const state = useAnswer(() => board.compute<Total>(figure));
const value = computed(() => state.answer?.value ?? null);
const text = computed(() => formatTotal(figure, value.value));
const address = computed(() => board.rowsAddress(figure));
</script>

<template>
  <TileFrame :tile="figure" :state="state">
    <component :is="address ? RouterLink : 'p'" class="figure-value" :to="address">
      <span v-if="address" class="visually-hidden">{{ figure.title }} </span>
      <strong :style="{ '--length': text.length + (figure.unit?.length ?? 0) }">{{ text }}</strong>
      <small v-if="figure.unit && value !== null">{{ figure.unit }}</small>
      <span v-if="address" class="icon icon-next" />
    </component>
  </TileFrame>
</template>
