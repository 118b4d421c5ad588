<script setup lang="ts">
import { t } from '../language/texts';
import type { Tile } from './definitions';
import type { Loading } from './use-answer';

defineProps<{ tile: Tile; state: Loading<unknown> }>();
</script>

<template>
  <section
    class="panel tile"
    :class="`tile-${tile.kind}`"
    :style="{ '--span': tile.span }"
    :data-tile="tile.name"
    :aria-busy="!state.answer && !state.failure"
  >
    <header class="tile-head">
      <h2>{{ tile.title }}</h2>
      <slot v-if="state.answer" name="tools" />
    </header>
    <slot v-if="state.answer" />
    <div v-else-if="state.failure" class="tile-notice" role="alert">
      <p>{{ state.failure }}</p>
      <button type="button" class="btn btn-default btn-sm" @click="state.load()">{{ t('Try again') }}</button>
    </div>
    <div v-else class="tile-placeholder" />
  </section>
</template>
