import { request, RequestError, showFailure } from '../api';
import { catalogue } from '../catalogue';
import { runAction } from '../commands/call';
import type { Button, Field, FormDefinition, RowContext, Transition, Values } from '../definitions';
import { reactive } from '../framework';
import { t } from '../language/texts';
import { dismissAlert, messageService } from '../messages/messages';
import { type AddressBar, type Navigation, navigationOn, parseJson } from '../navigation';
import { collectionOf, isDenied } from '../rights';
import { EditableRow, type RowHost } from '../rows/editable-row';
import { loadLive } from '../rows/load-live';
import { checkRows, focusFirstFault } from '../rows/saving';
import { settleEdits } from '../rows/settling';
import { CollectionState } from './collections';
import { bandsOf, OpenTabs, type Sheet } from './layout';

/** The record that a form shows, and all that can be done with it. */
export class FormState {
  row?: EditableRow;
  collections: CollectionState[] = [];
  readonly tabs = new OpenTabs();
  isSaving = false;
  /** Why there is no record to show. */
  failure = '';
  /** The alert of the last save, which the next one makes untrue. */
  private refusal = '';

  constructor(
    readonly form: FormDefinition,
    readonly navigation: () => Navigation,
  ) {}

  /** An untouched new record is nothing to lose. */
  get hasEdits(): boolean {
    return Boolean(this.row?.hasEdits) || this.collections.some(({ changes }) => changes.length > 0);
  }

  get canSave(): boolean {
    const { row, form } = this;
    return row !== undefined && (row.isNew || !(form.keepsValues === true || isDenied(row.record, 'update')));
  }

  get title(): string {
    return this.key() === undefined ? t('New {title}', { title: this.form.title }) : this.form.title;
  }

  /** What a new record cannot be given, and does not have yet, is left out until it is saved. */
  get fields(): Field[] {
    const { row, form } = this;
    const shown = (form.fields ?? []).filter(({ isState }) => !isState);
    return row?.isNew
      ? [
          ...(form.newKeys ?? []),
          ...shown.filter(({ editable, computed, key }) => editable || computed || row.line[key] != null),
        ]
      : shown;
  }

  get states(): Field[] {
    return (this.form.fields ?? []).filter(({ isState }) => isState);
  }

  /** What the toolbar sees. */
  get context(): RowContext | undefined {
    return this.row;
  }

  get bands(): Sheet[][] {
    return bandsOf(this.form.sections ?? [{}], this.fields, this.collections);
  }

  isDisabled({ needsRow, disabledIf }: Button): boolean {
    const { row } = this;
    return !row || this.isSaving || Boolean((needsRow && row.isNew) || disabledIf?.(row));
  }

  async load(): Promise<void> {
    const key = this.key();
    if (this.row && !this.row.isNew && !this.hasEdits && JSON.stringify(key) === JSON.stringify(this.row.key)) return;
    [this.row, this.collections, this.failure] = [undefined, [], ''];
    try {
      await loadLive(this.form, ...(this.form.collections ?? []).map(({ rows }) => rows));
      const record = await request<Values>(`${this.form.name}/${key === undefined ? 'blank' : 'load'}`, {
        query: { key },
      });
      if (JSON.stringify(key) === JSON.stringify(this.key())) this.show(record, key === undefined);
    } catch (error) {
      this.failure = (error as Error).message;
    }
  }

  /** A record that is gone, or out of reach now, is left. */
  async refresh(): Promise<void> {
    const { row } = this;
    if (!row || row.isNew) return;
    try {
      const record = await request<Values>(`${this.form.name}/load`, { query: { key: row.key } });
      if (this.row === row) this.show(record, false);
    } catch (error) {
      if (!(error instanceof RequestError && error.status === 404)) return showFailure(error);
      [this.row, this.collections] = [undefined, []];
      await this.go();
    }
  }

  async save(): Promise<void> {
    await settleEdits();
    if (this.row?.isNew || this.hasEdits) await this.store({}, t('Saved.'));
  }

  /** A transition is a save with the new state. The row does not get that state unless the save succeeds. */
  async move({ key, selection }: Field, { title, confirm, to }: Transition): Promise<void> {
    await settleEdits();
    if (confirm && !(await messageService.confirm(title, confirm, title))) return;
    await this.store({ [key]: to }, t('Saved as {state}.', { state: selection?.titlesByValue[to] ?? to }));
  }

  async delete(): Promise<void> {
    const { row } = this;
    if (!row || !(await messageService.confirm(t('Delete this record?'), t('This cannot be undone.'), t('Delete'))))
      return;
    if (!(await this.send(row, { ...row.toJson(), $delete: true }, t('Deleted.')))) return;
    [this.row, this.collections] = [undefined, []];
    await this.go();
  }

  private async store(moved: Values, success: string): Promise<void> {
    const { row, collections } = this;
    if (!row || !this.form.editable) return;
    if (!checkRows([row, ...collections.flatMap(({ dirtyRows }) => dirtyRows)]))
      return this.tabs.revealFaults(this.bands, row);
    const items = Object.fromEntries(collections.map(({ definition, changes }) => [definition.key, changes]));
    const [saved] = (await this.send(row, { ...row.toJson(moved), ...items }, success)) ?? [];
    if (!saved) return;
    // Whoever may create a record but not read it goes on to the next.
    if (isDenied(saved, 'read')) return this.load();
    const shown = this.show(saved, false);
    if (row.isNew) await this.go(shown.key);
    this.form.afterSave?.(shown);
  }

  /** The key in the address; undefined for a new record. */
  private key(): unknown {
    return parseJson(this.navigation().current().query.key);
  }

  /** Puts a key in the address, or without one leaves the form. */
  private go(key?: Values): Promise<unknown> {
    const { current, go, back, trail } = this.navigation();
    const { path, query } = current();
    return go(key ? { path, query: { ...query, key: JSON.stringify(key) } } : back(trail().length - 1), true);
  }

  /** Undefined when the save fails. */
  private async send(row: EditableRow, json: Values, success: string): Promise<Values[] | undefined> {
    if (this.isSaving) return undefined;
    this.isSaving = true;
    dismissAlert(this.refusal);
    try {
      const saved = await request<Values[]>(`${this.form.name}/save`, { body: [json] });
      messageService.addAlertMessage({ level: 'success', message: success });
      return saved;
    } catch (error) {
      if (error instanceof RequestError && error.errors.length > 0)
        row.refuse(this.collections.reduce((errors, collection) => collection.refuse(errors), error.errors));
      else showFailure(error);
      this.refusal = (error as Error).message;
      this.tabs.revealFaults(this.bands, row);
      return undefined;
    } finally {
      this.isSaving = false;
      void focusFirstFault();
    }
  }

  private show(record: Values, isNew: boolean): EditableRow {
    const { form } = this;
    const host: RowHost = {
      route: form.name,
      prefix: '',
      scope: () => undefined,
      isDirty: () => this.hasEdits,
      isEditable: () => form.editable === true,
      open: (action, given) => void runAction(action, given, this),
      can: catalogue.canUse,
    };
    const row = EditableRow.of(record, isNew, form.fields ?? [], form, host);
    this.collections = (form.collections ?? []).map(
      (definition) =>
        new CollectionState(
          collectionOf(record, isNew, definition),
          record[definition.key] as Values[],
          host,
          () => row,
        ),
    );
    row.collections = this.collections;
    return (this.row = row);
  }
}

export function openForm(form: FormDefinition, bar: AddressBar): FormState {
  const navigation = navigationOn(bar, () => state.title);
  const state: FormState = reactive(new FormState(form, () => navigation)) as FormState;
  return state;
}
