import { type Component, h } from 'vue';
import type { ComponentDefinition } from '../framework';
import ControllerPage from './ControllerPage.vue';
import './pages.css';

export type PageLoaders = Record<string, () => Promise<{ default: Component }>>;

/** What the menu opens for any default action: the page that the action comes to. `files` are by path. */
export function definePages(files: PageLoaders): ComponentDefinition {
  const loaders = Object.fromEntries(
    Object.entries(files).map(([path, load]) => [path.replace(/^\.\/|\.vue$/g, ''), load]),
  );
  return { kind: 'component', component: ({ name }: { name: string }) => h(ControllerPage, { entry: name, loaders }) };
}
