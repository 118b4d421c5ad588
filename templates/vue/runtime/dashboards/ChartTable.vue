<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { Chart } from './definitions';
import { nameOfAggregate, type Point } from './points';

defineProps<{ chart: Chart; points: Point[] }>();
</script>

<template>
  <div class="tile-table chart-table" role="group" tabindex="0" :aria-label="chart.title">
    <table>
      <thead>
        <tr>
          <th scope="col">{{ chart.group.title }}</th>
          <th scope="col" class="is-number">{{ nameOfAggregate(chart) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ label, text, address }, index) in points" :key="index">
          <th scope="row">
            <component :is="address ? RouterLink : 'span'" :to="address">{{ label }}</component>
          </th>
          <td class="is-number">{{ text }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
