<script setup lang="ts">
import { RouterLink } from 'vue-router';
import { t } from '../language/texts';
import DeleteButton from '../rows/DeleteButton.vue';
import type { EditableRow } from '../rows/editable-row';
import TableCell from '../rows/TableCell.vue';
import type { GridColumn } from './columns';
import type { GridState } from './grid-state';
import { continueInForm, formForNew } from './new-records';
import { RowCommands } from './row-commands';

const { state, row } = defineProps<{ state: GridState; row: EditableRow; columns: GridColumn[] }>();
const commands = new RowCommands(state, row);
</script>

<template>
  <tr
    v-bind="commands.attributes"
    :class="commands.classes"
    @click="commands.onClick($event)"
    @keydown="commands.onKey($event)"
  >
    <td v-if="state.grid.selectsMany" class="row-tick">
      <input
        v-if="!row.isNew"
        type="checkbox"
        class="form-check-input"
        :aria-label="t('Select row')"
        :checked="state.ticks.has(row)"
        @click="state.tick(row, $event.shiftKey)"
      />
    </td>
    <TableCell v-for="field in state.newKeys" :key="field.key" :row="row" :field="field" />
    <template v-for="{ id, cell: column } in columns" :key="id">
      <component :is="column.component" v-if="'component' in column" :row="row" />
      <TableCell v-else :row="row" :field="column" />
    </template>
    <td v-if="state.hasRowButtons" class="row-buttons">
      <RouterLink
        v-if="commands.hasForm"
        :to="commands.formAddress"
        class="btn btn-icon"
        :title="t('Open form')"
        :aria-label="t('Open form')"
        ><span class="icon icon-form"
      /></RouterLink>
      <button
        v-else-if="row.isNew && formForNew(state.grid)"
        type="button"
        class="btn btn-icon"
        :title="t('Continue in the form')"
        :aria-label="t('Continue in the form')"
        @click.stop="continueInForm(state, row)"
      >
        <span class="icon icon-form" />
      </button>
      <DeleteButton
        v-if="state.isEditable(row) && row.canDelete"
        :is-deleted="row.isDeleted"
        @click.stop="state.toggleDeleted(row)"
      />
      <button
        v-if="commands.hasCommand"
        type="button"
        class="btn btn-icon"
        :title="t('Open')"
        :aria-label="t('Open')"
        @click="commands.open()"
      >
        <span class="icon icon-next" />
      </button>
    </td>
  </tr>
</template>
