import { type Component, h } from 'vue';
import type { ComponentDefinition } from '../framework';
import ControllerPage from './ControllerPage.vue';
import './pages.css';

export type PageLoaders = Record<string, () => Promise<{ default: Component }>>;

/** What the menu opens for any default action: the page that the action comes to. */
export function definePages(loaders: PageLoaders): ComponentDefinition {
  return { kind: 'component', component: ({ name }: { name: string }) => h(ControllerPage, { entry: name, loaders }) };
}
