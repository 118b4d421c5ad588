import { type Directive, onUnmounted, shallowReactive } from 'vue';
import { request } from '../api';

/** It leaves the browser connections for the page that the user opens next. */
const AT_ONCE = 3;

/**
 * How many rows the user has in each grid. A grid is asked only while the element with the directive is in sight, so
 * that hundreds of them cost no more than a screenful.
 */
export function useRowCounts(): { counts: Map<string, number>; vCounted: Directive<HTMLElement, string | undefined> } {
  const counts = shallowReactive(new Map<string, number>());
  const grids = new WeakMap<Element, string>();
  const waiting = new Set<Element>();
  let running = 0;

  const sight = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) waiting[isIntersecting ? 'add' : 'delete'](target);
    while (running < Math.min(AT_ONCE, running + waiting.size)) void work();
  });

  async function work(): Promise<void> {
    running++;
    for (const element of waiting) {
      waiting.delete(element);
      sight.unobserve(element);
      const grid = grids.get(element) ?? '';
      // A count is an extra. If the grid fails, it says so itself when it is opened.
      const found = await request<{ total: number }>(`${grid}/search`, { body: { limit: 0 } }).catch(() => undefined);
      if (found) counts.set(grid, found.total);
    }
    running--;
  }

  onUnmounted(() => {
    sight.disconnect();
    waiting.clear();
  });
  return {
    counts,
    vCounted: {
      mounted(element, { value }) {
        if (!value) return;
        grids.set(element, value);
        sight.observe(element);
      },
    },
  };
}
