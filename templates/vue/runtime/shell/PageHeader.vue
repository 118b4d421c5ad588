<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { RouterLink } from 'vue-router';
import { t } from '../language/texts';
import type { Navigation } from '../navigation';
import { showInTab } from './menu';

const {
  title,
  tabTitle = undefined,
  kind = undefined,
  navigation = undefined,
} = defineProps<{
  title: string;
  tabTitle?: string;
  /** What sort of thing the title names, as "Work order" above the name of one. */
  kind?: string;
  navigation?: Navigation;
}>();
const lastStep = computed(() => kind ?? tabTitle ?? title);
watchEffect(() => showInTab(tabTitle ?? (title.trim() || lastStep.value)));
</script>

<template>
  <nav
    v-if="navigation && (navigation.trail().length > 0 || lastStep !== title)"
    class="crumbs"
    :aria-label="t('Trail')"
  >
    <template v-for="(step, index) in navigation.trail()" :key="index">
      <RouterLink aria-current-value="false" :to="navigation.back(index)">{{ step.title }}</RouterLink>
      <span class="icon icon-next" />
    </template>
    <span aria-current="page">{{ lastStep }}</span>
  </nav>
  <header class="page-header">
    <h1>{{ title }}</h1>
    <slot />
  </header>
</template>
