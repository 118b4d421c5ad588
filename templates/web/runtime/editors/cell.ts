import { apiUrl } from '../api';
import type { Field, Option } from '../definitions';
import type { EditableRow } from '../rows/editable-row';
import { optionsFor } from '../rows/moves';
import { formatValue, labelKey } from '../values/format';
import { isNumeric } from '../values/numbers';
import type { Choice } from './picker';

let nextId = 0;

/** One value of a row, in a table or in a form. */
export class Cell {
  readonly faultId = `fault-${nextId++}`;

  constructor(
    readonly row: EditableRow,
    readonly field: Field,
    /** Of its control, where a label names it. */
    readonly id?: string,
  ) {}

  get value(): unknown {
    return this.row.line[this.field.key];
  }

  set value(edited: unknown) {
    this.row.edit(this.field, edited);
  }

  get text(): string {
    return formatValue(this.field, this.row.line);
  }

  get options(): Option[] {
    return optionsFor(this.row, this.field);
  }

  get fault(): string | undefined {
    return this.row.faultAt(this.field);
  }

  /** The attributes of its editor. */
  get control(): Record<string, unknown> {
    const { id, fault } = this;
    return {
      id,
      'aria-label': id ? undefined : this.field.title,
      'aria-required': this.row.isRequired(this.field),
      'aria-invalid': fault !== undefined,
      'aria-describedby': fault && this.faultId,
    };
  }

  /** The address of a stored file. */
  get download(): string | undefined {
    const { row, field } = this;
    const { route, prefix, scope } = row.host;
    const isStored = field.type === 'binary' && !row.isNew && this.value != null && !row.isChanged(field);
    return isStored ? apiUrl(`${route}/download/${prefix}${field.key}`, { key: row.key, filter: scope() }) : undefined;
  }

  get choicesRoute(): string {
    return `${this.row.host.route}/choices/${this.row.host.prefix}${this.field.choices}`;
  }

  get chosenLabel(): string {
    return String(this.row.line[labelKey(this.field.key)] || (this.value ?? ''));
  }

  choose(choice?: Choice): void {
    this.row.edit(this.field, choice?.value ?? null, choice?.label);
  }

  onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !event.defaultPrevented) this.row.revert(this.field);
  }
}

export function isAmount(field: Field): boolean {
  return isNumeric(field) && !field.isKey;
}

export function cellClasses(row: EditableRow, field: Field): Record<string, boolean> {
  return {
    [`type-${field.type}`]: true,
    'is-number': isAmount(field),
    'text-nowrap': field.numbered === true,
    'has-editor': row.canEdit(field),
    'is-changed': row.isChanged(field),
  };
}

/** Bootstrap's classes for the width of a field in a form. */
export function widthOf({ span, multiline, type }: Field): string {
  return span ? `col-md-${Math.min(12, span)}` : multiline || type === 'text' ? '' : 'col-md-6 col-xl-4';
}
