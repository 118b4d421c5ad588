import { catalogue } from './catalogue';
import type { Values } from './definitions';
import { remembered } from './remembered';

export type Query = Record<string, string | null | undefined | (string | null)[]>;

export interface Address {
  path: string;
  query: Query;
}

/** The framework's router. */
export interface AddressBar {
  /** Its query is the same object until the address changes. */
  current(): Address;
  /** Gives false if the user chose to stay with unsaved edits. */
  go(address: Address, replace?: boolean): Promise<boolean>;
}

/** A page that the user came through, as it was left. */
export interface Step extends Address {
  title: string;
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

export function trailIn(text: Query[string]): Step[] {
  const steps = parseJson(text);
  return Array.isArray(steps) ? (steps as (Partial<Step> | null)[]).filter(isStep) : [];
}

export interface Navigation extends AddressBar {
  trail(): Step[];
  /** The address of a step of the trail, with the steps before it. */
  back(index: number): Address;
  /** The address of another page, from which the trail leads back here. */
  onward(page: string, query: Query): Address;
  formAddress(form: string, key?: Values): Address;
  openAction(action: string, parameters: Values): void;
}

/** Leads from the current page to another, keeping the way back. */
export function navigationOn(bar: AddressBar, title: () => string): Navigation {
  const trail = remembered(() => bar.current().query.trail, trailIn);
  const onward = (page: string, query: Query): Address => {
    const { path, query: left } = bar.current();
    const here = { title: title(), path, query: { ...left, trail: undefined } };
    return { path: `/${page}`, query: { ...query, trail: JSON.stringify([...trail(), here].slice(-MAX_STEPS)) } };
  };
  return {
    ...bar,
    trail,
    onward,
    back(index) {
      const { path = '/', query = {} } = trail()[index] ?? {};
      return { path, query: { ...query, trail: index > 0 ? JSON.stringify(trail().slice(0, index)) : undefined } };
    },
    formAddress: (form, key) => onward(form, { key: key && JSON.stringify(key) }),
    openAction(action, parameters) {
      const values = JSON.stringify(parameters, (_, value: unknown) => value ?? null);
      void bar.go(onward(catalogue.action(action)?.grid ?? '', { action, with: values }));
    },
  };
}
