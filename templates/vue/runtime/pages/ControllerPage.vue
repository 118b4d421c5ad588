<script setup lang="ts">
import { t } from '../language/texts';
import StateNotice from '../shell/StateNotice.vue';
import type { PageLoaders } from './define';
import { providePage } from './page-state';

const { entry, loaders } = defineProps<{ entry: string; loaders: PageLoaders }>();
const page = providePage(entry, loaders);
</script>

<template>
  <component :is="page.component" v-if="page.screen && page.component" :key="page.serial" :page="page.screen.data" />
  <StateNotice v-else-if="page.screen" kind="empty" :title="t('Done')" :text="t('This action has no page to show.')" />
  <StateNotice v-else-if="page.failure" kind="error" :title="t('The page could not be shown')" :text="page.failure">
    <button type="button" class="btn btn-default" @click="page.load(entry)">{{ t('Start again') }}</button>
  </StateNotice>
  <StateNotice v-else kind="loading" :title="t('Loading…')" />
</template>
