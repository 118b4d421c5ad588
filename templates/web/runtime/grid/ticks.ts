import type { EditableRow } from '../rows/editable-row';

/** The rows that are ticked in a grid with multiple selection. Only those that are shown count, and no new one. */
export class Ticks {
  /** By key, so that they outlast a reload. */
  private keys = new Set<string>();
  private last?: EditableRow;

  has(row: EditableRow): boolean {
    return this.keys.size > 0 && !row.isNew && this.keys.has(JSON.stringify(row.key));
  }

  among(shown: EditableRow[]): EditableRow[] {
    return shown.filter((row) => this.has(row));
  }

  hasAll(shown: EditableRow[]): boolean {
    return this.among(shown).length > 0 && shown.every((row) => row.isNew || this.has(row));
  }

  toggle(row: EditableRow, shown: EditableRow[], asRange: boolean): void {
    const from = asRange && this.last && shown.includes(this.last) ? this.last : row;
    const ends = [shown.indexOf(from), shown.indexOf(row)];
    const range = shown.slice(Math.min(...ends), Math.max(...ends) + 1);
    const others = this.among(shown).filter((each) => !range.includes(each));
    this.set(this.has(row) ? others : [...others, ...range]);
    this.last = row;
  }

  set(rows: EditableRow[]): void {
    this.keys = new Set(rows.map(({ key }) => JSON.stringify(key)));
  }
}
