import { catalogue, type MenuGroup } from '../catalogue';
import { t } from '../language/texts';

/** A longer menu starts with its groups folded. */
const UNFOLDED_PAGES = 20;

export function isUnfolded(
  { title, pages }: MenuGroup,
  groups: MenuGroup[],
  search: string,
  current: unknown,
): boolean {
  const isShort = groups.reduce((count, group) => count + group.pages.length, 0) <= UNFOLDED_PAGES;
  return !title || isShort || search !== '' || pages.some(({ name }) => name === current);
}

export function whyNoPages(): string {
  return catalogue.application.pages
    ? t('Your account has no role that opens a page.')
    : t('Run "ivif entity" to add the first entity.');
}

export function showInTab(title: string): void {
  document.title = [...new Set([title, catalogue.application.title])].join(' · ');
}
