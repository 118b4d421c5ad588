import type { Component } from 'vue';
import type { FormDefinition, GridDefinition } from './definitions';

// What the part of the runtime that knows no framework needs of Vue.

export { nextTick, reactive, ref } from 'vue';

export const send: (url: string, options: RequestInit) => Promise<Response> = (url, options) => fetch(url, options);

/** Vue sees changes by itself. */
export function redrawSoon(): void {}

export interface PageSource {
  load(): Promise<{ default: GridDefinition | FormDefinition | ComponentDefinition }>;
}

export interface CodeSource {
  component: Component;
}

/** A page that draws itself. Its component is given the `name` of the page. */
export interface ComponentDefinition {
  kind: 'component';
  component: Component;
}
