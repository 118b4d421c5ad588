<script setup lang="ts">
/** What is wrong with a file, by row and column. */
import { computed } from 'vue';
import { plural, t } from '../language/texts';
import type { ImportReport } from './import-request';

const { report } = defineProps<{ report: ImportReport; isStale: boolean }>();

const title = computed(() => {
  const count = report.errors?.length ?? 0;
  return report.hasMoreErrors ? t('The first {count} errors', { count }) : plural(count, '1 error', '{count} errors');
});
</script>

<template>
  <section :aria-busy="isStale">
    <h3 class="import-title is-faulty"><span class="icon icon-error" />{{ title }}</h3>
    <div class="import-errors" tabindex="0" role="group" :aria-label="title">
      <table>
        <thead>
          <tr>
            <th scope="col">{{ t('Row') }}</th>
            <th scope="col">{{ t('Column') }}</th>
            <th scope="col">{{ t('Error') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ row, column, value, message }, index) in report.errors" :key="index">
            <td>{{ row }}</td>
            <td>{{ column }}</td>
            <td>
              <span v-if="value" class="import-value">{{ value }}</span> {{ message }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>
