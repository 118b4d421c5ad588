<script setup lang="ts">
import { locale, t } from '../language/texts';
import { PAGE_SIZES } from './address';
import type { GridState } from './grid-state';
import { Pager } from './pager';

const { state } = defineProps<{ state: GridState }>();
const pager = new Pager(state);
</script>

<template>
  <nav class="pager" :aria-label="t('Pages')">
    <span class="me-auto" role="status">{{ pager.shown }}</span>
    <label class="d-flex align-items-center gap-2 text-nowrap">
      {{ t('Rows per page') }}
      <select class="form-select form-select-sm" :value="pager.size" @change="pager.resize($event)">
        <option v-for="choice in PAGE_SIZES" :key="choice">{{ choice }}</option>
      </select>
    </label>
    <span>{{
      t('Page {page} of {pages}', {
        page: pager.page.toLocaleString(locale()),
        pages: pager.pages.toLocaleString(locale()),
      })
    }}</span>
    <span>
      <button
        v-for="{ label, icon, to } in pager.steps"
        :key="icon"
        type="button"
        class="btn btn-icon"
        :title="label"
        :aria-label="label"
        :disabled="to() === pager.page"
        @click="pager.turnTo(to())"
      >
        <span class="icon" :class="`icon-${icon}`" />
      </button>
    </span>
  </nav>
</template>
