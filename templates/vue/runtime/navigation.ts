import { computed, type ComputedRef } from 'vue';
import { type LocationQuery, type RouteLocationRaw, useRoute, useRouter } from 'vue-router';
import { catalogue } from './catalogue';
import type { Values } from './definitions';

/** A page that the user came through, as it was left. */
export interface Step {
  title: string;
  path: string;
  query: LocationQuery;
}

/** The trail is part of the address, which must stay short enough to share. */
const MAX_STEPS = 8;

export function parseJson(text: unknown): unknown {
  try {
    return typeof text === 'string' ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function isStep(step: Partial<Step> | null): step is Step {
  return typeof step?.title === 'string' && typeof step.path === 'string' && /^\/[^/]+$/.test(step.path);
}

export interface Navigation {
  trail: ComputedRef<Step[]>;
  /** The address of a step of the trail, with the steps before it. */
  back(index: number): RouteLocationRaw;
  formAddress(form: string, key?: Values): RouteLocationRaw;
  openAction(action: string, parameters: Values): void;
}

/** Leads from the current page to another, keeping the way back. */
export function useNavigation(title: () => string): Navigation {
  const route = useRoute();
  const router = useRouter();
  const trail = computed(() => {
    const steps = parseJson(route.query.trail);
    return Array.isArray(steps) ? (steps as (Partial<Step> | null)[]).filter(isStep) : [];
  });
  const onward = (page: string, query: Record<string, string | undefined>): RouteLocationRaw => {
    const here = { title: title(), path: route.path, query: { ...route.query, trail: undefined } };
    return { path: `/${page}`, query: { ...query, trail: JSON.stringify([...trail.value, here].slice(-MAX_STEPS)) } };
  };
  return {
    trail,
    back(index) {
      const { path = '/', query = {} } = trail.value[index] ?? {};
      return { path, query: { ...query, trail: index > 0 ? JSON.stringify(trail.value.slice(0, index)) : undefined } };
    },
    formAddress: (form, key) => onward(form, { key: key && JSON.stringify(key) }),
    openAction(action, parameters) {
      const values = JSON.stringify(parameters, (_, value: unknown) => value ?? null);
      void router.push(onward(catalogue.action(action)?.grid ?? '', { action, with: values }));
    },
  };
}
