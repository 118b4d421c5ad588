import type { Faker } from '@faker-js/faker';
import type { Entity, Field, RelationField, ToManyField, ToOneField, ValueField } from '../../model/domain.js';
import { columnsOf, family, isReadOnly, needsValue, qualifiedName, whyReadOnly } from '../../model/entities.js';
import { JavaClasses } from '../../model/java-classes.js';
import { parseLiteral } from '../../model/literals.js';
import type { Model } from '../../model/model.js';
import { isNumeric } from '../../model/types.js';
import { getOrAdd } from '../../support/collections.js';
import { javaMember } from '../../support/java-names.js';
import { checksOn, constantsAround, userFields } from './hints.js';
import { login } from './texts.js';
import { newRow, type Row, valueFor } from './values.js';

/** A stored record, by the class of its service and its key as it travels. */
export interface Reference {
  service: string;
  key: unknown;
}

/** What the workbench's `SampleRows` saves. With a key, it changes a stored record. */
export interface Draft extends Partial<Reference> {
  service: string;
  values: { property: string; type: string; selection?: string; text: string }[];
  references: { property: string; to: Reference }[];
  /** For a collection: stored records, and new ones. */
  items: { property: string; item: Draft }[];
}

const OPTIONAL_SHARE = 0.9;
const ATTEMPTS_AS_USUAL = 20;
const DISTINCT_TRIES = 30;

export function canBeSampled(entity: Entity): boolean {
  return !entity.abstract && !entity.mappedSuperclass && !isReadOnly(entity);
}

export function ownReferences({ fields }: Entity): ToOneField[] {
  return fields.filter((field): field is ToOneField => field.kind === 'toOne' && isSettable(field));
}

function isSettable(field: Field): boolean {
  const isPlain = !field.transient && !field.listOf && !field.anyValue && !field.noInsert && !field.implicit;
  return (
    needsValue(field) || (isPlain && whyReadOnly(field) === undefined && !(field.kind === 'value' && field.numbering))
  );
}

/** Makes up records that the model is likely to accept. Whether it does is for the application to say. */
export class Drafts {
  /** The records that can be referred to. */
  readonly stored = new Map<Entity, Reference[]>();
  private readonly classes: JavaClasses;
  private readonly users: Set<Field>;
  /** The fields that start at their default, and then move by transitions. */
  private readonly states: Set<Field>;
  /** What unique fields have been given so far. */
  private readonly taken = new Map<Field, Set<unknown>>();
  /** For each record, those of `taken` that it is in. */
  private readonly claims = new Map<string, Set<unknown>[]>();

  constructor(
    model: Model,
    private readonly faker: Faker,
  ) {
    this.classes = new JavaClasses(model.settings);
    this.users = userFields(model);
    this.states = new Set(model.workflows.map(({ field }) => field));
  }

  serviceOf(entity: Entity): string {
    return this.classes.service(entity);
  }

  change(record: Reference, parts: Partial<Draft> = {}): Draft {
    return { ...record, values: [], references: [], items: [], ...parts };
  }

  /** `owner` is the field that the record's owner sets, for one that is created with it. */
  create(entity: Entity, attempt: number, owner?: Field): Draft {
    const row = newRow(this.faker, entity.name, attempt);
    const draft = this.change({ service: this.serviceOf(entity), key: undefined });
    for (const field of entity.fields.filter((each) => each !== owner && isSettable(each))) {
      const share = shareOf(entity, field, attempt);
      const isWanted =
        needsValue(field) || this.users.has(field) || field.displayName || field.rules?.includes('NotEmpty');
      if (!isWanted && !this.faker.datatype.boolean(share)) continue;
      if (field.kind === 'toOne') draft.references.push(...this.reference(entity, field));
      else if (field.kind === 'toMany') draft.items.push(...this.links(field));
      else if (field.kind === 'value') draft.values.push(...this.value(entity, field, row));
      else
        for (const part of field.target.fields.filter(isSettable))
          draft.values.push(...this.value(entity, part, row, `${javaMember(field.name)}.`));
    }
    return draft;
  }

  /** None if there is nothing to refer to. */
  reference(entity: Entity, field: ToOneField): Draft['references'] {
    const [to] = this.pick(field, 1, field.type === 'one-to-one' || isUnique(entity, field));
    return to ? [{ property: javaMember(field.name), to }] : [];
  }

  /** The end that owns a relation gives the links. */
  links(field: ToManyField): Draft['items'] {
    const records = field.mappedBy
      ? []
      : this.pick(field, this.faker.number.int({ min: 1, max: 3 }), field.type === 'one-to-many');
    return records.map((record) => ({ property: javaMember(field.name), item: this.change(record) }));
  }

  written(field: ValueField, text: string, prefix = ''): Draft['values'][number] {
    const selection = field.selection && qualifiedName(field.selection);
    const option = field.selection?.options.find(({ name }) => name === text);
    return { property: prefix + javaMember(field.name), type: field.type, selection, text: option?.value ?? text };
  }

  /** A refused record gives back the records that it alone could have. */
  release({ references, items }: Draft): void {
    const keys = [...references.map(({ to }) => to), ...items.map(({ item }) => item)].map(identityOf);
    for (const key of keys) this.claims.get(key)?.pop()?.delete(key);
  }

  private pick(field: RelationField, count: number, isExclusive: boolean): Reference[] {
    const taken = getOrAdd(this.taken, field, () => new Set());
    const all = family(field.target).flatMap((each) => this.stored.get(each) ?? []);
    const free = isExclusive ? all.filter((each) => !taken.has(identityOf(each))) : all;
    if (free.length === 0) return [];
    const picked = [...new Set(Array.from({ length: count }, () => this.faker.helpers.arrayElement(free)))];
    for (const key of isExclusive ? picked.map(identityOf) : [])
      getOrAdd(this.claims, key, () => []).push(taken.add(key));
    return picked;
  }

  private value(entity: Entity, field: ValueField, row: Row, prefix = ''): Draft['values'] {
    if (this.states.has(field) || (field.type === 'binary' && !needsValue(field))) return [];
    const taken = getOrAdd(this.taken, field, () => new Set());
    const isDistinct = isUnique(entity, field) || (field.displayName === true && field.type === 'string');
    let text = this.hinted(entity, field, row) ?? valueFor(field, row, isUnique(entity, field) && row.attempt > 3);
    for (let tries = 0; isDistinct && taken.has(text) && tries < DISTINCT_TRIES; tries++)
      text = valueFor(field, tries > 0 ? newRow(this.faker, row.entity, row.attempt) : row, tries > 5);
    if (isDistinct) taken.add(text);
    return [this.written(field, text, prefix)];
  }

  private hinted(entity: Entity, field: ValueField, row: Row): string | undefined {
    const { faker } = this;
    // Whoever is limited to their own rows then has some.
    if (this.users.has(field)) {
      const isOwn = row.attempt === 0 && (isUnique(entity, field) || faker.datatype.boolean(0.3));
      return isOwn ? 'admin' : login(row);
    }
    const constants = row.attempt > 2 ? constantsAround(entity, field) : [];
    if (constants.length === 0 || faker.datatype.boolean(0.3)) return undefined;
    const constant = faker.helpers.arrayElement(constants);
    const near = isNumeric(field.type) ? String(Number(constant) + faker.number.int({ min: -2, max: 2 })) : constant;
    return parseLiteral(field, near);
  }
}

/** How often an optional field gets a value. A check, or else the user's code, may want it to have one, or none. */
function shareOf(entity: Entity, field: Field, attempt: number): number {
  if (attempt >= ATTEMPTS_AS_USUAL) return [1, 0.5, 0][attempt % 3] ?? 1;
  return attempt > 0 && checksOn(entity, field).length > 0 ? 0.5 : OPTIONAL_SHARE;
}

function identityOf({ service, key }: Partial<Reference>): string {
  return JSON.stringify([service, key]);
}

function isUnique(entity: Entity, field: Field): boolean {
  const [column, ...others] = columnsOf(field);
  const isIndexed = entity.indexes.some(
    ({ unique, columns }) => unique && columns.length === 1 && others.length === 0 && columns[0]?.name === column?.name,
  );
  return field.unique === true || isIndexed || (field.id === true && entity.key.length === 1);
}
