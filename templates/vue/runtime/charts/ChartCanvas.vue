<script setup lang="ts">
import { computed, onUnmounted, ref, useTemplateRef, watchPostEffect } from 'vue';
import { RouterLink } from 'vue-router';
import type { Chart } from '../dashboards/definitions';
import type { Point } from '../dashboards/points';
import type { Address } from '../navigation';
import './charts.css';
import { colourOf, draw, highlight, liesSideways } from './drawing';

const { chart, points } = defineProps<{ chart: Chart; points: Point[] }>();
const emit = defineEmits<{ open: [address: Address] }>();
const [canvas, list] = [useTemplateRef('canvas'), useTemplateRef('list')];
const isPie = chart.kind === 'pie-chart';
let drawing: ReturnType<typeof draw> | undefined;

const theme = ref(0);
const themes = new MutationObserver(() => theme.value++);
themes.observe(document.documentElement, { attributeFilter: ['data-bs-theme'] });
onUnmounted(() => themes.disconnect());

watchPostEffect((onCleanup) => {
  void theme.value;
  if (!canvas.value) return;
  drawing = draw(canvas.value, chart, points, ({ address }) => address && emit('open', address));
  onCleanup(() => {
    drawing?.destroy();
    drawing = undefined;
  });
});

const show = (index?: number): void => drawing && highlight(drawing, index);

/** A chart is one stop of the Tab key, and the arrows lead through its values. */
const visited = ref<number>();
const stop = computed(() => visited.value ?? points.findIndex(({ address }) => address));

function move(event: KeyboardEvent): void {
  const links = [...(list.value?.querySelectorAll('a') ?? [])];
  const at = links.findIndex((link) => link === event.target);
  const steps = { ArrowLeft: at - 1, ArrowUp: at - 1, ArrowRight: at + 1, ArrowDown: at + 1 };
  const next = ({ ...steps, Home: 0, End: links.length - 1 } as Record<string, number | undefined>)[event.key];
  if (next === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  links[next]?.focus();
}
</script>

<template>
  <div class="chart" :class="{ 'chart-pie': isPie }" :style="{ '--lines': liesSideways(chart) ? points.length : 0 }">
    <div class="chart-canvas"><canvas ref="canvas" aria-hidden="true" /></div>
    <!-- It is the legend of a pie. Of other charts, only a screen reader and the keyboard meet it. -->
    <ul
      ref="list"
      :class="isPie ? 'chart-legend' : 'visually-hidden'"
      :aria-label="chart.title"
      @keydown="move"
      @focusout="show()"
      @mouseleave="show()"
    >
      <li v-for="(point, index) in points" :key="index" :style="{ '--colour': colourOf(point, index) }">
        <component
          :is="point.address ? RouterLink : 'span'"
          :to="point.address"
          :tabindex="point.address && (index === stop ? 0 : -1)"
          @focus="show((visited = index))"
          @mouseenter="show(index)"
        >
          <span>{{ point.label }}</span> <strong>{{ point.text }}</strong>
        </component>
      </li>
    </ul>
  </div>
</template>
