import { words } from '../../support/names.js';
import type { WebPackage } from '../web/packages.js';

interface Library {
  name: WebPackage;
  files: string[];
}

const OFFICIAL = /^ng(Animate|Aria|Cookies|Messages|MessageFormat|Resource|Sanitize|Touch)$/;

/** The npm package that has a module, for AngularJS's own and for those that IVIF's manual names. */
export function libraryOf(module: string): Library | undefined {
  const official = OFFICIAL.exec(module)?.[1];
  if (official) {
    const name = `angular-${words(official).join('-').toLowerCase()}` as WebPackage;
    return { name, files: [name] };
  }
  if (module === 'angular-loading-bar') return { name: module, files: [module, `${module}/build/loading-bar.css`] };
  if (module.startsWith('mgcrea.ngStrap')) return { name: 'angular-strap', files: ['angular-strap'] };
  return undefined;
}
