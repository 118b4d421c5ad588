import type { Import } from '../../importers/importer.js';
import type { Entity, Selection } from '../../model/domain.js';
import { referenceTo } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import { UserError } from '../../support/errors.js';
import type { Write } from '../../workspace/disk.js';
import { ImportRecord } from '../../workspace/state/import-record.js';
import {
  type EntityDescription,
  type FieldDescription,
  type SelectionDescription,
  writeEntity,
  writeSelection,
} from '../../writers/descriptions.js';
import { addFields } from '../../writers/entities.js';
import type { ModelEdit } from '../../writers/model-edit.js';
import { addDescribedOptions } from '../../writers/selections.js';
import { counterpartOf, Counterparts } from './counterparts.js';

/** An entity or a selection of the source. With neither a counterpart nor `isNew`, the user has removed it. */
interface Pair<Description, Counterpart> {
  described: Description;
  present?: Counterpart;
  record: ImportRecord;
  isNew: boolean;
}

/** Once an entity is in the model, how its records are named is the user's matter. */
function withoutDisplayName(field: FieldDescription): FieldDescription {
  return { ...field, attributes: { ...field.attributes, 'display-name': undefined } };
}

/** Adds to a model what a source has and the model never had. What the model has, or once had, is left alone. */
export class Additions {
  readonly entities: EntityDescription[] = [];
  readonly selections: string[] = [];
  /** The fields and options that are added to what was there, each as `Owner.name`. */
  readonly members: string[] = [];
  readonly notes: string[] = [];
  private readonly entityPairs: Map<string, Pair<EntityDescription, Entity>>;
  private readonly selectionPairs: Map<string, Pair<SelectionDescription, Selection>>;

  constructor(
    private readonly edit: ModelEdit,
    private readonly model: Model | undefined,
    { label, entities, selections }: Import,
  ) {
    const counterparts = new Counterparts(edit.root, model);
    const pair = <D extends { name: string }, C>(described: D, present?: C): [string, Pair<D, C>] => {
      const record = new ImportRecord(edit.root, described.name, label);
      return [described.name, { described, present, record, isNew: !present && !record.exists }];
    };
    this.entityPairs = new Map(entities.map((each) => pair(each, counterparts.entity(each))));
    this.selectionPairs = new Map(selections.map((each) => pair(each, counterparts.selection(each))));
  }

  /** Edits the model, and gives the changes of the record of imports. */
  write(): Write[] {
    const pairs = [...this.selectionPairs.values(), ...this.entityPairs.values()];
    // All is decided before any record changes, since one end of a relation asks after the other.
    const fields = new Map([...this.entityPairs.values()].map((pair) => [pair, this.fieldsToAdd(pair)]));
    const shared = [...fields].flatMap(([{ present, record }, added]) =>
      present && !record.knowsSource && added.length > 0 ? present.name : [],
    );
    if (shared.length > 0)
      this.notes.push(`These were in the model already, and only get the fields that they lack: ${shared.join(', ')}.`);
    for (const pair of this.selectionPairs.values()) this.addSelection(pair);
    for (const [pair, added] of fields) this.addEntity(pair, added);
    const removed = pairs.filter(({ present, isNew }) => !present && !isNew).map(({ described }) => described.name);
    if (removed.length > 0) this.notes.push(`These were removed from the model, and stay out: ${removed.join(', ')}.`);
    return pairs.flatMap(({ record }) => record.writes());
  }

  private addSelection({ described, present, record, isNew }: Pair<SelectionDescription, Selection>): void {
    if (isNew) {
      writeSelection(this.edit, described);
      this.selections.push(described.name);
    } else if (present) {
      const added = described.options.filter(
        (option) =>
          !record.has(option.name) &&
          !present.options.some(({ name, value }) => name === option.name || value === option.attributes?.value),
      );
      if (added.length > 0) addDescribedOptions(this.edit, present, added);
      this.members.push(...added.map(({ name }) => `${present.name}.${name}`));
    } else return;
    this.remember(record, present?.name ?? described.name, described.options);
  }

  private addEntity(pair: Pair<EntityDescription, Entity>, fields: FieldDescription[]): void {
    const { described, present, record, isNew } = pair;
    if (isNew) {
      const entity = { ...described, fields };
      writeEntity(this.edit, entity);
      this.entities.push(entity);
    } else if (!present) return;
    else if (fields.length > 0) this.extend(present, fields);
    this.remember(record, present?.name ?? described.name, described.fields.map(withoutDisplayName));
  }

  private extend(entity: Entity, fields: FieldDescription[]): void {
    try {
      addFields(this.edit, entity, fields.map(withoutDisplayName));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(`${entity.name} cannot get its new fields. ${error.message}`, error.exitCode);
    }
    this.members.push(...fields.map(({ name }) => `${entity.name}.${name}`));
  }

  private remember(record: ImportRecord, owner: string, members: { name: string }[]): void {
    const { changed, gone } = record.update(members);
    const note = (name: string, what: string): void =>
      void this.notes.push(`${owner}.${name} ${what} the source. The model is left as it is.`);
    for (const name of changed) note(name, 'has changed in');
    for (const name of gone) note(name, 'is no longer in');
  }

  private fieldsToAdd(pair: Pair<EntityDescription, Entity>): FieldDescription[] {
    return pair.described.fields
      .filter((field) => this.isWanted(pair, field))
      .flatMap((field) => {
        const linked = this.linked(field);
        if (!linked)
          this.notes.push(
            `${pair.described.name}.${field.name} is left out, since what it refers to was removed from the model.`,
          );
        return linked ?? [];
      });
  }

  private isWanted({ present, record, isNew }: Pair<EntityDescription, Entity>, field: FieldDescription): boolean {
    if (!present) return isNew;
    // Another key, or another version, would change what the entity's records are.
    const isTaken =
      (field.attributes.id === 'true' && present.key.length > 0) ||
      (field.attributes.version === 'true' && present.fields.some(({ version }) => version));
    return !record.has(field.name) && !field.supplied && !isTaken && !counterpartOf(field, present);
  }

  /** The field with the names that the model has for what it refers to; undefined if the model no longer has that. */
  private linked(field: FieldDescription): FieldDescription | undefined {
    const { ref, 'mapped-by': mappedBy } = field.attributes;
    const target = (field.type === 'enum' ? this.selectionPairs : this.entityPairs).get(ref ?? '');
    if (!target || target.isNew || !this.model) return field;
    if (!target.present) return undefined;
    const all = field.type === 'enum' ? this.model.selections : this.model.entities;
    const attributes = { ...field.attributes, ref: referenceTo(target.present, all) };
    const owner = this.entityPairs.get(ref ?? '');
    const owning = owner?.described.fields.find(({ name }) => name === mappedBy);
    if (!owner?.present || !owning || this.isWanted(owner, owning)) return { ...field, attributes };
    const name = counterpartOf(owning, owner.present)?.name;
    return name === undefined ? undefined : { ...field, attributes: { ...attributes, 'mapped-by': name } };
  }
}
