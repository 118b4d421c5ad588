import type { IDirective, ITemplateRequestService } from 'angular';
import { addressBar, hrefOf } from '../address-bar';
import { needsLogin } from '../api';
import { catalogue } from '../catalogue';
import { nextTick, redrawSoon } from '../framework';
import { alerts, DIALOG_TITLES, dialogs } from '../messages/messages';
import { part } from '../part';
import { remembered } from '../remembered';
import { loadRights } from '../rights';
import { loadController, templateOf } from '../routes';
import { session } from '../session';
import alertsMarkup from './alerts.html?raw';
import homeMarkup from './home.html?raw';
import { LoginForm, logOut, resumeSession } from './login';
import loginMarkup from './login.html?raw';
import { isUnfolded, showInTab, whyNoPages } from './menu';
import menuMarkup from './menu.html?raw';
import noticeMarkup from './notice.html?raw';
import headerMarkup from './page-header.html?raw';
import shellMarkup from './shell.html?raw';
import viewMarkup from './view.html?raw';

/** The menu, as the same objects for as long as the search and the user stay the same. */
function menuFor(search: () => string): () => ReturnType<typeof catalogue.menu> {
  return remembered(
    () => JSON.stringify([search(), session.user]),
    () => catalogue.menu(search()),
  );
}

function viewDirective($templateRequest: ITemplateRequestService): IDirective {
  return part(viewMarkup, (_, __, { page: name }) => {
    const page = catalogue.page(name);
    const view = page?.view ?? '';
    const loading = { isDone: false, hasFailed: false };
    Promise.all([loadController(view), $templateRequest(templateOf(view), true), page && loadRights(page)])
      .then(
        () => (loading.isDone = true),
        () => (loading.hasFailed = true),
      )
      .finally(redrawSoon);
    return { loading, session, canOpen: () => catalogue.canOpen(name), reload: () => location.reload() };
  })();
}
viewDirective.$inject = ['$templateRequest'];

export const shellParts = {
  ivifView: viewDirective,

  ivifShell: part(shellMarkup, (scope, element) => {
    const shell = {
      session,
      needsLogin,
      title: catalogue.application.title,
      failure: '',
      isMenuOpen: false,
      focusPage: () => element.querySelector('main')?.focus(),
      async start(): Promise<void> {
        shell.failure = '';
        shell.failure = await resumeSession();
      },
    };
    scope.$watch(
      () => addressBar.current().path,
      () => {
        shell.isMenuOpen = false;
        shell.focusPage();
      },
    );
    void shell.start();
    return { $shell: shell };
  }),

  ivifMenu: part(menuMarkup, (scope) => {
    const typed = { search: '' };
    const groups = menuFor(() => typed.search);
    const path = (): string => addressBar.current().path;
    scope.$watch(path, () => (typed.search = ''));
    return {
      typed,
      groups,
      path,
      isUnfolded,
      openFirst() {
        const first = groups()[0]?.pages[0];
        if (first && typed.search) void addressBar.go({ path: `/${first.name}`, query: {} });
      },
      async leave() {
        if (!(await logOut())) return;
        await nextTick();
        await addressBar.go({ path: '/', query: {} });
      },
    };
  }),

  ivifHome: part(homeMarkup, () => ({ groups: menuFor(() => ''), whyNoPages })),

  ivifLogin: part(loginMarkup, () => ({ login: new LoginForm(), hasPublicPages: catalogue.hasPublicPages() })),

  ivifAlerts: part(alertsMarkup, () => ({ alerts, dialogs, DIALOG_TITLES })),

  ivifDialog: part(undefined, (_, element) => {
    const dialog = element as HTMLDialogElement;
    void nextTick().then(() => dialog.showModal());
    return { dialog };
  }),

  ivifNotice: part(noticeMarkup, (_, __, attributes) => ({ $notice: attributes })),

  /** `heading` and `tab-title` are text; the trail is that of `$view`, if there is one. */
  ivifPageHeader: part(headerMarkup, (scope, _, attributes) => {
    const tabTitle = (): string => attributes.tabTitle ?? attributes.heading;
    scope.$watch(tabTitle, showInTab);
    return { $header: attributes, tabTitle, hrefOf };
  }),
};
