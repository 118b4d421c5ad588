import { describePages } from '../access/pages.js';
import { describeRules } from '../access/rules.js';
import { describeScreens } from '../access/screens.js';
import { describeSecrets } from '../access/secrets.js';

export const usesBrowser = true;

export default function describeAccess(app) {
  describe('secrets', () => describeSecrets(app));
  describe('rules of access', () => describeRules(app));
  describe('ISML pages under those rules', () => describePages(app));
  describe('screens under those rules', () => describeScreens(app));
}
