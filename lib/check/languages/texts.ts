import pluralize from 'pluralize';
import { type CallAction, editableParts, labelOf, shownResults } from '../../model/commands.js';
import { type Dashboard, isChart } from '../../model/dashboards.js';
import type { Entity, Field, Selection } from '../../model/domain.js';
import { isGenerated, qualifiedName } from '../../model/entities.js';
import type { Translated, Translations } from '../../model/languages.js';
import type { Model } from '../../model/model.js';
import { lastField } from '../../model/paths.js';
import { entriesOf } from '../../model/entries.js';
import type { Column, Form, Grid, Rows, Slot } from '../../model/views.js';
import { humanize } from '../../support/names.js';
import type { Keys, Part, TextKey } from './keys.js';

/** A text that a screen or a message shows, at one of the places where the Model has it. */
export interface ModelText extends TextKey {
  original: string;
  translate(translations: Translations): void;
}

/** Finds the texts of a model, and gives each its key. */
export class TextFinder {
  readonly found: ModelText[] = [];

  constructor(
    private readonly model: Model,
    private readonly keys: Keys,
  ) {
    for (const view of [...model.grids, ...model.forms]) this.addView(view);
    // What the model spells out keeps its key, even while no screen shows it.
    for (const field of model.entities.flatMap(({ ownFields }) => ownFields))
      if ((field.title ?? field.help) && !field.implicit) this.addField(field);
    for (const dashboard of model.dashboards) this.addDashboard(dashboard);
    for (const selection of model.selections) this.addOptions(selection);
    for (const check of model.entities.flatMap(({ checks = [] }) => checks))
      this.addShared('check', check, 'message', check.message);
    for (const { field, transitions } of model.workflows)
      for (const transition of transitions) {
        const parts = [...this.fieldParts([field]), keys.name('transition', transition, field.owner?.name)];
        this.add(keys.of(...parts, 'title'), transition, 'title', transition.title);
        this.add(keys.of(...parts, 'confirm'), transition, 'confirm', transition.confirm);
      }
    for (const action of model.callActions) this.addCall(action);
    for (const { action } of entriesOf(model)) {
      this.addShared('menu', action, 'title', humanize(action.name));
      this.addShared('menu', action.owner, 'title', humanize(action.owner.name));
    }
    for (const page of model.pages) this.addShared('page', page, 'title', humanize(page.name));
  }

  private add<Name extends string>(
    key: TextKey,
    holder: Translated<NoInfer<Name>>,
    name: Name,
    original?: string,
  ): void {
    if (!original?.trim()) return;
    this.found.push({ ...key, original, translate: (texts) => Object.assign(holder, { [`${name}In`]: texts }) });
  }

  private addShared<Name extends string>(
    kind: string,
    holder: Translated<NoInfer<Name>>,
    name: Name,
    text?: string,
  ): void {
    if (text) this.add(this.keys.byText(kind, text), holder, name, text);
  }

  /** A view that is called after its entity shares its key, so that a default screen keeps it when it is written out. */
  private titleKey(title: string, entity: Entity): TextKey | undefined {
    const own = entity.title ?? humanize(entity.name);
    const ending = title === own ? 'title' : title === pluralize(own) ? 'plural' : undefined;
    return ending && this.keys.of(this.entityPart(entity), ending);
  }

  private addView(view: Grid | Form): void {
    const key =
      this.titleKey(view.title, view.entity) ?? this.keys.of(view.kind, this.keys.name(view.kind, view), 'title');
    this.add(key, view, 'title', view.title);
    if (!view.notInMenu) this.addShared('menu', view, 'menu', view.menu);
    for (const item of view.toolbar) if (item.kind === 'button') this.addShared('button', item, 'title', item.title);
    if (view.kind === 'form') return this.addForm(view);
    this.addRows(
      view,
      view.cells.filter((cell) => cell.kind === 'column'),
    );
    for (const slot of view.extraFilters) this.addSlot(slot, slot);
    for (const parameter of view.filterParameters)
      this.addShared('label', parameter, 'title', humanize(parameter.name));
  }

  private addForm(form: Form): void {
    this.addRows(form, [...form.fields, ...form.states]);
    for (const section of form.sections) {
      this.addShared('section', section, 'title', section.title);
      this.addShared('tab', section, 'tab', section.tab);
    }
    for (const collection of form.collections) {
      const { field, title, rows } = collection;
      const isOwn = title === (field.title ?? humanize(field.name));
      const key = isOwn ? this.keys.of(...this.fieldParts([field]), 'title') : this.keys.byText('label', title);
      this.add(key, collection, 'title', title);
      if (rows) this.addRows(rows, rows.columns);
    }
  }

  /** A new row is asked for the parts of its key, shown or not. */
  private addRows({ entity }: Rows, columns: Column[]): void {
    for (const column of columns) this.addSlot(column.slot, column);
    for (const field of entity.key.filter((each) => !isGenerated(each))) this.addField(field);
  }

  private addField(field: Field): void {
    const [parts, title] = [this.fieldParts([field]), field.title ?? humanize(field.name)];
    this.add(field.owner ? this.keys.of(...parts, 'title') : this.keys.byText('label', title), field, 'title', title);
    if (field.owner) this.add(this.keys.of(...parts, 'help'), field, 'help', field.help);
  }

  private addDashboard(dashboard: Dashboard): void {
    const name = this.keys.name('dashboard', dashboard);
    this.add(this.keys.of('dashboard', name, 'title'), dashboard, 'title', dashboard.title);
    if (!dashboard.notInMenu) this.addShared('menu', dashboard, 'menu', dashboard.menu);
    for (const tile of dashboard.tiles) {
      const key = this.keys.of('dashboard', name, this.keys.name('tile', tile, dashboard.name), 'title');
      this.add(key, tile, 'title', tile.title);
      // A sign such as € is the same in every language.
      if (tile.kind !== 'short-grid' && /\p{L}/u.test(tile.unit ?? '')) this.addShared('unit', tile, 'unit', tile.unit);
      if (isChart(tile)) this.addField(lastField(tile.group));
    }
  }

  private addSlot({ path, title }: Slot, shown: Column | Slot): void {
    const field = lastField(path);
    const isOwn = title === (field.title ?? humanize(field.name));
    const ownParts = this.fieldParts(field.owner ? [field] : path.fields.slice(-2));
    // Without a title of its own, `customer.name` is "Customer name", which is not what the customer's screens say.
    const parts = isOwn ? ownParts : path.fields.length > 1 && this.fieldParts(path.fields.slice(-2));
    const key =
      parts && shown.title === title ? this.keys.of(...parts, 'title') : this.keys.byText('label', shown.title);
    this.add(key, shown, 'title', shown.title);
    this.add(this.keys.of(...ownParts, 'help'), field, 'help', field.help);
  }

  private addOptions(selection: Selection): void {
    const isUnique = this.model.selections.every((other) => other === selection || other.name !== selection.name);
    const owner = this.keys.name('selection', selection, '', isUnique ? selection.name : qualifiedName(selection));
    for (const option of selection.options)
      this.add(
        this.keys.of(owner, this.keys.name('option', option, selection.name), 'title'),
        option,
        'title',
        option.title,
      );
  }

  private addCall(action: CallAction): void {
    const { command } = action;
    const name = this.keys.name('action', action);
    this.add(this.keys.of('action', name, 'title'), action, 'title', action.title);
    this.add(this.keys.of('action', name, 'confirm'), action, 'confirm', action.confirm);
    const titles = [
      ...command.parameters.flatMap((parameter) => editableParts(parameter)).map((part) => labelOf(part)),
      ...shownResults(command).map((part) => labelOf(part, true)),
    ];
    for (const original of titles)
      this.found.push({
        ...this.keys.byText('label', original),
        original,
        translate: (texts) => (command.labels ??= new Map()).set(original, texts),
      });
  }

  private entityPart(entity: Entity): Part {
    return this.keys.name('entity', entity, '', entity.uniqueName);
  }

  /** The entity that declares the first, and then each field. */
  private fieldParts(fields: Field[]): Part[] {
    const owner = fields[0]?.owner;
    return [
      ...(owner ? [this.entityPart(owner)] : []),
      ...fields.map((field) => this.keys.name('field', field, field.owner?.name)),
    ];
  }
}
