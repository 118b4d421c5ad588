<script setup lang="ts">
import StateNotice from '../shell/StateNotice.vue';
import type { PageLoaders } from './define';
import { providePage } from './page-state';

const { entry, loaders } = defineProps<{ entry: string; loaders: PageLoaders }>();
const page = providePage(entry, loaders);
</script>

<template>
  <component :is="page.component" v-if="page.screen && page.component" :key="page.serial" :page="page.screen.data" />
  <StateNotice v-else-if="page.screen" kind="empty" title="Done" text="This action has no page to show." />
  <StateNotice v-else-if="page.failure" kind="error" title="The page could not be shown" :text="page.failure">
    <button type="button" class="btn btn-default" @click="page.load(entry)">Start again</button>
  </StateNotice>
  <StateNotice v-else kind="loading" title="Loading…" />
</template>
