import { request, type RowError } from '../api';
import type { CollectionDefinition, Field, Values } from '../definitions';
import type { Choice } from '../editors/picker';
import { t } from '../language/texts';
import { EditableRow, type RowHost } from '../rows/editable-row';

/** The server sends no more items than this. */
const MAX_ITEMS = 1000;

export interface Link extends Choice {
  isNew?: boolean;
  isDeleted?: boolean;
}

/** One collection of a form's record: rows that are edited, or links to other records. */
export class CollectionState {
  rows: EditableRow[] = [];
  links: Link[] = [];
  fault = '';
  readonly isCut: boolean;
  private readonly host: RowHost;

  constructor(
    readonly definition: CollectionDefinition,
    items: Values[],
    formHost: RowHost,
    owner?: RowHost['owner'],
  ) {
    this.host = { ...formHost, prefix: `${definition.key}.`, owner };
    this.isCut = items.length >= MAX_ITEMS;
    if (definition.rows) items.forEach((item) => this.addRow(item, false));
    else this.links = items.map(({ value, label }) => ({ value, label: label as string | null }));
  }

  get dirtyRows(): EditableRow[] {
    return this.rows.filter((row) => row.isDirty);
  }

  /** A save lists only the items that change. */
  get changes(): Values[] {
    const links = this.links
      .filter(({ isNew, isDeleted }) => isNew || isDeleted)
      .map(({ value, isDeleted }) => ({ value, $delete: isDeleted }));
    return [...this.dirtyRows.map((row) => row.toJson()), ...links];
  }

  get columns(): Field[] {
    const { newKeys = [], columns = [] } = this.definition.rows ?? {};
    return this.rows.some((row) => row.isNew) ? [...newKeys, ...columns] : columns;
  }

  get choicesRoute(): string {
    return `${this.host.route}/choices/${this.definition.key}`;
  }

  async add(): Promise<void> {
    this.addRow(
      await request<Values>(`${this.host.route}/blank`, { query: { collection: this.definition.key } }),
      true,
    );
  }

  link(choice: Choice): void {
    const known = this.links.find(({ value }) => JSON.stringify(value) === JSON.stringify(choice.value));
    if (known) known.isDeleted = false;
    else this.links.push({ ...choice, isNew: true });
  }

  /** What was never saved goes at once; the rest is marked until the save. */
  toggleDeleted(item: EditableRow | Link): void {
    item.isDeleted = !item.isDeleted;
    this.rows = this.rows.filter(({ isNew, isDeleted }) => !(isNew && isDeleted));
    this.links = this.links.filter(({ isNew, isDeleted }) => !(isNew && isDeleted));
  }

  /** Takes its own faults, named as in `lines[2].quantity`, and returns the others. */
  refuse(errors: RowError[]): RowError[] {
    const prefix = `${this.definition.key}[`;
    const own = errors.filter(({ field }) => field?.startsWith(prefix));
    this.dirtyRows.forEach((row, index) => {
      const item = `${prefix}${index}]`;
      row.refuse(
        own
          .filter(({ field }) => field?.startsWith(item))
          .map(({ field, message }) => ({ field: field?.slice(item.length + 1) || null, message })),
      );
    });
    this.fault = this.definition.rows || !own[0] ? '' : t('One of these {fault}.', { fault: own[0].message });
    return errors.filter((error) => !own.includes(error));
  }

  private addRow(record: Values, isNew: boolean): void {
    const { rows } = this.definition;
    if (rows) this.rows.push(EditableRow.of(record, isNew, rows.columns ?? [], rows, this.host));
  }
}
