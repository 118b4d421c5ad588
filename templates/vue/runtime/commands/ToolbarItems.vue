<script setup lang="ts">
/** The buttons and the markup that the model puts in the toolbar of a grid or a form. */
import { catalogue } from '../catalogue';
import type { Button, CodeCell } from '../definitions';
import { type ActingView, press } from './call';

const { items = [] } = defineProps<{ items?: (Button | CodeCell)[]; view: ActingView }>();
</script>

<template>
  <template v-for="(item, index) in items" :key="index">
    <component :is="item.component" v-if="'component' in item" :row="view.context" />
    <button
      v-else-if="catalogue.offers(item)"
      type="button"
      class="btn btn-default"
      :disabled="view.isDisabled(item)"
      @click="press(item, view)"
    >
      {{ item.title }}
    </button>
  </template>
</template>
