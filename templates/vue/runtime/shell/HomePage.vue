<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { catalogue } from '../catalogue';
import { t } from '../language/texts';
import HomeEntry from './HomeEntry.vue';
import { whyNoPages } from './menu';
import PageHeader from './PageHeader.vue';
import { useRowCounts } from './row-counts';
import StateNotice from './StateNotice.vue';

const { home = undefined } = defineProps<{ home?: string }>();
const groups = computed(() => catalogue.menu());
const counts = useRowCounts();

const dashboard = catalogue.application.pages?.find(({ isHome }) => isHome)?.name;
const start = [home, dashboard].find(catalogue.canOpen);
if (start) void useRouter().replace(`/${start}`);
</script>

<template>
  <PageHeader :title="catalogue.application.title" />
  <StateNotice v-if="start" kind="loading" :title="t('Loading…')" />
  <div v-else-if="groups.length > 0" class="home-groups">
    <section v-for="{ title, pages } in groups" :key="title" class="panel">
      <h2 class="panel-title">{{ title || t('Pages') }}</h2>
      <HomeEntry v-for="page in pages" :key="page.name" :page="page" :counts="counts" />
    </section>
  </div>
  <section v-else class="panel">
    <StateNotice kind="empty" :title="t('There are no pages')" :text="whyNoPages()" />
  </section>
</template>
