import { words } from '../../support/names.js';

interface Library {
  name: string;
  version: string;
  files: string[];
}

export const ANGULAR_VERSION = '^1.8.3';

const OFFICIAL = /^ng(Animate|Aria|Cookies|Messages|MessageFormat|Resource|Sanitize|Touch)$/;

/** The npm package that has a module, for AngularJS's own and for those that IVIF's manual names. */
export function libraryOf(module: string): Library | undefined {
  const official = OFFICIAL.exec(module)?.[1];
  if (official) {
    const name = `angular-${words(official).join('-').toLowerCase()}`;
    return { name, version: ANGULAR_VERSION, files: [name] };
  }
  if (module === 'angular-loading-bar')
    return { name: module, version: '^0.9.0', files: [module, `${module}/build/loading-bar.css`] };
  if (module.startsWith('mgcrea.ngStrap'))
    return { name: 'angular-strap', version: '^2.3.12', files: ['angular-strap'] };
  return undefined;
}
