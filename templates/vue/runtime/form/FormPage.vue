<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import ToolbarItems from '../commands/ToolbarItems.vue';
import type { FormDefinition } from '../definitions';
import { takeDraft } from '../grid/new-records';
import { t } from '../language/texts';
import { focusEditorIn } from '../rows/table-keys';
import { session } from '../session';
import PageHeader from '../shell/PageHeader.vue';
import StateNotice from '../shell/StateNotice.vue';
import { useView } from '../shell/use-view';
import { openForm } from './form-state';
import FormBand from './FormBand.vue';
import { useHeading } from './use-heading';
import WorkflowBar from './WorkflowBar.vue';

const { form } = defineProps<{ form: FormDefinition }>();
const state = useView((bar) => openForm(form, bar));
const heading = useHeading(state);
watch(
  () => state.row,
  (row) => row && takeDraft(form, row),
);

const element = useTemplateRef('element');
watch(element, () => state.row?.isNew && focusEditorIn(element.value));
</script>

<template>
  <PageHeader :title="heading" :kind="state.title" :navigation="state.navigation()">
    <div
      v-if="(form.editable || form.toolbar) && state.row"
      class="page-actions"
      role="toolbar"
      :aria-label="t('Actions')"
    >
      <ToolbarItems :items="form.toolbar" :view="state" />
      <button
        v-if="form.editable && !state.row.isNew && state.row.canDelete"
        type="button"
        class="btn btn-default"
        :disabled="state.isSaving"
        @click="state.delete()"
      >
        <span class="icon icon-delete" />{{ t('Delete') }}
      </button>
      <div v-if="form.editable && state.canSave" class="save-actions">
        <button
          type="button"
          class="btn btn-default"
          :disabled="!state.hasEdits || state.isSaving"
          @click="state.load()"
        >
          {{ t('Discard') }}
        </button>
        <button
          type="submit"
          form="record"
          class="btn btn-primary"
          :title="t('Ctrl+S')"
          :disabled="!(state.hasEdits || state.row.isNew) || state.isSaving"
        >
          {{ t('Save') }}
        </button>
      </div>
    </div>
  </PageHeader>
  <form
    v-if="state.row"
    id="record"
    ref="element"
    class="record-form"
    novalidate
    :inert="state.isSaving"
    @submit.prevent="state.save()"
  >
    <WorkflowBar v-for="field in state.states" :key="field.key" :state="state" :row="state.row" :field="field" />
    <div v-if="state.row.fault" class="alert alert-danger mb-0" role="alert">{{ state.row.fault }}</div>
    <FormBand v-for="(band, index) in state.bands" :key="index" :row="state.row" :band="band" :tabs="state.tabs" />
  </form>
  <section v-else class="panel">
    <StateNotice v-if="state.failure" kind="error" :title="t('The record could not be loaded')" :text="state.failure">
      <button type="button" class="btn btn-default" @click="state.load()">{{ t('Try again') }}</button>
    </StateNotice>
    <StateNotice v-else kind="loading" :title="t('Loading…')" />
  </section>
  <component
    :is="form.history.component"
    v-if="form.history && state.row && !state.row.isNew && session.user?.name"
    :form="form"
    :row="state.row"
  />
</template>
