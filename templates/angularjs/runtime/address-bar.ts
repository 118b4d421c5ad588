import type { ILocationService, IRootScopeService } from 'angular';
import { redrawSoon } from './framework';
import type { Address, AddressBar, Query } from './navigation';
import { confirmLeaving, hasUnsavedEdits } from './rows/unsaved';

let $rootScope: IRootScopeService;
let $location: ILocationService;
let shown: Address = { path: '/', query: {} };
let isAgreed = false;

export const addressBar: AddressBar = {
  current: () => shown,

  async go({ path, query }, replace = false) {
    const leaves = await confirmLeaving();
    if (leaves) {
      $location.path(path).search(givenOf(query));
      if (replace) $location.replace();
      isAgreed = true;
      $rootScope.$apply();
      isAgreed = false;
    }
    redrawSoon();
    return leaves;
  },
};

export function hrefOf({ path, query }: Address): string {
  const search = new URLSearchParams(givenOf(query)).toString();
  return `#${encodeURI(path)}${search && `?${search}`}`;
}

/** Keeps `addressBar` up to date, and has a link or the Back button ask before it drops unsaved edits. */
export function followAddress(rootScope: IRootScopeService, location: ILocationService): void {
  [$rootScope, $location] = [rootScope, location];
  const read = (): Address => ({ path: $location.path() || '/', query: { ...($location.search() as Query) } });
  $rootScope.$on('$locationChangeSuccess', () => (shown = read()));
  $rootScope.$on('$locationChangeStart', (event) => {
    if (isAgreed || !hasUnsavedEdits()) return;
    event.preventDefault();
    void addressBar.go(read());
  });
}

function givenOf(query: Query): Record<string, string> {
  return Object.fromEntries(
    Object.entries(query).flatMap(([name, value]) => (value == null ? [] : [[name, String(value)]])),
  );
}
