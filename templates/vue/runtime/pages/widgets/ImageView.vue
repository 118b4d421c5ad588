<script setup lang="ts">
import { t } from '../../language/texts';
import { usePage } from '../page-state';
import { type Shown, textOf } from '../shown';

defineProps<{ url?: Shown; offer?: number }>();
const page = usePage();
</script>

<template>
  <img
    v-if="offer === undefined"
    class="widget-media"
    :src="textOf(url) || undefined"
    alt=""
    referrerpolicy="no-referrer"
  />
  <input
    v-else
    type="image"
    class="widget-media"
    :src="textOf(url)"
    :alt="t('Open')"
    @click.prevent="page.fire(offer)"
  />
</template>
