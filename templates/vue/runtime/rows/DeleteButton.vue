<script setup lang="ts">
import { t } from '../language/texts';

defineProps<{ isDeleted: boolean }>();
</script>

<template>
  <button
    type="button"
    class="btn btn-icon"
    :title="isDeleted ? t('Keep row') : t('Delete row')"
    :aria-label="isDeleted ? t('Keep row') : t('Delete row')"
  >
    <span class="icon" :class="isDeleted ? 'icon-undo' : 'icon-delete'" />
  </button>
</template>
