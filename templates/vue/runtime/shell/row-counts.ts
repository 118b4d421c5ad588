import { onUnmounted, shallowReactive } from 'vue';
import { request } from '../api';

/** It leaves the browser connections for the page that the user opens next. */
const AT_ONCE = 3;

/** How many rows the user has in each grid. */
export interface RowCounts {
  byGrid: Map<string, number>;
  /** The grid is asked once the element is in sight, so that hundreds of grids cost no more than a screenful. */
  watch(element: Element, grid: string): void;
}

export function useRowCounts(): RowCounts {
  const byGrid = shallowReactive(new Map<string, number>());
  const grids = new WeakMap<Element, string>();
  const waiting = new Set<Element>();
  let running = 0;

  const sight = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) waiting[isIntersecting ? 'add' : 'delete'](target);
    while (running < AT_ONCE && waiting.size > 0) void work();
  });

  async function work(): Promise<void> {
    running++;
    for (const element of waiting) {
      waiting.delete(element);
      sight.unobserve(element);
      const grid = grids.get(element) ?? '';
      // A count is an extra. If the grid fails, it says so itself when it is opened.
      const found = await request<{ total: number }>(`${grid}/search`, { body: { limit: 0 } }).catch(() => undefined);
      if (found) byGrid.set(grid, found.total);
    }
    running--;
  }

  onUnmounted(() => {
    sight.disconnect();
    waiting.clear();
  });
  return {
    byGrid,
    watch(element, grid) {
      grids.set(element, grid);
      sight.observe(element);
    },
  };
}
