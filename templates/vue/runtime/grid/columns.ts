import type { CodeCell, Field } from '../definitions';
import { t } from '../language/texts';
import { GridAddress } from './address';
import type { GridState } from './grid-state';
import type { Preferences } from './preferences';

export interface GridColumn {
  /** A field's key, or `$code`. From the second of a kind on, it ends in a number. */
  id: string;
  cell: Field | CodeCell;
}

/** The columns of a grid as the user has arranged them. A stored name that the grid does not have is passed over. */
export class Columns {
  private readonly declared: GridColumn[];

  constructor(
    private readonly state: GridState,
    private readonly preferences: Preferences,
  ) {
    const counts = new Map<string, number>();
    this.declared = state.grid.columns.map((cell) => {
      const key = 'key' in cell ? cell.key : '$code';
      const count = (counts.get(key) ?? 0) + 1;
      counts.set(key, count);
      return { id: count === 1 ? key : `${key}#${count}`, cell };
    });
  }

  /** A column that the model has gained since comes last. */
  get all(): GridColumn[] {
    const { order } = this.preferences.columns;
    const place = ({ id }: GridColumn): number => (order.includes(id) ? order.indexOf(id) : order.length);
    return [...this.declared].sort((a, b) => place(a) - place(b));
  }

  get shown(): GridColumn[] {
    const { all } = this;
    const shown = all.filter((column) => !this.isHidden(column) || this.isNeeded(column));
    return shown.length > 0 ? shown : all;
  }

  get isArranged(): boolean {
    return this.all.some((column, index) => this.isHidden(column) || column.id !== this.declared[index]?.id);
  }

  titleOf({ id, cell }: GridColumn): string {
    if ('key' in cell) return cell.title;
    const place = this.declared.findIndex((column) => column.id === id) + 1;
    return String(cell.title?.(this.state.context) ?? '') || t('Column {place}', { place });
  }

  /** A filter, a fault and what a new row must be given are never out of sight. */
  isNeeded({ cell }: GridColumn): boolean {
    if (!('key' in cell)) return false;
    const { state } = this;
    const filters = [undefined, 'from', 'to'] as const;
    return (
      filters.some((end) => state.address().text(GridAddress.filterName(cell, end))) ||
      state.rows.some((row) => (row.isNew ? row.canEdit(cell) : row.faultAt(cell)))
    );
  }

  toggle(column: GridColumn): void {
    const { order, hidden } = this.preferences.columns;
    const others = hidden.filter((id) => id !== column.id);
    this.preferences.arrange({ order, hidden: this.isHidden(column) ? others : [...others, column.id] });
  }

  move({ id }: GridColumn, place: number): void {
    const order = this.all.map((column) => column.id).filter((other) => other !== id);
    order.splice(place, 0, id);
    this.preferences.arrange({ order, hidden: this.preferences.columns.hidden });
  }

  reset(): void {
    this.preferences.arrange({ order: [], hidden: [] });
  }

  private isHidden({ id }: GridColumn): boolean {
    return this.preferences.columns.hidden.includes(id);
  }
}
