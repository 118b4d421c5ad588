<script setup lang="ts">
import { onMounted, useId, useTemplateRef } from 'vue';
import { t } from '../language/texts';
import { DIALOG_TITLES, type ShownMessage } from './messages';

const { shown } = defineProps<{ shown: ShownMessage }>();
const dialog = useTemplateRef('dialog');
const id = useId();
onMounted(() => dialog.value?.showModal());
</script>

<template>
  <dialog
    ref="dialog"
    class="message-dialog"
    :class="`border-${shown.level}`"
    :aria-labelledby="id"
    @close="shown.close(dialog?.returnValue === 'yes')"
  >
    <form method="dialog">
      <h2 :id="id" class="h5">{{ shown.title || DIALOG_TITLES[shown.level] }}</h2>
      <p class="message-text">{{ shown.message }}</p>
      <div class="d-flex justify-content-end gap-2">
        <button v-if="shown.confirmLabel" class="btn btn-default">{{ t('Cancel') }}</button>
        <button class="btn" :class="shown.confirmLabel ? 'btn-danger' : 'btn-primary'" value="yes">
          {{ shown.confirmLabel ?? 'OK' }}
        </button>
      </div>
    </form>
  </dialog>
</template>
