import type { Action, Application, Command, Page } from './definitions';
import { PERMIT_ALL, session } from './session';

export interface MenuGroup {
  title: string;
  pages: Page[];
}

function admits({ roles, guards = [] }: Page): boolean {
  return [roles, ...guards].every((each) => session.hasAnyRole(each));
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
    return page !== undefined && admits(page);
  },

  hasPublicPages(): boolean {
    return catalogue.application.pages?.some(({ roles }) => roles?.includes(PERMIT_ALL)) === true;
  },

  canUse(name: string): boolean {
    const action = catalogue.action(name);
    if (action?.call) return session.hasAnyRole(action.roles) && session.hasAnyRole(action.call.roles ?? [PERMIT_ALL]);
    return (
      action !== undefined &&
      (!action.roles?.length || session.hasAnyRole(action.roles)) &&
      catalogue.canOpen(action.grid)
    );
  },

  offers({ actions = [], roles }: Command): boolean {
    return (!roles || session.hasAnyRole(roles)) && actions.every(catalogue.canUse);
  },

  /** Pages that are in no group come first, under an empty title. */
  menu(search = ''): MenuGroup[] {
    const groups = new Map<string, Page[]>([['', []]]);
    const listed = (catalogue.application.pages ?? []).filter((page) => page.title && admits(page));
    const ledTo = new Set(listed.map(({ leadsTo }) => leadsTo));
    for (const page of listed) {
      const { name, title, group = '', creators } = page;
      const matches = `${group} ${title}`.toLowerCase().includes(search.trim().toLowerCase());
      if (matches && !ledTo.has(name) && (!creators || session.hasAnyRole(creators)))
        groups.set(group, [...(groups.get(group) ?? []), page]);
    }
    return [...groups].filter(([, pages]) => pages.length > 0).map(([title, pages]) => ({ title, pages }));
  },
};
