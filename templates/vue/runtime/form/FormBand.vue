<script setup lang="ts">
import { computed, useId } from 'vue';
import { t } from '../language/texts';
import type { EditableRow } from '../rows/editable-row';
import FormSection from './FormSection.vue';
import { hasFault, type OpenTabs, type Sheet } from './layout';

const { band, tabs } = defineProps<{ row: EditableRow; band: Sheet[]; tabs: OpenTabs }>();
const id = useId();
const open = computed(() => tabs.of(band));

function move(event: KeyboardEvent, from: number): void {
  const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
  if (to === undefined || event.altKey) return;
  event.preventDefault();
  const tab = document.getElementById(`${id}-tab-${(to + band.length) % band.length}`);
  tab?.focus();
  tab?.click();
}
</script>

<template>
  <div v-if="open?.title" class="nav nav-underline form-tabs" role="tablist">
    <button
      v-for="(sheet, index) in band"
      :id="`${id}-tab-${index}`"
      :key="sheet.title"
      type="button"
      role="tab"
      class="nav-link"
      :class="{ active: sheet === open }"
      :aria-selected="sheet === open"
      :aria-controls="`${id}-sheet-${index}`"
      :tabindex="sheet === open ? 0 : -1"
      @click="tabs.open(band, sheet)"
      @keydown="move($event, index)"
    >
      {{ sheet.title }}
      <span
        v-if="hasFault(sheet, row)"
        class="icon icon-error text-danger"
        role="img"
        :aria-label="t('has an error')"
      />
    </button>
  </div>
  <div
    v-for="(sheet, index) in band"
    v-show="sheet === open"
    :id="`${id}-sheet-${index}`"
    :key="sheet.title"
    class="form-sheet"
    :role="sheet.title && 'tabpanel'"
    :aria-labelledby="sheet.title && `${id}-tab-${index}`"
  >
    <FormSection v-for="section in sheet.sections" :key="section.index" :row="row" :section="section" />
  </div>
</template>
