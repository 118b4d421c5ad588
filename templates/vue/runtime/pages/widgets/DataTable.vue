<script setup lang="ts">
import { t } from '../../language/texts';
import type { Input } from '../page-state';
import { type Shown, textOf } from '../shown';

defineProps<{ title?: Shown; input?: Input; offer?: number }>();
</script>

<template>
  <div class="table-scroll widget-table">
    <table class="table data-table" :aria-label="textOf(title)">
      <thead v-if="$slots.header">
        <tr>
          <th v-if="input" class="row-choice">
            <span class="visually-hidden">{{ t('Selected') }}</span>
          </th>
          <slot name="header" />
        </tr>
      </thead>
      <tbody>
        <slot />
      </tbody>
    </table>
    <p class="no-rows">{{ t('No rows') }}</p>
  </div>
</template>
