<script setup lang="ts">
/** Asks for the parameters of an operation that its button does not give. */
import { onMounted, useId, useTemplateRef } from 'vue';
import CollectionLinks from '../form/CollectionLinks.vue';
import FormField from '../form/FormField.vue';
import { t } from '../language/texts';
import type { Call } from './call';

const { call } = defineProps<{ call: Call }>();

const dialog = useTemplateRef('dialog');
const id = useId();
onMounted(() => dialog.value?.showModal());
</script>

<template>
  <dialog
    ref="dialog"
    class="message-dialog call-dialog"
    :aria-labelledby="id"
    @cancel="call.isRunning && $event.preventDefault()"
    @close="call.end()"
  >
    <form novalidate :inert="call.isRunning" @submit.prevent="call.run()">
      <h2 :id="id" class="h5">{{ call.definition.title }}</h2>
      <p v-if="call.definition.confirm" class="message-text text-secondary">{{ call.definition.confirm }}</p>
      <div v-if="call.failure" class="alert alert-danger message-text" role="alert">{{ call.failure }}</div>
      <div class="call-fields">
        <template v-for="{ field, links } in call.questions.all" :key="field.key">
          <div v-if="links" role="group" :aria-label="field.title">
            <span class="form-label">{{ field.title }}</span>
            <CollectionLinks :collection="links" />
          </div>
          <FormField v-else :row="call.questions.row" :field="field" />
        </template>
      </div>
      <div class="d-flex justify-content-end gap-2">
        <button type="button" class="btn btn-default" @click="dialog?.close()">{{ t('Cancel') }}</button>
        <button class="btn btn-primary">
          <span v-if="call.isRunning" class="spinner-border spinner-border-sm" />{{ call.definition.title }}
        </button>
      </div>
    </form>
  </dialog>
</template>
