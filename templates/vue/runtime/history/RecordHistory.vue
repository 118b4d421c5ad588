<script setup lang="ts">
import { reactive, watch } from 'vue';
import type { FormDefinition } from '../definitions';
import { t } from '../language/texts';
import type { EditableRow } from '../rows/editable-row';
import ChangeList from './ChangeList.vue';
import { HistoryState } from './history-state';

const { form, row } = defineProps<{ form: FormDefinition; row: EditableRow }>();
const state = reactive(new HistoryState(form)) as HistoryState;
// Each save gives the form a new row.
watch(
  () => row,
  () => state.load(row.key),
  { immediate: true },
);
</script>

<template>
  <section class="panel mt-3" :aria-label="t('History')">
    <h2 class="panel-title">{{ t('History') }}</h2>
    <div class="panel-body">
      <ol v-if="state.entries?.length" class="timeline">
        <li v-for="(entry, index) in state.entries" :key="index">
          <strong>{{ entry.user }}</strong> {{ entry.verb }}
          <time :datetime="entry.at">{{ entry.time }}</time>
          <ChangeList :changes="entry.changes" />
          <div v-for="(item, position) in entry.items" :key="position" class="timeline-item">
            {{ item.title }}
            <ChangeList :changes="item.changes" />
          </div>
        </li>
      </ol>
      <p v-else-if="!state.failure" class="m-0 text-secondary">
        {{ state.entries ? t('No changes are recorded.') : t('Loading…') }}
      </p>
      <div v-if="state.failure" class="alert alert-danger mb-0 py-2" role="alert">{{ state.failure }}</div>
      <button
        v-if="state.entries && state.entries.length < state.total"
        type="button"
        class="btn btn-default mt-3"
        @click="state.load(row.key, state.entries.length)"
      >
        {{ t('Show earlier changes') }}
      </button>
    </div>
  </section>
</template>

<style>
.timeline {
  margin: 0 0 0 0.3rem;
  padding: 0;
  list-style: none;
}
.timeline > li {
  position: relative;
  padding: 0 0 1rem 1.25rem;
}
.timeline > li:last-child {
  padding-bottom: 0;
}
.timeline > li::before,
.timeline > li:not(:last-child)::after {
  content: '';
  position: absolute;
}
.timeline > li::before {
  top: 0.4rem;
  left: -0.3rem;
  width: 0.6rem;
  height: 0.6rem;
  border-radius: 50%;
  background: var(--app-accent);
}
.timeline > li:not(:last-child)::after {
  inset: 1.25rem auto -0.15rem -0.5px;
  border-left: 1px solid var(--bs-border-color);
}
.timeline time {
  margin-left: 0.5rem;
  color: var(--app-muted);
  font-size: 0.8125rem;
}
.timeline-item {
  margin-top: 0.5rem;
}
.timeline-item dt {
  padding-left: 1rem;
}
</style>
