import type { Field, GridDefinition, Values } from '../definitions';
import { parseJson, type Query } from '../navigation';
import { boundOfDay, isTemporal, toInstant } from '../values/dates';
import { labelKey } from '../values/format';
import { isNumeric } from '../values/numbers';

export const PAGE_SIZES = [10, 25, 50, 100];
export const DEFAULT_PAGE_SIZE = 25;
/** The name of the search box's text in the address. */
export const SEARCH = 'q';
const FILTER = 'f.';
/** Starts the action of a dashboard's tile. That only finds rows, so an edit may take a row out of them. */
const TILE = '@';

export function fieldsOf(grid: GridDefinition): Field[] {
  return grid.columns.filter((column) => 'key' in column);
}

export function isRange(field: Field): boolean {
  return !field.exact && (isNumeric(field) || isTemporal(field));
}

/** What a grid shows, as its address says it: `?q=london&f.name=ada&f.total.from=10&sort=-total&page=2`. */
export class GridAddress {
  constructor(
    private readonly grid: GridDefinition,
    private readonly query: Query,
  ) {}

  static filterName(field: Field, end?: 'from' | 'to'): string {
    return `${FILTER}${field.key}${end ? `.${end}` : ''}`;
  }

  get page(): number {
    return Math.max(1, Number.parseInt(this.text('page'), 10) || 1);
  }

  get size(): number {
    return PAGE_SIZES.find((size) => String(size) === this.text('size')) ?? DEFAULT_PAGE_SIZE;
  }

  get sorting(): { ref: string; type: 'asc' | 'desc' } | undefined {
    const sort = this.text('sort');
    return sort ? { ref: sort.replace(/^-/, ''), type: sort.startsWith('-') ? 'desc' : 'asc' } : undefined;
  }

  get action(): string {
    return this.text('action');
  }

  get filterNames(): string[] {
    return Object.keys(this.query).filter((name) => name === SEARCH || name.startsWith(FILTER));
  }

  /** The part of the filter that a save needs too: the action, and the parameters of the grid's query. */
  get scope(): Values {
    return { ...this.filterOf(this.grid.parameters ?? []), ...(this.action.startsWith(TILE) ? {} : this.actionFilter) };
  }

  /** The body of a search, without the page. */
  get search(): Values {
    const fields = [...fieldsOf(this.grid).filter(({ filterable }) => filterable), ...(this.grid.filters ?? [])];
    const text = this.text(SEARCH) || undefined;
    return { text, sorting: this.sorting, filter: { ...this.filterOf(fields), ...this.scope, ...this.actionFilter } };
  }

  text(name: string): string {
    const value = this.query[name];
    return typeof value === 'string' ? value : '';
  }

  private get actionFilter(): Values {
    return this.action ? { [this.action]: parseJson(this.query.with) ?? {} } : {};
  }

  private filterOf(fields: Field[]): Values {
    const entries = fields.map((field): [string, unknown] => {
      const at = (end?: 'from' | 'to'): string => this.text(GridAddress.filterName(field, end));
      if (field.type === 'datetime' && field.exact) return [field.key, at() && toInstant(at())];
      if (!isRange(field)) return [field.type === 'relation' && !field.exact ? labelKey(field.key) : field.key, at()];
      // Instants are filtered by the days of the browser's zone.
      const bound = (end: 'from' | 'to'): unknown =>
        at(end) && field.type === 'datetime' ? boundOfDay(at(end), end) : at(end);
      return [field.key, (at('from') || at('to')) && { from: bound('from'), to: bound('to') }];
    });
    return Object.fromEntries(entries.filter(([, value]) => value));
  }
}
