<script setup lang="ts">
import { calls } from '../commands/call';
import CallDialog from '../commands/CallDialog.vue';
import { t } from '../language/texts';
import MessageDialog from './MessageDialog.vue';
import { alerts, dialogs } from './messages';
</script>

<template>
  <div class="message-alerts" aria-live="polite">
    <div
      v-for="shown in alerts"
      :key="shown.id"
      class="alert alert-dismissible"
      :class="`alert-${shown.level}`"
      :role="shown.level === 'danger' ? 'alert' : 'status'"
    >
      <strong v-if="shown.title" class="d-block">{{ shown.title }}</strong>
      <span class="message-text">{{ shown.message }}</span>
      <button type="button" class="btn-close" :aria-label="t('Dismiss')" @click="shown.close()" />
    </div>
  </div>
  <CallDialog v-if="calls.current?.hasDialog" :call="calls.current" />
  <MessageDialog v-if="dialogs[0]" :key="dialogs[0].id" :shown="dialogs[0]" />
</template>
