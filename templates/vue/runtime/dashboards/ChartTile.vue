<script setup lang="ts">
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { t } from '../language/texts';
import type { Board } from './board';
import ChartTable from './ChartTable.vue';
import type { Chart, Group } from './definitions';
import { pointsOf } from './points';
import TileFrame from './TileFrame.vue';
import { useAnswer } from './use-answer';

const { board, chart } = defineProps<{ board: Board; chart: Chart }>();
const state = useAnswer(async () => {
  // Where the chart library cannot be loaded, the table still shows the values.
  const loading = board.dashboard.loadCanvas?.().catch(() => undefined);
  const { groups } = await board.compute<{ groups: Group[] }>(chart);
  return { groups, canvas: (await loading)?.default };
});
const points = computed(() => pointsOf(board, chart, state.answer?.groups ?? []));
const isPie = chart.kind === 'pie-chart';
/** A pie needs the rest to be whole. Beside bars and lines, it would only crush the scale. */
const drawn = computed(() => points.value.filter(({ isRest }) => isPie || !isRest));
const beside = computed(() => points.value.filter((point) => !drawn.value.includes(point)));
const canDraw = computed(() => {
  const values = drawn.value.flatMap(({ value }) => value ?? []);
  const hasShape = isPie ? values.every((value) => value >= 0) && values.some(Boolean) : values.length > 0;
  return hasShape && state.answer?.canvas !== undefined;
});
const wantsTable = ref(false);
</script>

<template>
  <TileFrame :tile="chart" :state="state">
    <template #tools>
      <button
        v-if="canDraw"
        type="button"
        class="btn btn-sm tile-tool"
        :aria-pressed="wantsTable"
        :aria-label="t('Table of {title}', { title: chart.title })"
        @click="wantsTable = !wantsTable"
      >
        {{ t('Table') }}
      </button>
    </template>
    <p v-if="points.length === 0" class="tile-notice">{{ t('Nothing to show yet') }}</p>
    <ChartTable v-else-if="wantsTable || !canDraw" :chart="chart" :points="points" />
    <template v-else>
      <component :is="state.answer?.canvas" :chart="chart" :points="drawn" @open="board.navigation.go($event)" />
      <ul v-if="beside.length > 0" class="chart-rest">
        <li v-for="{ label, text, address } in beside" :key="label">
          <component :is="address ? RouterLink : 'span'" :to="address">
            {{ label }} <strong>{{ text }}</strong>
          </component>
        </li>
      </ul>
    </template>
  </TileFrame>
</template>
