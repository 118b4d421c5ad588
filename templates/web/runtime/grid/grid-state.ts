import { apiUrl, request, RequestError, showFailure } from '../api';
import { catalogue } from '../catalogue';
import { runAction } from '../commands/call';
import type { Button, Field, GridDefinition, RowContext, Values } from '../definitions';
import { reactive } from '../framework';
import { plural } from '../language/texts';
import { messageService } from '../messages/messages';
import { type AddressBar, type Navigation, navigationOn, type Query } from '../navigation';
import { remembered } from '../remembered';
import { EditableRow, type RowHost, withoutRow } from '../rows/editable-row';
import { loadLive } from '../rows/load-live';
import { checkRows, focusFirstFault } from '../rows/saving';
import { settleEdits } from '../rows/settling';
import { fieldsOf, GridAddress } from './address';
import { Ticks } from './ticks';

/** The rows that a grid shows, and all that can be done with them. */
export class GridState {
  rows: EditableRow[] = [];
  total = 0;
  /** Where only one row can be selected. */
  selected?: EditableRow;
  readonly ticks = new Ticks();
  isLoading = true;
  isSaving = false;
  /** Why there are no rows to show. */
  failure = '';
  private loading?: AbortController;

  constructor(
    readonly grid: GridDefinition,
    readonly address: () => GridAddress,
    readonly navigation: () => Navigation,
  ) {}

  get hasEdits(): boolean {
    return this.rows.some((row) => row.isDirty);
  }

  get dirtyRows(): EditableRow[] {
    return this.rows.filter((row) => row.isDirty);
  }

  get selection(): EditableRow[] {
    return this.selected ? [this.selected] : this.ticks.among(this.rows);
  }

  /** What the toolbar and the tab title see. Of several selected rows, none is `$line`. */
  get context(): RowContext {
    const [first, second] = this.selection;
    return first && !second ? first : withoutRow(this.host);
  }

  get tabTitle(): string {
    return this.address().text('about') || String(this.grid.tabTitle?.(this.context) ?? '').trim() || this.grid.title;
  }

  get canAdd(): boolean {
    return this.isUnlocked && Boolean(this.grid.adds || this.grid.addsUnder?.includes(this.address().action));
  }

  get hasRowButtons(): boolean {
    return Boolean(this.grid.editable || this.grid.form || this.grid.subclassForms || this.grid.onOpen);
  }

  /** The columns that only new rows need. */
  get newKeys(): Field[] {
    return this.rows.some((row) => row.isNew) ? (this.grid.newKeys ?? []) : [];
  }

  get exportUrl(): string {
    return apiUrl(`${this.grid.name}/export`, { search: this.address().search });
  }

  /** Changes the address. It gives false if the user chose to stay with unsaved edits. */
  go(changes: Query, replace = false): Promise<boolean> {
    const { path, query } = this.navigation().current();
    return this.navigation().go({ path, query: { ...query, page: undefined, ...changes } }, replace);
  }

  directionOf({ key }: Field): 'ascending' | 'descending' | undefined {
    const { sorting } = this.address();
    return sorting?.ref !== key ? undefined : sorting.type === 'asc' ? 'ascending' : 'descending';
  }

  /** Ascending, then descending, then the grid's own order. */
  sortBy(field: Field): void {
    const direction = this.directionOf(field);
    void this.go({
      sort: direction === undefined ? field.key : direction === 'ascending' ? `-${field.key}` : undefined,
    });
  }

  clearFilters(): void {
    void this.go(Object.fromEntries(this.address().filterNames.map((name) => [name, undefined])));
  }

  isDisabled({ needsRow, needsSelection, disabledIf }: Button): boolean {
    const { length } = this.selection;
    return Boolean((needsRow && length !== 1) || (needsSelection && length === 0) || disabledIf?.(this.context));
  }

  /** A condition on the row is about stored rows, as they are stored: an edit does not lock its own row. */
  isEditable({ isNew, record }: EditableRow): boolean {
    const { rowEditableIf } = this.grid;
    return this.isUnlocked && (isNew || !rowEditableIf || Boolean(rowEditableIf(withoutRow(this.host, record))));
  }

  async load(): Promise<void> {
    this.loading?.abort();
    const { signal } = (this.loading = new AbortController());
    const { search, page, size } = this.address();
    this.isLoading = true;
    // Leaving them was agreed to, so they must not be asked about again.
    if (this.hasEdits) this.show(this.rows.filter((row) => !row.isNew).map((row) => row.record));
    try {
      await loadLive(this.grid);
      const found = await request<{ results: Values[]; total: number }>(`${this.grid.name}/search`, {
        body: { ...search, limit: size, offset: (page - 1) * size },
        signal,
      });
      if (found.results.length === 0 && page > 1 && found.total <= (page - 1) * size)
        return void this.go({ page: found.total > 0 ? String(Math.ceil(found.total / size)) : undefined }, true);
      [this.total, this.failure] = [found.total, ''];
      this.show(found.results);
    } catch (error) {
      if (signal.aborted) return;
      [this.total, this.failure] = [0, (error as Error).message];
      this.show([]);
    }
    this.isLoading = false;
  }

  select(row: EditableRow): void {
    if (!this.grid.selectable || this.selected === row) return;
    this.selected = row;
    this.grid.onSelect?.(row);
  }

  /** With `asRange`, the rows back to the last one that was ticked follow this one. */
  tick(row: EditableRow, asRange = false): void {
    this.ticks.toggle(row, this.rows, asRange);
    if (this.ticks.has(row)) this.grid.onSelect?.(row);
  }

  async refresh(): Promise<void> {
    this.ticks.set([]);
    await this.load();
  }

  async add(): Promise<void> {
    const blank = await request<Values>(`${this.grid.name}/blank`, { query: { filter: this.address().scope } });
    this.rows.unshift(this.rowOf(blank, true));
  }

  toggleDeleted(row: EditableRow): void {
    if (row.isNew) this.rows = this.rows.filter((other) => other !== row);
    else row.isDeleted = !row.isDeleted;
    if (row.isNew && this.selected === row) this.selected = undefined;
  }

  async save(): Promise<void> {
    await settleEdits();
    const rows = this.dirtyRows;
    if (this.isSaving || rows.length === 0 || !checkRows(rows)) return;
    this.isSaving = true;
    try {
      await request(`${this.grid.name}/save`, {
        query: { filter: this.address().scope },
        body: rows.map((row) => row.toJson()),
      });
      messageService.addAlertMessage({
        level: 'success',
        message: plural(rows.length, 'Saved 1 change.', 'Saved {count} changes.'),
      });
      this.rows = this.rows
        .filter((row) => !row.isDeleted)
        .map((row) => (row.isDirty ? this.rowOf({ ...row.line }, false) : row));
      await this.load();
    } catch (error) {
      if (!(error instanceof RequestError && error.errors.length > 0)) return showFailure(error);
      rows.forEach((row, index) => row.refuse(error.errors.filter((fault) => fault.row === index)));
    } finally {
      this.isSaving = false;
      void focusFirstFault();
    }
  }

  get isUnlocked(): boolean {
    const { editable, editableIf } = this.grid;
    return editable === true && (!editableIf || Boolean(editableIf(withoutRow(this.host))));
  }

  private get host(): RowHost {
    return {
      route: this.grid.name,
      prefix: '',
      scope: () => this.address().scope,
      isDirty: () => this.hasEdits,
      isEditable: (row) => this.isEditable(row),
      selection: () => this.selection.map(({ record }) => record),
      open: (action, given) => void runAction(action, given, this),
      can: catalogue.canUse,
    };
  }

  private rowOf(record: Values, isNew: boolean): EditableRow {
    return EditableRow.of(record, isNew, fieldsOf(this.grid), this.grid, this.host);
  }

  private show(records: Values[]): void {
    const selectedKey = JSON.stringify(this.selected?.key);
    this.rows = records.map((record) => this.rowOf(record, false));
    this.selected = this.rows.find((row) => JSON.stringify(row.key) === selectedKey);
  }
}

export function openGrid(grid: GridDefinition, bar: AddressBar): GridState {
  const address = remembered(
    () => bar.current().query,
    (query) => new GridAddress(grid, query),
  );
  const navigation = navigationOn(bar, () => state.tabTitle);
  const state: GridState = reactive(new GridState(grid, address, () => navigation)) as GridState;
  return state;
}
