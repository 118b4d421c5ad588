import type { Action, Application, Page } from './definitions';
import { session } from './session';

export interface MenuGroup {
  title: string;
  pages: Page[];
}

/** The application's pages and actions, as far as the user may use them. The server checks again. */
export const catalogue = {
  application: { title: '' } as Application,

  page(name: string): Page | undefined {
    return catalogue.application.pages?.find((page) => page.name === name);
  },

  action(name: string): Action | undefined {
    return catalogue.application.actions?.find((action) => action.name === name);
  },

  canOpen(name: string | undefined): boolean {
    const page = catalogue.page(name ?? '');
    return page !== undefined && session.hasAnyRole(page.roles);
  },

  canUse(name: string): boolean {
    const action = catalogue.action(name);
    return action !== undefined && session.hasAnyRole(action.roles) && catalogue.canOpen(action.grid);
  },

  /** Pages that are in no group come first, under an empty title. */
  menu(search = ''): MenuGroup[] {
    const groups = new Map<string, Page[]>([['', []]]);
    for (const page of catalogue.application.pages ?? []) {
      const { title, group = '', roles } = page;
      const matches = `${group} ${title}`.toLowerCase().includes(search.trim().toLowerCase());
      if (title && matches && session.hasAnyRole(roles)) groups.set(group, [...(groups.get(group) ?? []), page]);
    }
    return [...groups].filter(([, pages]) => pages.length > 0).map(([title, pages]) => ({ title, pages }));
  },
};
