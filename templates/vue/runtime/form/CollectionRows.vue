<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue';
import { request } from '../api';
import type { Values } from '../definitions';
import DeleteButton from '../rows/DeleteButton.vue';
import RowFault from '../rows/RowFault.vue';
import { focusEditorIn, moveBetweenRows } from '../rows/table-keys';
import TableCell from '../rows/TableCell.vue';
import { isNumeric } from '../values/numbers';
import type { CollectionState } from './collections';

const { form, collection } = defineProps<{ form: string; collection: CollectionState }>();
const body = useTemplateRef('body');
const fields = computed(() => {
  const { newKeys = [], columns = [] } = collection.definition.rows ?? {};
  return collection.rows.some((row) => row.isNew) ? [...newKeys, ...columns] : columns;
});

async function add(): Promise<void> {
  collection.addRow(await request<Values>(`${form}/blank`, { query: { collection: collection.definition.key } }), true);
  await nextTick();
  focusEditorIn(body.value?.lastElementChild);
}
</script>

<template>
  <div v-if="collection.rows.length > 0" class="table-scroll">
    <table class="table data-table" :aria-label="collection.definition.title">
      <thead>
        <tr>
          <th
            v-for="field in fields"
            :key="field.key"
            scope="col"
            :class="{ 'is-number': isNumeric(field) && !field.isKey }"
            :title="field.help"
          >
            {{ field.title }}
          </th>
          <th scope="col" class="row-buttons"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody ref="body" @keydown="moveBetweenRows">
        <template v-for="row in collection.rows" :key="row.id">
          <tr :class="{ 'is-new': row.isNew, 'is-deleted': row.isDeleted }">
            <TableCell v-for="field in fields" :key="field.key" :row="row" :field="field" />
            <td class="row-buttons">
              <DeleteButton
                v-if="collection.definition.editable"
                :is-deleted="row.isDeleted"
                @click="collection.toggleDeleted(row)"
              />
            </td>
          </tr>
          <RowFault :row="row" :columns="fields.length + 1" />
        </template>
      </tbody>
    </table>
  </div>
  <div v-if="collection.definition.rows?.adds || collection.rows.length === 0" class="panel-body py-2">
    <button v-if="collection.definition.rows?.adds" type="button" class="btn btn-sm btn-default" @click="add">
      <span class="icon icon-add" />Add row
    </button>
    <span v-else class="text-secondary">None</span>
  </div>
</template>
