import { locale, t } from '../language/texts';
import { DEFAULT_PAGE_SIZE } from './address';
import type { GridState } from './grid-state';

export class Pager {
  readonly steps = [
    { label: t('First page'), icon: 'first', to: () => 1 },
    { label: t('Previous page'), icon: 'previous', to: () => Math.max(1, this.page - 1) },
    { label: t('Next page'), icon: 'next', to: () => Math.min(this.pages, this.page + 1) },
    { label: t('Last page'), icon: 'last', to: () => this.pages },
  ];

  constructor(private readonly state: GridState) {}

  get page(): number {
    return this.state.address().page;
  }

  get size(): number {
    return this.state.address().size;
  }

  get pages(): number {
    return Math.max(1, Math.ceil(this.state.total / this.size));
  }

  get shown(): string {
    const { page, size, state } = this;
    const counts = [(page - 1) * size + 1, Math.min(page * size, state.total), state.total];
    const [first, last, total] = counts.map((count) => count.toLocaleString(locale()));
    return t('{first}–{last} of {total}', { first, last, total });
  }

  turnTo(page: number): void {
    void this.state.go({ page: page > 1 ? String(page) : undefined });
  }

  async resize({ target }: Event): Promise<void> {
    const select = target as HTMLSelectElement;
    if (!(await this.state.go({ size: Number(select.value) === DEFAULT_PAGE_SIZE ? undefined : select.value })))
      select.value = String(this.size);
  }
}
