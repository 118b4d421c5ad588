<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { t } from '../../language/texts';
import { formatClock } from '../../values/date-format';
import { clockOf, clockText } from '../../values/dates';

/** Days are written as 2024-01-31. */
const { chosen, marked, navigates } = defineProps<{ chosen: string; marked: string[]; navigates: boolean }>();
defineEmits<{ choose: [day: string] }>();

const monthOf = (day: string): Date => new Date(clockOf(day || new Date())?.setUTCDate(1) ?? 0);
const month = ref(monthOf(chosen));
watch(
  () => chosen,
  (day) => day && (month.value = monthOf(day)),
);
const shifted = (months: number, date = 1): Date =>
  new Date(new Date(month.value).setUTCMonth(month.value.getUTCMonth() + months, date));
const days = computed(() =>
  Array.from({ length: shifted(1, 0).getUTCDate() }, (_, index) => shifted(0, index + 1)).map((date) => ({
    date,
    day: clockText(date).slice(0, 10),
  })),
);
/** Weeks start on Monday, as 2024 did. */
const weekdays = Array.from({ length: 7 }, (_, index) =>
  formatClock(new Date(Date.UTC(2024, 0, index + 1)), { weekday: 'narrow' }),
);
</script>

<template>
  <div class="month">
    <div class="month-head">
      <button
        v-if="navigates"
        type="button"
        class="btn btn-icon"
        :aria-label="t('Previous month')"
        @click="month = shifted(-1)"
      >
        <span class="icon icon-previous" />
      </button>
      <strong>{{ formatClock(month, { month: 'long', year: 'numeric' }) }}</strong>
      <button
        v-if="navigates"
        type="button"
        class="btn btn-icon"
        :aria-label="t('Next month')"
        @click="month = shifted(1)"
      >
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
      :style="index === 0 ? { gridColumn: ((date.getUTCDay() + 6) % 7) + 1 } : undefined"
      :aria-pressed="day === chosen"
      @click="$emit('choose', day)"
    >
      {{ index + 1 }}
    </button>
  </div>
</template>
