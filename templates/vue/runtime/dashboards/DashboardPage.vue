<script setup lang="ts">
import { computed, ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { t } from '../language/texts';
import { navigationOn } from '../navigation';
import PageHeader from '../shell/PageHeader.vue';
import StateNotice from '../shell/StateNotice.vue';
import { Board } from './board';
import ChartTile from './ChartTile.vue';
import './dashboard.css';
import type { DashboardDefinition } from './definitions';
import FigureTile from './FigureTile.vue';
import ShortGridTile from './ShortGridTile.vue';
import { useAnswer } from './use-answer';

const { dashboard } = defineProps<{ dashboard: DashboardDefinition }>();
const [{ path }, router] = [useRoute(), useRouter()];
const navigation = navigationOn(
  { current: () => ({ path, query: {} }), go: async (address) => !(await router.push(address)) },
  () => dashboard.title,
);
const board = new Board(dashboard, navigation);
const open = useAnswer(() => board.openTiles());
const tiles = computed(() => open.answer ?? []);
/** Each round draws the tiles anew, and they then ask again. */
const round = ref(0);
</script>

<template>
  <PageHeader :title="dashboard.title">
    <button v-if="tiles.length > 0" type="button" class="btn btn-default" @click="round++">{{ t('Refresh') }}</button>
  </PageHeader>
  <div v-if="tiles.length > 0" :key="round" class="dashboard">
    <template v-for="tile in tiles" :key="tile.name">
      <FigureTile v-if="tile.kind === 'figure'" :board="board" :figure="tile" />
      <ShortGridTile v-else-if="tile.kind === 'short-grid'" :board="board" :tile="tile" />
      <ChartTile v-else :board="board" :chart="tile" />
    </template>
  </div>
  <section v-else class="panel">
    <StateNotice v-if="open.failure" kind="error" :title="t('The page could not be loaded')" :text="open.failure">
      <button type="button" class="btn btn-default" @click="open.load()">{{ t('Try again') }}</button>
    </StateNotice>
    <StateNotice v-else-if="open.answer" kind="empty" :title="t('There is nothing here that you may see')" />
    <StateNotice v-else kind="loading" :title="t('Loading…')" />
  </section>
</template>
