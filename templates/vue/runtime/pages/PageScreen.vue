<script setup lang="ts">
import { inLanguage, type Translations } from '../language/model-texts';
import PageHeader from '../shell/PageHeader.vue';
import { usePage } from './page-state';

defineProps<{ title: string; titleIn?: Translations }>();
const page = usePage();
</script>

<template>
  <PageHeader :title="inLanguage(title, titleIn)" />
  <div class="panel panel-body widgets" :inert="page.isBusy" :aria-busy="page.isBusy"><slot /></div>
</template>
