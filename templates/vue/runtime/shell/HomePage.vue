<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import { catalogue } from '../catalogue';
import { locale, t } from '../language/texts';
import { whyNoPages } from './menu';
import PageHeader from './PageHeader.vue';
import { useRowCounts } from './row-counts';
import StateNotice from './StateNotice.vue';

const { home = undefined } = defineProps<{ home?: string }>();
const groups = computed(() => catalogue.menu());

const { counts, vCounted } = useRowCounts();

const dashboard = catalogue.application.pages?.find(({ isHome }) => isHome)?.name;
const start = [home, dashboard].find(catalogue.canOpen);
if (start) void useRouter().replace(`/${start}`);
</script>

<template>
  <PageHeader :title="catalogue.application.title" />
  <div v-if="groups.length > 0" class="home-groups">
    <section v-for="{ title, pages } in groups" :key="title" class="panel">
      <h2 class="panel-title">{{ title || t('Pages') }}</h2>
      <div
        v-for="page in pages"
        :key="page.name"
        v-counted="page.isCounted && !start ? page.name : undefined"
        class="home-entry"
      >
        <RouterLink class="home-link" :to="`/${page.name}`">{{ page.title }}<span class="icon icon-next" /></RouterLink>
        <span v-if="counts.has(page.name)" class="home-count">{{
          counts.get(page.name)?.toLocaleString(locale())
        }}</span>
      </div>
    </section>
  </div>
  <section v-else class="panel">
    <StateNotice kind="empty" :title="t('There are no pages')" :text="whyNoPages()" />
  </section>
</template>

<style>
.home-entry {
  position: relative;
}
.home-entry .home-link > .icon {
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
