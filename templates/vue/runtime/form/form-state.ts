import { reactive, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { request, RequestError, showFailure } from '../api';
import { catalogue } from '../catalogue';
import type { FormDefinition, Values } from '../definitions';
import { messageService } from '../messages/messages';
import { type Navigation, parseJson, useNavigation } from '../navigation';
import { EditableRow, type RowHost } from '../rows/editable-row';
import { checkRows, focusFirstFault } from '../rows/saving';
import { guardUnsavedEdits } from '../rows/unsaved';
import { CollectionState } from './collections';

/** The record that a form shows, and all that can be done with it. */
export class FormState {
  row?: EditableRow;
  collections: CollectionState[] = [];
  isSaving = false;
  /** Why there is no record to show. */
  failure = '';

  constructor(
    readonly form: FormDefinition,
    readonly navigation: () => Navigation,
    /** The key in the address; undefined for a new record. */
    private readonly key: () => unknown,
    /** Puts a key in the address, or without one leaves the form. */
    private readonly go: (key?: Values) => Promise<unknown>,
  ) {}

  /** An untouched new record is nothing to lose. */
  get hasEdits(): boolean {
    return Boolean(this.row?.hasEdits) || this.collections.some(({ changes }) => changes.length > 0);
  }

  get title(): string {
    return this.key() === undefined ? `New ${this.form.title}` : this.form.title;
  }

  async load(): Promise<void> {
    const key = this.key();
    if (this.row && !this.row.isNew && !this.hasEdits && JSON.stringify(key) === JSON.stringify(this.row.key)) return;
    [this.row, this.collections, this.failure] = [undefined, [], ''];
    try {
      const record = await request<Values>(`${this.form.name}/${key === undefined ? 'blank' : 'load'}`, {
        query: { key },
      });
      if (JSON.stringify(key) === JSON.stringify(this.key())) this.show(record, key === undefined);
    } catch (error) {
      this.failure = (error as Error).message;
    }
  }

  async save(): Promise<void> {
    const { row, collections } = this;
    if (
      !row ||
      !this.form.editable ||
      !(row.isNew || this.hasEdits) ||
      !checkRows([row, ...collections.flatMap(({ dirtyRows }) => dirtyRows)])
    )
      return;
    const items = Object.fromEntries(collections.map(({ definition, changes }) => [definition.key, changes]));
    const [saved] = (await this.send(row, { ...row.toJson(), ...items }, 'Saved.')) ?? [];
    if (!saved) return;
    const shown = this.show(saved, false);
    if (row.isNew) await this.go(shown.key);
    this.form.afterSave?.(shown);
  }

  async delete(): Promise<void> {
    const { row } = this;
    if (!row || !(await messageService.confirm('Delete this record?', 'This cannot be undone.', 'Delete'))) return;
    if (!(await this.send(row, { ...row.toJson(), $delete: true }, 'Deleted.'))) return;
    [this.row, this.collections] = [undefined, []];
    await this.go();
  }

  /** Undefined when the save fails. */
  private async send(row: EditableRow, json: Values, success: string): Promise<Values[] | undefined> {
    if (this.isSaving) return undefined;
    this.isSaving = true;
    try {
      const saved = await request<Values[]>(`${this.form.name}/save`, { body: [json] });
      messageService.addAlertMessage({ level: 'success', message: success });
      return saved;
    } catch (error) {
      if (error instanceof RequestError && error.errors.length > 0)
        row.refuse(this.collections.reduce((errors, collection) => collection.refuse(errors), error.errors));
      else showFailure(error);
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
      open: this.navigation().openAction,
      can: catalogue.canUse,
    };
    this.collections = (form.collections ?? []).map(
      (definition) => new CollectionState(definition, record[definition.key] as Values[], host),
    );
    return (this.row = EditableRow.of(record, isNew, form.fields ?? [], form, host));
  }
}

/** A form's state, kept in step with the address. */
export function useFormState(form: FormDefinition): FormState {
  const [route, router] = [useRoute(), useRouter()];
  const { path } = route;
  const navigation = useNavigation(() => state.title);
  const go = (key?: Values): Promise<unknown> =>
    router.replace(
      key
        ? { path, query: { ...route.query, key: JSON.stringify(key) } }
        : navigation.back(navigation.trail.value.length - 1),
    );
  const state: FormState = reactive(
    new FormState(
      form,
      () => navigation,
      () => parseJson(route.query.key),
      go,
    ),
  ) as FormState;
  guardUnsavedEdits(() => state.hasEdits);
  watch(
    () => route.fullPath,
    () => route.path === path && state.load(),
    { immediate: true },
  );
  return state;
}
