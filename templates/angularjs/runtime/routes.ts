import type angular from 'angular';
import { catalogue } from './catalogue';
import { gatherParts } from './catalogue-parts';
import type { Application, Option } from './definitions';
import { defineSelection } from './expressions/support';

/** Sets up the catalogue, and what scripts/app.js adds. A route or a service that is defined later replaces its own. */
export class ViewsProvider {
  static readonly $inject = ['$routeProvider', '$provide'];

  constructor(
    private readonly routes: angular.route.IRouteProvider,
    private readonly provide: angular.auto.IProvideService,
  ) {}

  define(said: Application & { selections?: Record<string, Option[]> }): void {
    const application = { ...gatherParts(), ...said };
    catalogue.application = application;
    for (const [name, options] of Object.entries(application.selections ?? {}))
      this.provide.value(name, defineSelection(options));
    for (const { name, view } of application.pages ?? []) {
      const content = `<ivif-page ng-controller="${view}Ctrl"><ng-include src="'${templateOf(view)}'"></ng-include></ivif-page>`;
      this.routes.when(`/${name}`, {
        template: `<ivif-view page="${name}">${content}</ivif-view>`,
        reloadOnSearch: false,
      });
    }
    this.routes
      .when('/', { template: '<ivif-home></ivif-home>' })
      .when('/_accounts', { template: '<ivif-accounts></ivif-accounts>' })
      .when('/_password', { template: '<ivif-password></ivif-password>' })
      .when('/_tokens', { template: '<ivif-tokens></ivif-tokens>' })
      .otherwise({
        template:
          '<ivif-notice kind="search" heading="There is no such page" text="Choose one from the menu."></ivif-notice>',
      });
  }

  $get(): Application {
    return catalogue.application;
  }
}

export function templateOf(view: string): string {
  return `templates/views/${view}.html`;
}

const controllers = new Map<string, Promise<unknown>>();

export function loadController(view: string): Promise<unknown> {
  const loading =
    controllers.get(view) ??
    new Promise((onload, onerror) =>
      document.head.append(
        Object.assign(document.createElement('script'), { src: `scripts/controllers/${view}Ctrl.js`, onload, onerror }),
      ),
    );
  controllers.set(view, loading);
  return loading;
}
