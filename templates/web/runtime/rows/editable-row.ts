import type { Field, RowContext, RowsDefinition, Values } from '../definitions';
import { reactive } from '../framework';
import { t } from '../language/texts';
import { isDenied } from '../rights';
import { labelKey } from '../values/format';
import { isUnfinished } from '../values/unreadable';
import { faultOf, isEmpty, sentence } from '../values/validate';
import { type Live, type LiveCollection, liveOf } from './live-row';

/** What rows need of the grid or form that they are in. */
export interface RowHost {
  /** Where the view's routes are, and what goes before the name of a column there. */
  route: string;
  prefix: string;
  /** The parameters and the action that the view was opened with. */
  scope(): Values | undefined;
  isDirty(): boolean;
  /** Of the rows of a collection, the form's own. */
  owner?(): EditableRow | undefined;
  isEditable(row: EditableRow): boolean;
  /** Of a grid. */
  selection?(): Values[];
  open: RowContext['open'];
  can: RowContext['can'];
}

const same = (a: unknown, b: unknown): boolean =>
  (a ?? null) === (b ?? null) || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
let nextId = 0;

/** A record on the screen: as it was read, as it is being edited, and what is wrong with it. */
export class EditableRow implements RowContext {
  readonly id = nextId++;
  readonly line: Values;
  isDeleted = false;
  /** A new row is not told of its empty fields until a save is tried. */
  wasSubmitted = false;
  /** Of a form's own row. */
  collections: LiveCollection[] = [];
  private live?: Live;
  /** What the server refused. Each fault holds only as long as the values that it was about. */
  private refusals: { key?: string; message: string; about: string }[] = [];

  private constructor(
    readonly record: Values,
    readonly isNew: boolean,
    private readonly fields: Field[],
    private readonly definition: RowsDefinition,
    readonly host: RowHost,
  ) {
    this.line = { ...record };
  }

  static of(record: Values, isNew: boolean, fields: Field[], definition: RowsDefinition, host: RowHost): EditableRow {
    const row = reactive(
      new EditableRow(record, isNew, [...(definition.newKeys ?? []), ...fields], definition, host),
    ) as EditableRow;
    row.live = liveOf(row, definition);
    return row;
  }

  get key(): Values {
    return Object.fromEntries(this.definition.keys.map((key) => [key, this.record[key]]));
  }

  get isDirty(): boolean {
    return this.isNew || this.isDeleted || this.hasEdits;
  }

  get hasEdits(): boolean {
    return this.changedKeys().length > 0;
  }

  get viewIsDirty(): boolean {
    return this.host.isDirty();
  }

  get canDelete(): boolean {
    return this.isNew || !(this.definition.keepsRows === true || isDenied(this.record, 'delete'));
  }

  get selection(): Values[] {
    return this.host.selection?.() ?? [];
  }

  get isValid(): boolean {
    return this.fields.every((field) => !this.ownFault(field));
  }

  /** The broken checks, and the refusals that belong to no cell. A check stops no save: the server has the last word. */
  get fault(): string {
    const refused = this.currentRefusals().flatMap(({ key, message }) => (key === undefined ? [message] : []));
    return [...new Set([...(this.live?.brokenChecks() ?? []), ...refused])].join(' ');
  }

  /** Whether a named condition holds for the row as it is edited. Undefined where only the server can tell. */
  holds(condition: string): boolean | undefined {
    return this.live?.holds(condition);
  }

  open(action: string, parameters: Values): void {
    this.host.open(action, parameters);
  }

  can(action: string): boolean {
    return this.host.can(action);
  }

  canEdit({ key, editable, editableIf }: Field): boolean {
    if (isDenied(this.record, 'update') || isDenied(this.record, `update:${key}`)) return false;
    const isItsTime = editable === 'always' || editable === (this.isNew ? 'new' : 'stored');
    return isItsTime && !this.isDeleted && this.host.isEditable(this) && (!editableIf || Boolean(editableIf(this)));
  }

  isChanged({ key }: Field): boolean {
    return !same(this.line[key], this.record[key]);
  }

  isRequired(field: Field): boolean {
    // A stored password is never sent here, and stays unless another is typed.
    if (field.password && !this.isNew) return false;
    return Boolean(field.required ? this.canEdit(field) : field.requiredIf?.(this));
  }

  /** `label` names the record that was chosen for a relation. */
  edit(field: Field, value: unknown, label?: unknown): void {
    this.line[field.key] = value;
    if (!field.choices) return;
    this.line[labelKey(field.key)] = label;
    void this.live?.follow(field);
  }

  revert(field: Field): void {
    this.edit(field, this.record[field.key], this.record[labelKey(field.key)]);
  }

  faultAt(field: Field): string | undefined {
    if (isUnfinished(this.line[field.key])) return undefined;
    const fault = this.ownFault(field) ?? this.currentRefusals().find(({ key }) => key === field.key)?.message;
    return fault && sentence(fault);
  }

  /** Takes the faults that the server found, each with the key of its column if it has one. */
  refuse(faults: { field: string | null; message: string }[]): void {
    this.refusals = faults.map(({ field, message }) => {
      const key = this.fields.find((candidate) => candidate.key === field || candidate.choices === field)?.key;
      return { key, message: key || !field ? message : `${sentence(field)} ${message}.`, about: this.snapshot(key) };
    });
  }

  /** The row for a save: its key, what changed, and the values that those changes replace. */
  toJson(further: Values = {}): Values {
    const { version } = this.definition;
    const pick = (values: Values, keys: string[]): Values =>
      Object.fromEntries(keys.map((key) => [key, values[key] ?? null]));
    const changed = this.isDeleted ? [] : [...this.changedKeys(), ...Object.keys(further)];
    const json = { ...this.key, ...pick({ ...this.line, ...further }, changed), $new: this.isNew };
    if (this.isNew) return json;
    return {
      ...json,
      ...pick(this.record, version ? [version] : []),
      $original: pick(this.record, changed),
      $delete: this.isDeleted,
    };
  }

  private changedKeys(): string[] {
    const keys = [
      ...this.fields.filter(({ editable }) => editable).map(({ key }) => key),
      ...(this.definition.hiddenEdits ?? []),
    ];
    return keys.filter((key) => !same(this.line[key], this.record[key]));
  }

  private ownFault(field: Field): string | undefined {
    if (this.isDeleted || !this.isDirty) return undefined;
    const value = this.line[field.key];
    if (isEmpty(value) && this.isRequired(field))
      return this.wasSubmitted || !this.isNew ? t('is required') : undefined;
    return this.isChanged(field) && !field.computed ? faultOf(field, value) : undefined;
  }

  private currentRefusals(): EditableRow['refusals'] {
    return this.refusals.filter(({ key, about }) => about === this.snapshot(key));
  }

  private snapshot(key?: string): string {
    return JSON.stringify([
      this.isDeleted,
      key === undefined ? [this.line, this.collections.map(({ changes }) => changes)] : this.line[key],
    ]);
  }
}

/** What an expression sees where there is no row, or only these stored values of one. */
export function withoutRow(host: RowHost, stored: Values = {}): RowContext {
  return {
    line: stored,
    record: stored,
    isDirty: false,
    get viewIsDirty() {
      return host.isDirty();
    },
    get selection() {
      return host.selection?.() ?? [];
    },
    open: host.open,
    can: host.can,
  };
}
