<script setup lang="ts">
import { watchEffect } from 'vue';
import { RouterLink } from 'vue-router';
import { t } from '../language/texts';
import type { Navigation } from '../navigation';
import { showInTab } from './menu';

const {
  title,
  tabTitle = undefined,
  navigation = undefined,
} = defineProps<{ title: string; tabTitle?: string; navigation?: Navigation }>();
watchEffect(() => showInTab(tabTitle ?? title));
</script>

<template>
  <nav
    v-if="navigation && (navigation.trail().length > 0 || (tabTitle ?? title) !== title)"
    class="nav nav-tabs trail"
    :aria-label="t('Trail')"
  >
    <RouterLink
      v-for="(step, index) in navigation.trail()"
      :key="index"
      class="nav-link"
      aria-current-value="false"
      :to="navigation.back(index)"
      >{{ step.title }}</RouterLink
    >
    <span class="nav-link active" aria-current="page">{{ tabTitle ?? title }}</span>
  </nav>
  <header class="page-header">
    <h1>{{ title }}</h1>
    <slot />
  </header>
</template>
