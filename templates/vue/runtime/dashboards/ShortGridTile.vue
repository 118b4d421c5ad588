<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { Field } from '../definitions';
import { t } from '../language/texts';
import { formatValue } from '../values/format';
import { isNumeric } from '../values/numbers';
import type { Board } from './board';
import type { ShortGrid } from './definitions';
import { loadShortRows } from './short-grid';
import TileFrame from './TileFrame.vue';
import { useAnswer } from './use-answer';

const { board, tile } = defineProps<{ board: Board; tile: ShortGrid }>();
const state = useAnswer(() => loadShortRows(board, tile));
const all = computed(() => board.rowsAddress(tile));
const classOf = (field: Field): object => ({ 'is-number': isNumeric(field) });
</script>

<template>
  <TileFrame :tile="tile" :state="state">
    <template #tools>
      <RouterLink v-if="all && state.answer?.total" class="btn btn-sm tile-tool" :to="all">
        {{ t('Show all {count}', { count: state.answer.total }) }}<span class="icon icon-next" />
      </RouterLink>
    </template>
    <div v-if="state.answer?.rows.length" class="tile-table" role="group" tabindex="0" :aria-label="tile.title">
      <table>
        <thead>
          <tr>
            <th v-for="field in state.answer.columns" :key="field.key" scope="col" :class="classOf(field)">
              {{ field.title }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ values, address }, row) in state.answer.rows" :key="row">
            <td
              v-for="(field, place) in state.answer.columns"
              :key="field.key"
              :class="classOf(field)"
              :data-title="field.title"
            >
              <RouterLink v-if="address && place === 0" :to="address">
                {{ formatValue(field, values) || t('Open') }}
              </RouterLink>
              <template v-else>{{ formatValue(field, values) }}</template>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="tile-notice">{{ t('Nothing to show yet') }}</p>
  </TileFrame>
</template>
