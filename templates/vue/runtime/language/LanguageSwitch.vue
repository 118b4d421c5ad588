<script setup lang="ts">
import { catalogue } from '../catalogue';
import { nameOf, switchLanguage } from './choice';
import { language, t } from './texts';

const { languages = [] } = catalogue.application;

async function choose({ target }: Event): Promise<void> {
  const select = target as HTMLSelectElement;
  await switchLanguage(select.value);
  select.value = language() ?? '';
}
</script>

<template>
  <select
    v-if="languages.length > 1"
    class="form-select form-select-sm language-switch"
    :aria-label="t('Language')"
    :value="language()"
    @change="choose"
  >
    <option v-for="{ tag } in languages" :key="tag" :value="tag" :lang="tag">{{ nameOf(tag) }}</option>
  </select>
</template>

<style>
.sidebar .language-switch {
  flex: none;
  width: auto;
  margin: 0 0.6rem 0.5rem;
  padding-left: 0.6rem;
  border-color: transparent;
  background-color: var(--app-sidebar);
  background-image: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath d='M3 6l5 5 5-5' fill='none' stroke='%23a3adc0' stroke-width='2'/%3E%3C/svg%3E");
  color: inherit;
}
</style>
