import { type Component, h } from 'vue';
import type { Application, Page } from './definitions';

/** A page that is written by hand. Its address is `#/<name>`. */
export interface OwnPage extends Omit<Page, 'load' | 'guards'> {
  component(): Promise<{ default: Component }>;
}

/** The pages lead their groups in the menu. One with the name of a generated page takes its place. */
export function withOwnPages(application: Application, own: OwnPage[]): Application {
  if (own.length === 0) return application;
  const generated = application.pages?.filter(({ name }) => !own.some((page) => page.name === name)) ?? [];
  return { ...application, pages: [...own.map(asPage), ...generated] };
}

function asPage({ component, ...page }: OwnPage): Page {
  return {
    ...page,
    async load() {
      const loaded = await component();
      return { default: { kind: 'component', component: () => h(loaded.default) } };
    },
  };
}
