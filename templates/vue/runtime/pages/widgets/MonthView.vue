<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { parseDate, toLocalInput } from '../../values/dates';

/** Days are written as 2024-01-31. */
const { chosen, marked, navigates } = defineProps<{ chosen: string; marked: string[]; navigates: boolean }>();
defineEmits<{ choose: [day: string] }>();

const monthOf = (day: string): Date => new Date((parseDate(day) ?? new Date()).setDate(1));
const month = ref(monthOf(chosen));
watch(
  () => chosen,
  (day) => day && (month.value = monthOf(day)),
);
const shifted = (months: number, date = 1): Date =>
  new Date(month.value.getFullYear(), month.value.getMonth() + months, date);
const days = computed(() =>
  Array.from({ length: shifted(1, 0).getDate() }, (_, index) => shifted(0, index + 1)).map((date) => ({
    date,
    day: toLocalInput(date).slice(0, 10),
  })),
);
/** Weeks start on Monday, as 2024 did. */
const weekdays = Array.from({ length: 7 }, (_, index) =>
  new Date(2024, 0, index + 1).toLocaleString(undefined, { weekday: 'narrow' }),
);
</script>

<template>
  <div class="month">
    <div class="month-head">
      <button
        v-if="navigates"
        type="button"
        class="btn btn-icon"
        aria-label="Previous month"
        @click="month = shifted(-1)"
      >
        <span class="icon icon-previous" />
      </button>
      <strong>{{ month.toLocaleString(undefined, { month: 'long', year: 'numeric' }) }}</strong>
      <button v-if="navigates" type="button" class="btn btn-icon" aria-label="Next month" @click="month = shifted(1)">
        <span class="icon icon-next" />
      </button>
    </div>
    <span v-for="(weekday, index) in weekdays" :key="index" aria-hidden="true">{{ weekday }}</span>
    <button
      v-for="({ date, day }, index) in days"
      :key="day"
      type="button"
      tabindex="-1"
      :class="{ 'is-marked': marked.includes(day) }"
      :style="index === 0 ? { gridColumn: ((date.getDay() + 6) % 7) + 1 } : undefined"
      :aria-pressed="day === chosen"
      @click="$emit('choose', day)"
    >
      {{ index + 1 }}
    </button>
  </div>
</template>
