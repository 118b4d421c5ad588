import type { Field } from '../definitions';
import { fieldsOf, GridAddress, SEARCH } from './address';
import type { GridState } from './grid-state';
import type { SavedFilter } from './preferences';

type Part = SavedFilter['query'];

/** What is saved under a name: the search, the filters and the order that the address has now. */
export function currentFilter(state: GridState): Part {
  const address = state.address();
  const entries = [...address.filterNames, 'sort'].map((name) => [name, address.text(name)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value));
}

export function isApplied(state: GridState, { query }: SavedFilter): boolean {
  const [wanted, current] = [Object.entries(stillValid(state, query)), currentFilter(state)];
  const isSame =
    wanted.length === Object.keys(current).length && wanted.every(([name, text]) => current[name] === text);
  return isSame && wanted.length > 0;
}

export function applyFilter(state: GridState, { query }: SavedFilter): Promise<boolean> {
  const cleared = Object.keys(currentFilter(state)).map((name) => [name, undefined] as const);
  return state.go({ ...Object.fromEntries(cleared), ...stillValid(state, query) });
}

/** Since it was saved, the model may have lost a column or an option, and the user a right. */
function stillValid({ grid }: GridState, query: Part): Part {
  const columns = fieldsOf(grid);
  const fields = [
    ...columns.filter(({ filterable }) => filterable),
    ...(grid.filters ?? []),
    ...(grid.parameters ?? []),
  ];
  const takes = (field: Field, name: string, text: string): boolean =>
    ([undefined, 'from', 'to'] as const).some((end) => GridAddress.filterName(field, end) === name) &&
    (!field.selection || text in field.selection.titlesByValue);
  const isValid = ([name, text]: [string, string]): boolean =>
    name === 'sort'
      ? columns.some(({ key, sortable }) => sortable && key === text.replace(/^-/, ''))
      : name === SEARCH || fields.some((field) => takes(field, name, text));
  return Object.fromEntries(Object.entries(query).filter(isValid));
}
