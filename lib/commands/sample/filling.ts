import { faker } from '@faker-js/faker/locale/en';
import type { Entity, ToManyField } from '../../model/domain.js';
import { family, needsValue } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import type { Workflow } from '../../model/workflows.js';
import { getOrAdd } from '../../support/collections.js';
import { javaMember } from '../../support/java-names.js';
import { sha256 } from '../../support/names.js';
import { canBeSampled, type Draft, Drafts, ownReferences, type Reference } from './drafts.js';
import { inCreationOrder } from './order.js';
import { REFERENCE_DATE } from './values.js';

const ATTEMPTS = 40;
/** After this many, a record is tried together with an item, which a check may insist on. */
const ATTEMPTS_ALONE = 8;
const BATCH = 50;

/** What became of a draft: its key and those of its new items, or the application's reason. */
export interface Saved {
  keys?: unknown[];
  refusal?: string;
}

export interface Application {
  keysOf(service: string): Promise<unknown[]>;
  save(drafts: Draft[]): Promise<Saved[]>;
}

export interface Result {
  entity: Entity;
  added: number;
  /** Why it has fewer than were asked for. */
  refusal?: string;
}

/** Adds rows to each entity, through the application, so that all its rules hold. */
export class Filling {
  private readonly faker = faker;
  private readonly drafts: Drafts;
  private readonly added = new Map<Entity, Reference[]>();

  constructor(
    private readonly model: Model,
    private readonly application: Application,
    private readonly rows: number,
    private readonly seed: string,
  ) {
    this.faker.setDefaultRefDate(REFERENCE_DATE);
    this.drafts = new Drafts(model, this.faker);
  }

  async *run(): AsyncGenerator<Result> {
    const { model, drafts } = this;
    for (const entity of model.entities.filter((each) => !each.abstract && !each.mappedSuperclass)) {
      const service = drafts.serviceOf(entity);
      drafts.stored.set(
        entity,
        (await this.application.keysOf(service)).map((key) => ({ service, key })),
      );
    }
    const order = inCreationOrder(model.entities.filter(canBeSampled), targetsOf);
    for (const entity of order) {
      const refusal = await this.fill(entity);
      yield { entity, added: this.addedTo(entity).length, refusal };
    }
    for (const [index, entity] of order.entries()) await this.linkToLater(entity, order.slice(index + 1));
    for (const entity of order) await this.moveOn(entity);
  }

  /** Each entity draws for itself, and differently when it has rows already. */
  private reseed(entity: Entity, purpose: string): void {
    const text = [this.seed, entity.uniqueName, purpose, this.drafts.stored.get(entity)?.length].join();
    this.faker.seed(Number.parseInt(sha256(text).slice(0, 8), 16));
  }

  private async fill(entity: Entity): Promise<string | undefined> {
    this.reseed(entity, 'rows');
    const { drafts } = this;
    const hasRows = (target: Entity): boolean => family(target).some((each) => drafts.stored.get(each)?.length);
    const lacking = ownReferences(entity).find((field) => needsValue(field) && !hasRows(field.target));
    if (lacking) return `${lacking.name} is required, and ${lacking.target.name} has no rows`;
    const refersToItself = ownReferences(entity).some(({ target }) => family(target).includes(entity));
    // How often each of the rows under way has been refused.
    let attempts: number[] = [];
    while (this.addedTo(entity).length < this.rows) {
      const done = this.addedTo(entity).length;
      const size = Math.min(this.rows - done, refersToItself || done === 0 ? 1 : BATCH);
      attempts = Array.from({ length: size }, (_, index) => attempts[index] ?? 0);
      const batch = attempts.map((attempt) => this.draft(entity, attempt));
      const results = await this.application.save(batch.map(({ draft }) => draft));
      for (const [index, { draft, entities }] of batch.entries()) {
        const keys = results[index]?.keys;
        if (keys) entities.forEach((each, place) => this.note(each, keys[place]));
        else drafts.release(draft);
      }
      const hopeless = results.find(({ keys }, index) => !keys && attempts[index] === ATTEMPTS);
      if (hopeless && this.addedTo(entity).length < this.rows) return hopeless.refusal;
      attempts = attempts.filter((_, index) => !results[index]?.keys).map((attempt) => attempt + 1);
    }
    return undefined;
  }

  /** With the entities of the records that it creates. */
  private draft(entity: Entity, attempt: number): { draft: Draft; entities: Entity[] } {
    const draft = this.drafts.create(entity, attempt);
    const needed = attempt >= ATTEMPTS_ALONE && attempt % 2 === 0 ? checkedCollections(entity) : [];
    const entities = needed.flatMap((field) => {
      const target = field.type === 'one-to-many' ? family(field.target).find(canBeSampled) : undefined;
      if (target)
        draft.items.push({
          property: javaMember(field.name),
          item: this.drafts.create(target, attempt - ATTEMPTS_ALONE, field.mappedBy),
        });
      return target ? [target] : [];
    });
    return { draft, entities: [entity, ...entities] };
  }

  /** Where relations go in a circle, some had nothing to refer to when their records were created. */
  private async linkToLater(entity: Entity, later: Entity[]): Promise<void> {
    this.reseed(entity, 'links');
    const isLater = ({ target }: { target: Entity }): boolean => family(target).some((each) => later.includes(each));
    const references = ownReferences(entity).filter((field) => isLater(field) && !needsValue(field) && !field.noUpdate);
    const collections = collectionsOf(entity).filter((field) => isLater(field) && !field.mappedBy);
    if (references.length + collections.length === 0) return;
    await this.change(
      this.addedTo(entity).map((record) =>
        this.drafts.change(record, {
          references: references.flatMap((field) => this.drafts.reference(entity, field)),
          items: collections.flatMap((field) => this.drafts.links(field)),
        }),
      ),
    );
  }

  /** A record starts in its first state, and reaches the others by their transitions, as far as it may. */
  private async moveOn(entity: Entity): Promise<void> {
    this.reseed(entity, 'moves');
    const workflows = this.model.workflows.filter(({ field }) => entity.fields.includes(field));
    const walks = workflows.flatMap((workflow) =>
      this.addedTo(entity).flatMap((record) =>
        this.walk(workflow).map((state) =>
          this.drafts.change(record, { values: [this.drafts.written(workflow.field, state)] }),
        ),
      ),
    );
    await this.change(walks);
  }

  private walk({ initial, transitions }: Workflow): string[] {
    const states = [initial.name];
    while (this.faker.datatype.boolean(0.7)) {
      const open = transitions.filter(
        ({ from, to }) => from.some(({ name }) => name === states.at(-1)) && !states.includes(to.name),
      );
      if (open.length === 0) break;
      states.push(this.faker.helpers.arrayElement(open).to.name);
    }
    return states.slice(1);
  }

  /** A change that is refused leaves its record as it was, which is valid too. */
  private async change(drafts: Draft[]): Promise<void> {
    for (let start = 0; start < drafts.length; start += BATCH)
      await this.application.save(drafts.slice(start, start + BATCH));
  }

  private note(entity: Entity, key: unknown): void {
    const record = { service: this.drafts.serviceOf(entity), key };
    this.addedTo(entity).push(record);
    this.drafts.stored.get(entity)?.push(record);
  }

  private addedTo(entity: Entity): Reference[] {
    return getOrAdd(this.added, entity, () => []);
  }
}

function collectionsOf({ fields }: Entity): ToManyField[] {
  return fields.filter((field): field is ToManyField => field.kind === 'toMany' && !field.transient);
}

/** Those that may have to have an item from the start. */
function checkedCollections(entity: Entity): ToManyField[] {
  return collectionsOf(entity).filter(
    (field) => field.rules?.includes('NotEmpty') === true || field.target.partOf?.some((part) => part.field === field),
  );
}

/** What a new record refers to, itself or by the items that are created with it. */
function targetsOf(entity: Entity, onlyNeeded: boolean): Entity[] {
  const ofItems = checkedCollections(entity).flatMap(({ target }) => ownReferences(target).filter(needsValue));
  return [...ownReferences(entity), ...collectionsOf(entity).filter(({ mappedBy }) => !mappedBy), ...ofItems]
    .filter((field) => !onlyNeeded || needsValue(field))
    .flatMap(({ target }) => family(target));
}
