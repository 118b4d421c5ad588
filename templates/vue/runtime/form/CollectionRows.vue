<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue';
import { isAmount } from '../editors/cell';
import { t } from '../language/texts';
import DeleteButton from '../rows/DeleteButton.vue';
import RowFault from '../rows/RowFault.vue';
import { focusEditorIn, moveBetweenRows } from '../rows/table-keys';
import TableCell from '../rows/TableCell.vue';
import type { CollectionState } from './collections';

const { collection } = defineProps<{ collection: CollectionState }>();
const body = useTemplateRef('body');

async function add(): Promise<void> {
  await collection.add();
  await nextTick();
  focusEditorIn(body.value?.lastElementChild);
}
</script>

<template>
  <div v-if="collection.rows.length > 0" class="table-scroll">
    <table class="table data-table as-cards" :aria-label="collection.definition.title">
      <thead>
        <tr>
          <th
            v-for="field in collection.columns"
            :key="field.key"
            scope="col"
            :class="{ 'is-number': isAmount(field) }"
            :title="field.help"
          >
            {{ field.title }}
          </th>
          <th scope="col" class="row-buttons">
            <span class="visually-hidden">{{ t('Actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody ref="body" @keydown="moveBetweenRows">
        <template v-for="row in collection.rows" :key="row.id">
          <tr :class="{ 'is-new': row.isNew, 'is-deleted': row.isDeleted }">
            <TableCell v-for="field in collection.columns" :key="field.key" :row="row" :field="field" />
            <td class="row-buttons">
              <DeleteButton
                v-if="collection.definition.editable && row.canDelete"
                :is-deleted="row.isDeleted"
                @click="collection.toggleDeleted(row)"
              />
            </td>
          </tr>
          <RowFault :row="row" :columns="collection.columns.length + 1" />
        </template>
      </tbody>
    </table>
  </div>
  <div v-if="collection.definition.rows?.adds || collection.rows.length === 0" class="panel-body py-2">
    <button v-if="collection.definition.rows?.adds" type="button" class="btn btn-sm btn-default" @click="add">
      <span class="icon icon-add" />{{ t('Add row') }}
    </button>
    <span v-else class="text-secondary">{{ t('None') }}</span>
  </div>
</template>
