<script setup lang="ts">
/** The columns of a file, each with its first values and the field that it goes to. */
import { t } from '../language/texts';
import type { ImportLayout } from './import-request';
import type { ImportState } from './import-state';

const { state, layout } = defineProps<{ state: ImportState; layout: ImportLayout }>();

const nameOf = (index: number): string => layout.columns[index]?.heading || t('Column {count}', { count: index + 1 });
</script>

<template>
  <section>
    <h3 class="import-title">{{ t('Columns of the file') }}</h3>
    <p v-for="doubt in state.doubtsAbout('columns')" :key="doubt" class="import-question mb-2">{{ doubt }}</p>
    <ul class="import-columns">
      <li v-for="({ field, samples }, index) in layout.columns" :key="index" :class="{ 'is-left-out': !field }">
        <div>
          <div class="import-heading text-truncate">{{ nameOf(index) }}</div>
          <div class="import-samples text-truncate">{{ samples.join('  ·  ') }}</div>
        </div>
        <span class="icon icon-next wide-only" />
        <select
          class="form-select"
          :aria-label="t('Field for {title}', { title: nameOf(index) })"
          :value="field ?? ''"
          @change="state.match(index, ($event.target as HTMLSelectElement).value)"
        >
          <option value="">{{ t('Do not import') }}</option>
          <option v-for="{ key, title, readOnly } in layout.fields" :key="key" :value="key">
            {{ readOnly ? t('{title} (read-only)', { title }) : title }}
          </option>
        </select>
      </li>
    </ul>
  </section>
</template>
