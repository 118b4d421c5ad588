import { catalogue } from '../catalogue';
import type { Address } from '../navigation';
import type { EditableRow } from '../rows/editable-row';
import type { GridState } from './grid-state';

/** Models name Bootstrap 3's classes for rows, which now have a prefix. */
const CONTEXTUAL = /\b(active|success|info|warning|danger)\b(?<!-\w+)/g;

/** How a row of a grid looks, and what a click on it does. */
export class RowCommands {
  constructor(
    private readonly state: GridState,
    private readonly row: EditableRow,
  ) {}

  get classes(): string[] {
    const { row } = this;
    const highlights = (this.state.grid.highlights ?? []).filter(({ applies }) => applies(row));
    const marks = { 'is-new': row.isNew, 'is-deleted': row.isDeleted, 'is-clickable': this.isClickable };
    return [
      ...highlights.map(({ colorClass }) => colorClass.replace(CONTEXTUAL, '$1 table-$1')),
      ...Object.entries(marks).flatMap(([name, applies]) => (applies ? [name] : [])),
    ];
  }

  get attributes(): Record<string, unknown> {
    const { grid, selected, ticks } = this.state;
    return {
      tabindex: this.isClickable ? 0 : undefined,
      'aria-selected': grid.selectable ? selected === this.row || ticks.has(this.row) : undefined,
    };
  }

  get hasForm(): boolean {
    return !this.row.isNew && this.form !== undefined;
  }

  get formAddress(): Address {
    return this.state.navigation().formAddress(this.form ?? '', this.row.key);
  }

  get hasCommand(): boolean {
    const { onOpen } = this.state.grid;
    return onOpen !== undefined && !this.row.isNew && (onOpen.actions ?? []).every(catalogue.canUse);
  }

  open(): void {
    if (this.hasCommand) this.state.grid.onOpen?.run?.(this.row);
    else if (this.opensForm) void this.state.navigation().go(this.formAddress);
  }

  onClick({ target, ctrlKey, metaKey, shiftKey }: MouseEvent): void {
    const { state, row } = this;
    if (!state.grid.selectsMany) state.select(row);
    const isOwnControl = (target as Element).closest('a, button, input, select, textarea, label, .has-editor');
    if (isOwnControl || (getSelection()?.isCollapsed === false && !shiftKey)) return;
    // Once a row is ticked, a click that misses a box must not lead away from them.
    const isTicking =
      ctrlKey || metaKey || shiftKey || state.selection.length > 0 || (target as Element).closest('.row-tick');
    if (state.grid.selectsMany && (isTicking || !(this.hasCommand || this.opensForm))) state.tick(row, shiftKey);
    else this.open();
  }

  onKey(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || !['Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    if (!this.state.grid.selectsMany) this.state.select(this.row);
    else if (event.key === ' ') this.state.tick(this.row, event.shiftKey);
    if (event.key === 'Enter') this.open();
  }

  /** The form of the row's own class, or the nearest that the user may open. */
  private get form(): string | undefined {
    const { form, subclassForms } = this.state.grid;
    return [...(subclassForms?.[String(this.row.record.$type)] ?? []), form].find(catalogue.canOpen);
  }

  private get opensForm(): boolean {
    const { onOpen, selectable, selectsMany, editable } = this.state.grid;
    return !onOpen && (!selectable || selectsMany === true) && !editable && this.hasForm;
  }

  private get isClickable(): boolean {
    return this.hasCommand || this.opensForm || this.state.grid.selectable === true;
  }
}
