<script setup lang="ts">
import { t } from '../language/texts';
import { Calendar, hasCalendar } from './calendar';
import type { TypedText } from './typed-text';

/** An input of one line, with a calendar if it is for a date. */
defineOptions({ inheritAttrs: false });
const { typed } = defineProps<{ typed: TypedText }>();
const calendar = new Calendar(typed);
</script>

<template>
  <div v-if="hasCalendar(typed.field())" class="date-editor" @keydown="calendar.onKey($event)">
    <input
      :type="calendar.type"
      hidden
      aria-hidden="true"
      tabindex="-1"
      :value="calendar.chosen"
      @input="calendar.onChoice($event)"
    />
    <input v-bind="$attrs" class="form-control" :value="typed.text" @input="typed.onInput($event)" />
    <button
      type="button"
      class="btn btn-icon"
      tabindex="-1"
      :title="t('Calendar (Alt+↓)')"
      @click="calendar.open($event)"
    >
      <span class="icon icon-calendar" />
    </button>
  </div>
  <input v-else v-bind="$attrs" class="form-control" :value="typed.text" @input="typed.onInput($event)" />
</template>
