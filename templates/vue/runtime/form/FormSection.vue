<script setup lang="ts">
import { t } from '../language/texts';
import type { EditableRow } from '../rows/editable-row';
import CollectionLinks from './CollectionLinks.vue';
import CollectionRows from './CollectionRows.vue';
import type { CollectionState } from './collections';
import FormField from './FormField.vue';
import type { Section } from './layout';

const { section } = defineProps<{ row: EditableRow; section: Section }>();

/** A collection that is alone in its section or its tab need not repeat the title. */
function repeatsTitle({ definition, isCut }: CollectionState): boolean {
  const isAlone = section.fields.length === 0 && section.collections.length === 1;
  return isAlone && !isCut && definition.title === (section.title ?? section.tab);
}
</script>

<template>
  <section
    class="form-section"
    :class="{ panel: section.title, 'is-narrow': (section.span ?? 12) < 8 }"
    :style="{ '--span': section.span }"
    :aria-label="section.title"
  >
    <h2 v-if="section.title" class="panel-title">{{ section.title }}</h2>
    <div v-if="section.fields.length > 0" class="panel-body" :class="{ panel: !section.title }">
      <div class="row g-3">
        <FormField v-for="(field, index) in section.fields" :key="`${row.id} ${index}`" :row="row" :field="field" />
      </div>
    </div>
    <section
      v-for="collection in section.collections"
      :key="collection.definition.key"
      :class="{ panel: !section.title }"
      :aria-label="collection.definition.title"
    >
      <component :is="section.title ? 'h3' : 'h2'" v-if="!repeatsTitle(collection)" class="panel-title">
        {{ collection.definition.title
        }}<small v-if="collection.isCut">{{ t('Only the first 1,000 are shown.') }}</small>
      </component>
      <component :is="collection.definition.rows ? CollectionRows : CollectionLinks" :collection="collection" />
    </section>
  </section>
</template>
