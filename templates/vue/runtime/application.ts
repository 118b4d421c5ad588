import { type App, createApp } from 'vue';
import { createRouter, createWebHashHistory, type Router } from 'vue-router';
import { showFailure } from './api';
import { catalogue } from './catalogue';
import type { Application } from './definitions';
import { confirmLeaving } from './rows/unsaved';
import AppShell from './shell/AppShell.vue';
import HomePage from './shell/HomePage.vue';
import ViewPage from './shell/ViewPage.vue';

export function createApplication(application: Application): { app: App; router: Router } {
  catalogue.application = application;
  const router = createRouter({
    history: createWebHashHistory(),
    routes: [
      { path: '/', component: HomePage },
      { path: '/_accounts', component: () => import('./accounts/AccountsPage.vue') },
      { path: '/_password', component: () => import('./accounts/PasswordPage.vue') },
      { path: '/:page(.+)', component: ViewPage, props: true },
    ],
  });
  router.beforeEach(confirmLeaving);
  const app = createApp(AppShell).use(router);
  app.config.errorHandler = (error) => {
    console.error(error);
    showFailure(error);
  };
  return { app, router };
}
