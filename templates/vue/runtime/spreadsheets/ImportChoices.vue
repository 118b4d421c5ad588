<script setup lang="ts">
/** Where the rows of a file are, what they do to stored records, and what the file leaves open. */
import { computed } from 'vue';
import { t } from '../language/texts';
import type { ImportLayout } from './import-request';
import type { ImportState } from './import-state';

const { state, layout } = defineProps<{ state: ImportState; layout: ImportLayout }>();

const sheetDoubt = computed(() => state.doubtsAbout('sheet')[0]);
const valueOf = ({ target }: Event): string | undefined => (target as HTMLInputElement).value || undefined;
</script>

<template>
  <div class="import-choices">
    <label v-if="layout.uniqueFields.length > 0">
      <span class="form-label">{{ t('What the rows do') }}</span>
      <select
        class="form-select"
        :value="state.choices.updateBy ?? ''"
        @change="state.choose({ updateBy: valueOf($event) })"
      >
        <option value="">{{ t('Add new records') }}</option>
        <option v-for="{ key, title } in layout.uniqueFields" :key="key" :value="key">
          {{ t('Update by {title}, and add the rest', { title }) }}
        </option>
      </select>
    </label>
    <label v-if="layout.sheets.length > 1">
      <span class="form-label">{{ t('Sheet') }}</span>
      <select
        class="form-select"
        :value="sheetDoubt ? '' : layout.sheet"
        @change="state.chooseTable({ sheet: valueOf($event), headerRow: undefined })"
      >
        <option v-if="sheetDoubt" value="" disabled />
        <option v-for="name in layout.sheets" :key="name" :value="name">{{ name }}</option>
      </select>
    </label>
    <label class="import-header-row">
      <span class="form-label">{{ t('Header row') }}</span>
      <input
        type="number"
        class="form-control"
        min="0"
        max="999"
        :value="state.choices.headerRow ?? layout.headerRow"
        @change="state.chooseTable({ headerRow: valueOf($event) })"
      />
    </label>
  </div>
  <p v-if="sheetDoubt" class="import-question">{{ sheetDoubt }}</p>
  <div
    v-for="{ name, message, answers } in state.questions"
    :key="name"
    class="import-question"
    :class="{ 'is-answered': state.choices[name] }"
    role="radiogroup"
    :aria-label="message"
  >
    <p aria-hidden="true">{{ message }}</p>
    <label v-for="{ value, label } in answers" :key="value">
      <input
        type="radio"
        class="form-check-input"
        :name="name"
        :checked="state.choices[name] === value"
        @change="state.choose({ [name]: value })"
      />
      {{ label }}
    </label>
  </div>
</template>
