<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import { RouterLink } from 'vue-router';
import type { Page } from '../definitions';
import { locale } from '../language/texts';
import type { RowCounts } from './row-counts';

const { page, counts } = defineProps<{ page: Page; counts: RowCounts }>();
const entry = useTemplateRef('entry');
onMounted(() => page.isCounted && entry.value && counts.watch(entry.value, page.name));
</script>

<template>
  <div ref="entry" class="home-entry">
    <RouterLink class="home-link" :to="`/${page.name}`">{{ page.title }}<span class="icon icon-next" /></RouterLink>
    <span v-if="counts.byGrid.has(page.name)" class="home-count">
      {{ counts.byGrid.get(page.name)?.toLocaleString(locale()) }}
    </span>
  </div>
</template>

<style>
.home-entry {
  position: relative;
}
.home-entry .home-link > .icon {
  flex: none;
  margin-left: 5rem;
}
.home-count {
  position: absolute;
  top: 50%;
  right: 2.6rem;
  translate: 0 -50%;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  pointer-events: none;
}
</style>
