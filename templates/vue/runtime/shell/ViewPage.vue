<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { catalogue } from '../catalogue';
import type { FormDefinition, GridDefinition } from '../definitions';
import FormPage from '../form/FormPage.vue';
import type { ComponentDefinition } from '../framework';
import GridPage from '../grid/GridPage.vue';
import { translated } from '../language/model-texts';
import { t } from '../language/texts';
import { forUser, loadRights } from '../rights';
import { session } from '../session';
import StateNotice from './StateNotice.vue';

const { page } = defineProps<{ page: string }>();
const entry = computed(() => catalogue.page(page));
const view = shallowRef<GridDefinition | FormDefinition | ComponentDefinition>();
const hasFailed = shallowRef(false);
const reload = (): void => location.reload();

watch(
  entry,
  async (wanted) => {
    [view.value, hasFailed.value] = [undefined, false];
    const [loaded] = (wanted && (await Promise.all([wanted.load(), loadRights(wanted)]).catch(() => undefined))) ?? [];
    const shown = translated(loaded?.default);
    if (wanted === entry.value)
      [view.value, hasFailed.value] = [shown && shown.kind !== 'component' ? forUser(shown) : shown, !loaded];
  },
  { immediate: true },
);
</script>

<template>
  <StateNotice v-if="!entry" kind="search" :title="t('There is no such page')" :text="t('Choose one from the menu.')" />
  <StateNotice
    v-else-if="!catalogue.canOpen(page)"
    kind="locked"
    :title="t('You do not have access to this page')"
    :text="session.user?.name ? t('It needs a role that your account does not have.') : t('Log in to open it.')"
  />
  <GridPage v-else-if="view?.kind === 'grid'" :key="view.name" :grid="view" />
  <component :is="view.component" v-else-if="view?.kind === 'component'" :key="page" :name="page" />
  <FormPage v-else-if="view" :key="`form ${view.name}`" :form="view" />
  <StateNotice
    v-else-if="hasFailed"
    kind="error"
    :title="t('The page could not be loaded')"
    :text="t('The application may have been updated, or the connection lost.')"
  >
    <button type="button" class="btn btn-default" @click="reload">{{ t('Reload') }}</button>
  </StateNotice>
  <StateNotice v-else kind="loading" :title="t('Loading…')" />
</template>
