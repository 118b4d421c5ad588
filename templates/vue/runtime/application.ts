import { type App, createApp } from 'vue';
import { createRouter, createWebHashHistory, type Router } from 'vue-router';
import { showFailure } from './api';
import { catalogue } from './catalogue';
import type { Application } from './definitions';
import { translated } from './language/model-texts';
import { errorsBefore, noteGesture } from './messages/messages';
import { type OwnPage, withOwnPages } from './own-pages';
import { confirmLeaving } from './rows/unsaved';
import AppShell from './shell/AppShell.vue';
import HomePage from './shell/HomePage.vue';
import ViewPage from './shell/ViewPage.vue';

export interface ApplicationOptions {
  pages?: OwnPage[];
  /** The name of the page to start on. Whoever may not open it gets the list of pages. */
  home?: string;
}

export function createApplication(
  application: Application,
  { pages = [], home }: ApplicationOptions = {},
): { app: App; router: Router } {
  catalogue.application = translated(withOwnPages(application, pages));
  if (home !== undefined && !catalogue.page(home)) console.error(`The home page "${home}" does not exist.`);
  const router = createRouter({
    history: createWebHashHistory(),
    routes: [
      { path: '/', component: HomePage, props: { home } },
      { path: '/_accounts', component: () => import('./accounts/AccountsPage.vue') },
      { path: '/_password', component: () => import('./accounts/PasswordPage.vue') },
      { path: '/_tokens', component: () => import('./accounts/TokensPage.vue') },
      { path: '/:page(.+)', component: ViewPage, props: true },
    ],
  });
  // The first address is resolved as the router is installed, before main.ts has had the chance to add routes.
  router.beforeEach((to) => router.resolve(to.fullPath).matched[0] === to.matched[0] || to.fullPath);
  router.beforeEach(confirmLeaving);
  router.afterEach((to, from, failure) => failure ?? (to.path !== from.path && errorsBefore()()));
  for (const type of ['click', 'keydown', 'input']) addEventListener(type, noteGesture, { capture: true });
  const app = createApp(AppShell).use(router);
  app.config.errorHandler = (error) => {
    console.error(error);
    showFailure(error);
  };
  return { app, router };
}
