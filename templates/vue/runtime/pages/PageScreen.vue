<script setup lang="ts">
import PageHeader from '../shell/PageHeader.vue';
import { usePage } from './page-state';

defineProps<{ title: string }>();
const page = usePage();
</script>

<template>
  <PageHeader :title="title" />
  <div class="panel panel-body widgets" :inert="page.isBusy" :aria-busy="page.isBusy"><slot /></div>
</template>
