import angular from 'angular';
import 'angular-route';
import { accountParts } from './accounts/parts';
import { followAddress } from './address-bar';
import { showFailure } from './api';
import { editorParts } from './editors/parts';
import { attachForm, formParts } from './form/parts';
import { connect } from './framework';
import { attachGrid, gridParts } from './grid/parts';
import { answerInterceptor } from './interceptor';
import { browserLocale } from './locale';
import { messageService } from './messages/messages';
import { basicParts } from './part';
import { ViewsProvider } from './routes';
import { rowParts } from './rows/parts';
import { shellParts } from './shell/parts';

const NAME_START = /[\p{L}_$]/u;
const NAME_PART = /[\p{L}\p{N}_$]/u;

/** A watcher that fails does so at every digest, and showing its error starts another. */
const shownErrors = new Set<string>();

const runtime = angular
  .module('ivif.runtime', ['ngRoute', browserLocale.name])
  .provider('ivifViews', ViewsProvider)
  .value('messageService', messageService)
  .value('ivifGrid', attachGrid)
  .value('ivifForm', attachForm)
  .directive({ ...basicParts, ...shellParts, ...accountParts, ...editorParts, ...rowParts, ...gridParts, ...formParts })
  .config([
    '$httpProvider',
    '$locationProvider',
    '$parseProvider',
    (http: angular.IHttpProvider, location: angular.ILocationProvider, parse: angular.IParseProvider) => {
      http.interceptors.push(answerInterceptor);
      location.hashPrefix('');
      parse.setIdentifierFns(
        (character) => NAME_START.test(character),
        (character) => NAME_PART.test(character),
      );
    },
  ])
  .value('$exceptionHandler', (error: unknown) => {
    console.error(error);
    // A request that failed has shown the server's own messages.
    if (String(error).startsWith('Possibly unhandled rejection')) return;
    if (!shownErrors.has(String(error))) showFailure(error);
    shownErrors.add(String(error));
  })
  .run(['$rootScope', '$http', connect])
  .run(['$rootScope', '$location', followAddress]);

/**
 * Starts the module once the page's scripts have run. `services` are the modules in src/main/webapp/services, by
 * path. They are registered first, so that a service of the same name in any AngularJS module wins.
 */
export function startApplication(name: string, services: Record<string, { default?: unknown }>): void {
  for (const [path, service] of Object.entries(services))
    if ('default' in service) runtime.value(path.replace(/^.*\/|\.\w+$/g, ''), service.default);
  addEventListener('unhandledrejection', ({ reason }) => showFailure(reason));
  document.addEventListener('DOMContentLoaded', () => {
    const application = angular.module(name);
    application.requires.filter(isMissing).forEach(standIn);
    application.config([
      '$controllerProvider',
      (controllers: angular.IControllerProvider) => {
        // A view's controller is loaded when the view is first opened.
        const register = (controller: string, definition: unknown[]): angular.IModule => {
          controllers.register(controller, definition);
          return application;
        };
        Object.assign(application, { controller: register });
      },
    ]);
    angular.bootstrap(document.documentElement, [name]);
  });
}

function isMissing(module: string): boolean {
  try {
    return !angular.module(module);
  } catch {
    return true;
  }
}

/** AngularJS would leave the page blank. */
function standIn(module: string): void {
  angular.module(module, []);
  showFailure(
    `No script defines the AngularJS module ${module}. Put one in src/main/webapp/scripts, or import its package in main.ts.`,
  );
}
