<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import { catalogue } from '../catalogue';
import { t } from '../language/texts';
import { whyNoPages } from './menu';
import PageHeader from './PageHeader.vue';
import StateNotice from './StateNotice.vue';

const { home = undefined } = defineProps<{ home?: string }>();
const groups = computed(() => catalogue.menu());

if (catalogue.canOpen(home)) void useRouter().replace(`/${home}`);
</script>

<template>
  <PageHeader :title="catalogue.application.title" />
  <div v-if="groups.length > 0" class="home-groups">
    <section v-for="{ title, pages } in groups" :key="title" class="panel">
      <h2 class="panel-title">{{ title || t('Pages') }}</h2>
      <RouterLink v-for="page in pages" :key="page.name" class="home-link" :to="`/${page.name}`"
        >{{ page.title }}<span class="icon icon-next"
      /></RouterLink>
    </section>
  </div>
  <section v-else class="panel">
    <StateNotice kind="empty" :title="t('There are no pages')" :text="whyNoPages()" />
  </section>
</template>
