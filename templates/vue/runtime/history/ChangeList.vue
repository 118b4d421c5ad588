<script setup lang="ts">
import { t } from '../language/texts';
import type { ShownChange } from './history-state';

defineProps<{ changes: ShownChange[] }>();
</script>

<template>
  <dl v-if="changes.length > 0" class="change-list">
    <template v-for="({ title, from, to }, index) in changes" :key="index">
      <dt>{{ title }}</dt>
      <dd v-if="from === undefined && to === undefined" class="is-secret">{{ t('Not shown') }}</dd>
      <dd v-else>
        <del v-if="from !== undefined" :class="{ 'is-empty': !from }">{{ from || '—' }}</del>
        <span v-if="from !== undefined && to !== undefined" class="arrow">→</span>
        <ins v-if="to !== undefined">{{ to || '—' }}</ins>
      </dd>
    </template>
  </dl>
</template>

<style>
.change-list {
  display: grid;
  grid-template-columns: minmax(5rem, 10rem) minmax(0, 1fr);
  gap: 0.15rem 1rem;
  margin: 0.35rem 0 0;
}
.change-list dt,
.change-list del,
.change-list .arrow,
.change-list .is-secret {
  color: var(--app-muted);
  font-weight: normal;
}
.change-list dd {
  margin: 0;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.change-list ins,
.change-list .is-empty {
  text-decoration: none;
}
.change-list .arrow {
  margin-inline: 0.4rem;
}
</style>
