<script setup lang="ts">
defineProps<{ isDeleted: boolean }>();
</script>

<template>
  <button
    type="button"
    class="btn btn-icon"
    :title="isDeleted ? 'Keep row' : 'Delete row'"
    :aria-label="isDeleted ? 'Keep row' : 'Delete row'"
  >
    <span class="icon" :class="isDeleted ? 'icon-undo' : 'icon-delete'" />
  </button>
</template>
