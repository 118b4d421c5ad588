<script setup lang="ts">
import { safeUrl } from '../../expressions/support';
import { usePage } from '../page-state';
import { type Shown, textOf } from '../shown';

defineProps<{ label?: Shown; url?: Shown; offer?: number }>();
const page = usePage();
</script>

<template>
  <a v-if="offer === undefined" class="widget-link" :href="safeUrl(textOf(url))" rel="noreferrer">{{
    textOf(label)
  }}</a>
  <a v-else class="widget-link" href="#" @click.prevent="page.fire(offer)">{{ textOf(label) }}</a>
</template>
